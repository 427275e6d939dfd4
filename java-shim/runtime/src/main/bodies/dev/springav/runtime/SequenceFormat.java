package dev.springav.runtime;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;

/** A body whose items follow each other, each in a frame of text. */
@SpringAvGenerated
abstract class SequenceFormat implements BodyFormat {

  /** Adds the frame's item to {@code items}, if it has one. */
  abstract void readFrame(String frame, Type itemType, List<Object> items);

  abstract String writeFrame(Object item, MediaType mediaType);

  @Override
  public Object read(byte[] body, ResolvableType type, MediaType mediaType) {
    boolean isList = Collection.class.isAssignableFrom(type.toClass());
    Type itemType =
        isList ? ((ParameterizedType) type.getType()).getActualTypeArguments()[0] : type.getType();
    List<Object> items = new ArrayList<>();
    for (String frame :
        new String(body, StandardCharsets.UTF_8).split(String.join("|", delimitersOf(mediaType)))) {
      readFrame(frame, itemType, items);
    }
    if (isList) {
      return Set.class.isAssignableFrom(type.toClass()) ? new LinkedHashSet<>(items) : items;
    }
    if (items.size() != 1) {
      throw new IllegalArgumentException("Expected one item, but found " + items.size());
    }
    return items.get(0);
  }

  @Override
  public void write(Object value, MediaType contentType, Consumer<byte[]> pieces) {
    try (Stream<?> items = streamOf(value)) {
      items.forEachOrdered(
          item -> pieces.accept(writeFrame(item, contentType).getBytes(StandardCharsets.UTF_8)));
    }
  }

  private static Stream<?> streamOf(Object value) {
    if (value instanceof Stream) {
      return (Stream<?>) value;
    }
    return value instanceof Collection ? ((Collection<?>) value).stream() : Stream.of(value);
  }
}
