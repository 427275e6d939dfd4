package dev.springav.runtime;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** The few methods of Jackson's trees that each of its generations names differently. */
@SpringAvGenerated
final class JsonNodes {

  private JsonNodes() {}

  /** Always a new node, so that it can be told from others with the same text. */
  static JsonNode of(String text) {
    return new StringNode(text);
  }

  static boolean isText(JsonNode node) {
    return node instanceof StringNode;
  }

  /** Empty for a missing node. */
  static String textOf(JsonNode scalar) {
    return scalar.asString("");
  }

  static Iterable<String> keysOf(JsonNode object) {
    return object.propertyNames();
  }

  /** Whether Jackson has caused the failure. */
  static boolean isOfJson(@Nullable Throwable failure) {
    return failure != null && (failure instanceof JacksonException || isOfJson(failure.getCause()));
  }

  /** The JSON pointer of the value that Jackson could not bind, or an empty one. */
  static String pathOf(Throwable failure) {
    StringBuilder path = new StringBuilder();
    for (Throwable cause = failure; cause != null && path.length() == 0; cause = cause.getCause()) {
      if (cause instanceof JacksonException jackson) {
        for (JacksonException.Reference step : jackson.getPath()) {
          path.append(
              Violations.step(
                  step.getPropertyName() == null ? step.getIndex() : step.getPropertyName()));
        }
      }
    }
    return path.toString();
  }
}
