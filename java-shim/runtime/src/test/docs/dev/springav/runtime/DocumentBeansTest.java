package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.HandlerMethod;

class DocumentBeansTest {

  private final ApplicationContextRunner runner =
      new ApplicationContextRunner().withUserConfiguration(Groups.class);

  @Test
  void eachVersionHasAGroup() {
    runner.run(
        context -> {
          assertThat(context.getBean("sampleV10Group"))
              .hasFieldOrPropertyWithValue("group", "v1.0");
          assertThat(context.getBean("sampleV20Group"))
              .hasFieldOrPropertyWithValue("pathsToMatch", Arrays.asList("/v2.0/**"));
        });
  }

  @Test
  void theApplicationsOwnGroupsReplaceThem() {
    runner
        .withPropertyValues("springdoc.group-configs[0].group=mine")
        .run(
            context ->
                assertThat(context).doesNotHaveBean("sampleV10Group").hasBean("sampleOverlay"));
  }

  @Test
  void aVersionThatTwoContractsHaveIsNamedForItsContract() {
    assertThat(
            VersionGroups.nameOf(
                "1.0", "V10Group", new String[] {"sampleV10Group", "otherV10Group"}))
        .isEqualTo("sample-v1.0");
  }

  @Test
  void aGroupHasTheBasePathsOfTheApisControllers() {
    runner
        .withUserConfiguration(Mounted.class, Unrelated.class)
        .withPropertyValues("openapi.sample.base-path=/shop/")
        .run(
            context ->
                assertThat(context.getBean(VersionDocuments.class).pathsOf("1.0"))
                    .containsExactly("/shop/v1.0/**", "/api/v1.0/**", "/v1.0/**"));
  }

  @Test
  void theUngroupedDocumentKeepsOneVersionAndNoMark() {
    List<Operation> corrected = new ArrayList<>();
    UngroupedDocument ungrouped =
        new UngroupedDocument(
            ApiVersion.V1_0,
            (document, isOfContract) ->
                document.getPaths().get("/").readOperations().stream()
                    .filter(isOfContract)
                    .forEach(corrected::add));
    Method first = ClassUtils.getMethod(Repos.V1Controller.class, "getRepo");
    Method own = ClassUtils.getMethod(Object.class, "toString");
    assertThat(ungrouped.isMethodToInclude(first)).isTrue();
    assertThat(ungrouped.isMethodToInclude(own)).isTrue();
    assertThat(
            ungrouped.isMethodToInclude(ClassUtils.getMethod(Repos.V2Controller.class, "getRepo")))
        .isFalse();

    PathItem item =
        new PathItem()
            .get(
                ungrouped.customize(
                    new Operation().operationId("ours"),
                    new HandlerMethod(new Repos.V1Controller(), first)))
            .post(
                ungrouped.customize(
                    new Operation().operationId("own"), new HandlerMethod(this, own)));
    ungrouped.customise(new OpenAPI().path("/", item));
    assertThat(corrected).extracting(Operation::getOperationId).containsExactly("ours");
    assertThat(item.getGet().getExtensions()).isEmpty();
  }

  @Test
  void thePickerIsABean() {
    new ApplicationContextRunner()
        .withUserConfiguration(SourceDocuments.class)
        .run(
            context ->
                assertThat(context)
                    .getBean("sampleVersionPicker")
                    .isInstanceOf(VersionPicker.class));
  }

  @Import({VersionGroups.class, PathDocuments.class})
  static class Groups {}

  @RequestMapping("api")
  static class Mounted extends Repos.V1Controller {}

  @RestController
  @RequestMapping("/internal")
  static class Unrelated {}
}
