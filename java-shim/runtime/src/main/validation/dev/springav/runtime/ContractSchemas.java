package dev.springav.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;
import java.util.Collections;
import java.util.regex.Pattern;

/**
 * Compiles the schemas of all versions. Each named one is compiled once, when it is first needed.
 */
@SpringAvGenerated
final class ContractSchemas {

  private final JsonNode definitions;
  private final Schema root;

  ContractSchemas(JsonNode definitions) {
    Dialect dialect =
        Dialect.builder(Dialects.getDraft202012())
            .keywords(Assertions.keywords())
            .keywords(Choices.keywords())
            .keyword(new ContractKeyword("properties", PropertyCheck::all))
            // The usual one would compile all definitions at once.
            .keyword(new AnnotationKeyword("$defs"))
            .formats(ContractFormat.all())
            .build();
    SchemaRegistryConfig config =
        SchemaRegistryConfig.builder()
            .preloadSchema(false)
            .regularExpressionFactory(
                regex -> {
                  Pattern pattern = Pattern.compile(regex);
                  return text -> Evaluation.matches(pattern, text);
                })
            .build();
    // Generation has resolved every reference, so nothing may be loaded from anywhere.
    SchemaRegistry registry =
        SchemaRegistry.withDialect(
            dialect,
            builder ->
                builder
                    .schemaRegistryConfig(config)
                    .schemaLoader(loader -> loader.block(address -> true)));
    ObjectNode document = JsonNodeFactory.instance.objectNode();
    document.set("$defs", definitions);
    this.definitions = definitions;
    this.root = registry.getSchema(SchemaLocation.of("urn:contract"), document);
  }

  /** A missing schema allows any value. */
  Schema compile(JsonNode schema) {
    JsonNode given = schema.isMissingNode() ? BooleanNode.TRUE : schema;
    return root.getSchemaContext()
        .newSchema(root.getSchemaLocation().append("inline"), given, root);
  }

  TextShape shapeOf(JsonNode schema) {
    return new TextShape(Collections.singletonList(schema), definitions);
  }
}
