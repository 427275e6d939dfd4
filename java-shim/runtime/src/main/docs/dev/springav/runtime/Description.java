package dev.springav.runtime;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.StreamUtils;

/** Reads what the contract says of a version, which lies beside the classes as OpenAPI 3.0. */
@SpringAvGenerated
final class Description {

  static final String SCHEMAS = "#/components/schemas/";

  private static final ObjectMapper TREES =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .setNodeFactory(new JsonNodeFactory(true));

  private final Function<String, Resource> files;

  /** From v1.0.json and its like, in this folder of the class path. */
  Description(String folder) {
    this(
        version ->
            new ClassPathResource(
                folder + "/v" + version + ".json", Description.class.getClassLoader()));
  }

  Description(Function<String, Resource> files) {
    this.files = files;
  }

  Info infoOf(String version) {
    return Json.mapper().convertValue(treeOf(version, "").get("info"), Info.class);
  }

  Set<String> schemaNamesOf(String version) {
    Set<String> names = new HashSet<>();
    treeOf(version, "").get("components").get("schemas").fieldNames().forEachRemaining(names::add);
    return names;
  }

  /**
   * In the dialect of {@code document}, with {@code prefix} before the name of each schema that is
   * referred to.
   */
  OpenAPI read(String version, OpenAPI document, String prefix) {
    JsonNode tree = treeOf(version, prefix);
    Consumer<ObjectNode> adaptation =
        isOpenApi31(document) ? Description::upgrade : Description::keepUntyped;
    tree.get("paths").findValues("schema").forEach(schema -> adapt(schema, adaptation));
    tree.get("components").get("schemas").forEach(schema -> adapt(schema, adaptation));
    return mapperOf(document).convertValue(tree, OpenAPI.class);
  }

  static ObjectMapper mapperOf(OpenAPI document) {
    return isOpenApi31(document) ? Json31.mapper() : Json.mapper();
  }

  private static boolean isOpenApi31(OpenAPI document) {
    return !document.getOpenapi().startsWith("3.0");
  }

  private JsonNode treeOf(String version, String prefix) {
    Resource file = files.apply(version);
    try (InputStream content = file.getInputStream()) {
      String json = StreamUtils.copyToString(content, StandardCharsets.UTF_8);
      return TREES.readTree(json.replace('"' + SCHEMAS, '"' + SCHEMAS + prefix));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the generated " + file.getDescription(), e);
    }
  }

  private static void adapt(JsonNode schema, Consumer<ObjectNode> adaptation) {
    if (schema.isObject()) {
      for (String key : new String[] {"properties", "allOf", "oneOf", "anyOf"}) {
        schema.path(key).forEach(each -> adapt(each, adaptation));
      }
      adapt(schema.path("items"), adaptation);
      adapt(schema.path("additionalProperties"), adaptation);
      adaptation.accept((ObjectNode) schema);
    }
  }

  /**
   * Swagger's older readers take a schema without a type for an object, unless it has a keyword
   * that composes.
   */
  private static void keepUntyped(ObjectNode schema) {
    if (!schema.has("type") && !schema.has("$ref") && !schema.has("allOf")) {
      schema.putNull("allOf");
    }
  }

  /** OpenAPI 3.1 has other words for null and for exclusive bounds. */
  private static void upgrade(ObjectNode schema) {
    if (schema.path("exclusiveMinimum").booleanValue()) {
      schema.replace("exclusiveMinimum", schema.remove("minimum"));
    }
    if (schema.path("exclusiveMaximum").booleanValue()) {
      schema.replace("exclusiveMaximum", schema.remove("maximum"));
    }
    if (schema.remove("nullable") == null) {
      return;
    }
    if (schema.has("allOf")) {
      schema.replace(
          "anyOf",
          ((ArrayNode) schema.remove("allOf")).add(schema.objectNode().put("type", "null")));
    } else {
      schema.replace("type", schema.arrayNode().add(schema.get("type")).add("null"));
    }
    if (schema.has("enum")) {
      ((ArrayNode) schema.get("enum")).addNull();
    }
  }
}
