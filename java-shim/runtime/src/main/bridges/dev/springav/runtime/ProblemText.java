package dev.springav.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;

/**
 * Makes the status inside an error's body agree with the one that an old client gets, as RFC 9457
 * demands. Where 422 was 400:
 *
 * <pre>
 * {"status":422,"title":"Unprocessable Entity"}  becomes  {"status":400,"title":"Bad Request"}
 * </pre>
 *
 * It works on the written JSON or XML, since a body may be of any class, or be written by a handler
 * itself. Only the outermost {@code status}, {@code title} and Spring Boot's {@code error} change,
 * and only where they spell the newer status.
 */
@SpringAvGenerated
final class ProblemText {

  private static final Pattern JSON_MEMBER =
      Pattern.compile("\"(?:status|title|error)\"\\s*:\\s*\"?((?<=\")[^\"\\\\]*(?=\")|[\\d.]+)");
  private static final Pattern XML_TAG =
      Pattern.compile("<(/?)([^\\s<>/?!]+)[^<>]*?(/?)>(?=([^<]*))");

  /** Each spelling of the newer status, with that of the older. */
  private final Map<String, String> spellings = new HashMap<>();

  ProblemText(int newer, int older) {
    HttpStatus to = HttpStatus.resolve(older);
    String code = String.valueOf(older);
    spellings.put(String.valueOf(newer), code);
    // Some statuses have two names.
    for (HttpStatus from : HttpStatus.values()) {
      if (from.value() == newer) {
        spellings.put(from.getReasonPhrase(), to == null ? code : to.getReasonPhrase());
        spellings.put(from.name(), to == null ? code : to.name());
        spellings.put(from.toString(), to == null ? code : to.toString());
      }
    }
  }

  /** All that it looks for is ASCII, so bytes may be given as ISO 8859-1. */
  String convert(String body) {
    String start = body.trim();
    return start.startsWith("{") ? inJson(body) : start.startsWith("<") ? inXml(body) : body;
  }

  private String inJson(String json) {
    StringBuilder converted = new StringBuilder(json);
    Matcher member = JSON_MEMBER.matcher(json);
    int depth = 0;
    int index = 0;
    while (index < json.length()) {
      char next = json.charAt(index);
      if (next == '{' || next == '}') {
        depth += next == '{' ? 1 : -1;
      } else if (next == '"' && depth == 1 && member.region(index, json.length()).lookingAt()) {
        replace(converted, member, 1, json);
      }
      index = next == '"' ? endOfString(json, index) : index + 1;
    }
    return converted.toString();
  }

  private static int endOfString(String json, int start) {
    int index = start + 1;
    while (index < json.length() && json.charAt(index) != '"') {
      index += json.charAt(index) == '\\' ? 2 : 1;
    }
    return index + 1;
  }

  private String inXml(String xml) {
    StringBuilder converted = new StringBuilder(xml);
    Matcher tag = XML_TAG.matcher(xml);
    int depth = 0;
    while (tag.find()) {
      if (!tag.group(1).isEmpty()) {
        depth--;
      } else if (tag.group(3).isEmpty()) {
        depth++;
        if (depth == 2 && tag.group(2).matches("(.*:)?(status|title|error)")) {
          replace(converted, tag, 4, xml);
        }
      }
    }
    return converted.toString();
  }

  private void replace(StringBuilder converted, Matcher found, int group, String original) {
    String older = spellings.get(found.group(group));
    if (older != null) {
      int shift = converted.length() - original.length();
      converted.replace(found.start(group) + shift, found.end(group) + shift, older);
    }
  }
}
