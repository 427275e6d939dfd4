package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;

class OverlayTest {

  private static final String CONTRACT =
      "{'openapi':'3.0.3','info':{'title':'Shop','version':'1.0'},'tags':[],"
          + "'paths':{'/items/{id}':{'get':{'operationId':'getItem','parameters':[],'responses':{'200':"
          + response("Item")
          + "}}}},"
          + "'components':{'securitySchemes':{},'schemas':{'Item':{'type':'string','nullable':true},'Unused':{'type':'string'}}}}";

  private static final String DERIVED =
      "{'openapi':'3.0.1','paths':{"
          + "'/api/items/{item_id}':{'get':{'operationId':'getItem_1','parameters':[{'name':'X-Trace','in':'header'}],"
          + "'responses':{'200':"
          + response("Itemv10")
          + ",'404':{'description':'Added'}}}},"
          + "'/own':{'get':{'operationId':'own','responses':{'200':"
          + response("Own")
          + "}}}},"
          + "'components':{'schemas':{'Itemv10':{'type':'object'},'Own':{'type':'object'}}}}";

  private final Description description =
      new Description(
          version ->
              new ByteArrayResource(CONTRACT.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
  private OpenAPI document;

  private static String response(String schema) {
    return "{'description':'OK','content':{'*/*':{'schema':{'$ref':'#/components/schemas/"
        + schema
        + "'}}}}";
  }

  @BeforeEach
  void derive() throws IOException {
    document = Json.mapper().readValue(DERIVED.replace('\'', '"'), OpenAPI.class);
  }

  private void apply(String schemaPrefix, Predicate<Operation> isOfContract) {
    new Overlay(document, description, "1.0", schemaPrefix)
        .apply(Arrays.asList("/shop", "/api", ""), isOfContract);
  }

  @Test
  void theContractReplacesWhatWasDerivedAndAdditionsStay() {
    apply("", operation -> true);
    assertThat(document.getPaths()).containsOnlyKeys("/own", "/api/items/{id}");
    Operation operation = document.getPaths().get("/api/items/{id}").getGet();
    assertThat(operation.getOperationId()).isEqualTo("getItem");
    assertThat(operation.getParameters()).extracting(Parameter::getName).containsExactly("X-Trace");
    assertThat(operation.getResponses()).containsOnlyKeys("200", "404");
    assertThat(document.getComponents().getSchemas().keySet()).containsOnly("Item", "Own");
  }

  @Test
  void aPrefixKeepsSchemasAndIdsApart() {
    apply("v1.0_", operation -> true);
    assertThat(document.getComponents().getSchemas().keySet()).containsOnly("v1.0_Item", "Own");
    assertThat(document.getPaths().get("/api/items/{id}").getGet().getOperationId())
        .isEqualTo("getItem_1");
  }

  @Test
  void anotherOperationAtTheContractsPathStays() {
    apply("", operation -> false);
    assertThat(document.getPaths()).containsOnlyKeys("/own", "/api/items/{item_id}");
    assertThat(document.getComponents().getSchemas().keySet()).containsOnly("Itemv10", "Own");
  }

  @Test
  void openApi31HasNullAmongTheTypes() {
    OpenAPI read = description.read("1.0", new OpenAPI().openapi("3.1.0"), "");
    Schema<?> item = read.getComponents().getSchemas().get("Item");
    assertThat(item.getTypes()).containsOnly("string", "null");
  }
}
