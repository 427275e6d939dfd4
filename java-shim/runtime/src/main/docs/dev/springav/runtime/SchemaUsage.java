package dev.springav.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the schemas that a document's operations refer to, directly or through other schemas. */
@SpringAvGenerated
final class SchemaUsage {

  private SchemaUsage() {}

  /** The names of the schemas that these operations, or the document's other components, use. */
  static Set<String> of(OpenAPI document, Predicate<Operation> operations) {
    ObjectMapper mapper = Description.mapperOf(document);
    JsonNode components =
        document.getComponents() == null
            ? mapper.createObjectNode()
            : mapper.valueToTree(document.getComponents());
    List<JsonNode> waiting = new ArrayList<>();
    for (PathItem item : document.getPaths().values()) {
      item.readOperations().stream()
          .filter(operations)
          .forEach(operation -> waiting.add(mapper.valueToTree(operation)));
      if (item.getParameters() != null) {
        waiting.add(mapper.valueToTree(item.getParameters()));
      }
    }
    Stream.of("responses", "parameters", "requestBodies", "headers")
        .map(components::path)
        .forEach(waiting::add);

    Set<String> names = new HashSet<>();
    while (!waiting.isEmpty()) {
      JsonNode next = waiting.remove(waiting.size() - 1);
      next.forEach(waiting::add);
      if (next.isTextual() && next.textValue().startsWith(Description.SCHEMAS)) {
        String name = next.textValue().substring(Description.SCHEMAS.length());
        if (names.add(name)) {
          waiting.add(components.path("schemas").path(name));
        }
      }
    }
    return names;
  }
}
