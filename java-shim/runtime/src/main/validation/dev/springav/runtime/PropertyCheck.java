package dev.springav.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.keyword.PropertiesValidator;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies one schema of {@code properties}. The validator tracks its place in the schema at each
 * keyword, which takes longer than most tests do, and which only subschemas need.
 */
@SpringAvGenerated
final class PropertyCheck {

  private final String name;
  private final Schema schema;

  /** Null unless the schema has only the common keywords that test one value. */
  private final KeywordValidator @Nullable [] tests;

  private PropertyCheck(String name, Schema schema) {
    boolean onlyTests = schema.getSchemaNode().isObject();
    for (String keyword : JsonNodes.keysOf(schema.getSchemaNode())) {
      onlyTests &= keyword.matches("type|format|enum|matches|(min|max)(imum|Length)");
    }
    this.name = name;
    this.schema = schema;
    this.tests = onlyTests ? schema.getValidators().toArray(new KeywordValidator[0]) : null;
  }

  /** Compiles the keyword {@code properties}. */
  static ContractKeyword.Check all(JsonNode argument, SchemaLocation location, Schema parent) {
    PropertiesValidator usual =
        new PropertiesValidator(location, argument, parent, parent.getSchemaContext());
    List<PropertyCheck> properties = new ArrayList<>();
    usual.getSchemas().forEach((name, schema) -> properties.add(new PropertyCheck(name, schema)));
    return (run, object, root, place) -> {
      if (run.isUnevaluatedPropertiesPresent()) {
        // Only the usual one notes which properties it has evaluated.
        usual.validate(run, object, root, place);
        return;
      }
      for (PropertyCheck each : properties) {
        JsonNode value = object.get(each.name);
        if (value != null) {
          each.apply(run, value, root, place.append(each.name));
        }
      }
    };
  }

  private void apply(Evaluation run, JsonNode value, JsonNode root, NodePath place) {
    if (tests == null) {
      run.evaluationPathAddLast(name);
      try {
        schema.validate(run, value, root, place);
      } finally {
        run.evaluationPathRemoveLast();
      }
      return;
    }
    run.step();
    for (KeywordValidator test : tests) {
      run.step();
      test.validate(run, value, root, place);
    }
  }
}
