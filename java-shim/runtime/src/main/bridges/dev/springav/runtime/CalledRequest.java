package dev.springav.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A request for an older route, whatever the web stack. */
@SpringAvGenerated
final class CalledRequest {

  final RequestHead head;

  /** The pattern that its path matched. */
  final String pattern;

  final Map<String, String> variables;

  private final Function<String, List<String>> parameters;

  CalledRequest(
      RequestHead head,
      String pattern,
      Map<String, String> variables,
      Function<String, List<String>> parameters) {
    this.head = head;
    this.pattern = pattern;
    this.variables = variables;
    this.parameters = parameters;
  }

  /**
   * The values of a parameter such as {@code path.id}, {@code query.limit} or {@code
   * header.X-Tenant}.
   */
  List<String> valuesOf(String parameter) {
    String name = parameter.substring(parameter.indexOf('.') + 1);
    if (parameter.startsWith(ReachedRequest.QUERY)) {
      return parameters.apply(name);
    }
    String value = null;
    if (parameter.startsWith(ReachedRequest.PATH)) {
      value = variables.get(name);
    } else if (parameter.startsWith(ReachedRequest.HEADER)) {
      value = head.header(name);
    }
    return value == null ? Collections.emptyList() : Collections.singletonList(value);
  }
}
