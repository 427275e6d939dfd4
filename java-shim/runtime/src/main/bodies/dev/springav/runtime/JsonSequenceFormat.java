package dev.springav.runtime;

import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import org.springframework.http.MediaType;

/** JSON Lines and JSON text sequences (RFC 7464). */
@SpringAvGenerated
final class JsonSequenceFormat extends SequenceFormat {

  private static final String RECORD_SEPARATOR = "\036";

  private final Json json;

  JsonSequenceFormat(Json json) {
    this.json = json;
  }

  @Override
  public boolean covers(Class<?> type, MediaType mediaType) {
    return mediaType
        .getSubtype()
        .matches("(x-)?(jsonl|jsonlines|json-lines|ndjson)|(.*\\+)?json-seq");
  }

  @Override
  public List<String> delimitersOf(MediaType mediaType) {
    return Collections.singletonList(hasRecords(mediaType) ? RECORD_SEPARATOR : "\n");
  }

  @Override
  void readFrame(String frame, Type itemType, List<Object> items) {
    if (!frame.trim().isEmpty()) {
      items.add(json.read(frame, itemType));
    }
  }

  @Override
  String writeFrame(Object item, MediaType mediaType) {
    return (hasRecords(mediaType) ? RECORD_SEPARATOR : "") + json.write(item) + "\n";
  }

  private static boolean hasRecords(MediaType mediaType) {
    return mediaType.getSubtype().endsWith("json-seq");
  }
}
