package dev.springav.runtime;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import org.jspecify.annotations.Nullable;

/** The few methods of Jackson's trees that each of its generations names differently. */
@SpringAvGenerated
final class JsonNodes {

  private JsonNodes() {}

  /** Always a new node, so that it can be told from others with the same text. */
  static JsonNode of(String text) {
    return new TextNode(text);
  }

  static boolean isText(JsonNode node) {
    return node instanceof TextNode;
  }

  /** Empty for a missing node. */
  static String textOf(JsonNode scalar) {
    return scalar.asText();
  }

  static Iterable<String> keysOf(JsonNode object) {
    return object::fieldNames;
  }

  /** Whether Jackson has caused the failure. */
  static boolean isOfJson(@Nullable Throwable failure) {
    return failure != null && (failure instanceof JacksonException || isOfJson(failure.getCause()));
  }

  /** The JSON pointer of the value that Jackson could not bind, or an empty one. */
  static String pathOf(Throwable failure) {
    StringBuilder path = new StringBuilder();
    for (Throwable cause = failure; cause != null && path.length() == 0; cause = cause.getCause()) {
      if (cause instanceof JsonMappingException) {
        for (JsonMappingException.Reference step : ((JsonMappingException) cause).getPath()) {
          path.append(
              Violations.step(step.getFieldName() == null ? step.getIndex() : step.getFieldName()));
        }
      }
    }
    return path.toString();
  }
}
