package dev.springav.runtime;

import io.swagger.v3.oas.models.OpenAPI;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.util.function.SingletonSupplier;

/** The documents of an API that has its version in the path. */
@SpringAvGenerated
class PathDocuments implements VersionDocuments {

  private final Description description = new Description(ContractFacts.DESCRIPTION_FOLDER);
  private final Supplier<Set<String>> basePaths;

  PathDocuments(ApplicationContext context) {
    this.basePaths =
        SingletonSupplier.of(
            () -> BasePaths.of(context, ContractFacts.BASE_PATH, ContractFacts.API_PACKAGE));
  }

  /**
   * Corrects any document that has operations of the contract, before the application's own
   * customizers see it.
   */
  @Bean(ContractFacts.BEAN_PREFIX + "Overlay")
  @Order(Ordered.HIGHEST_PRECEDENCE)
  GlobalOpenApiCustomizer overlay() {
    return this::overlayAll;
  }

  @Override
  public String[] pathsOf(String version) {
    return prefixesOf(version).stream().map(prefix -> prefix + "/**").toArray(String[]::new);
  }

  @Override
  public boolean includes(Method handler, String version) {
    return true;
  }

  @Override
  public void describe(OpenAPI document, String version) {
    document.info(description.infoOf(version));
  }

  private void overlayAll(OpenAPI document) {
    List<String> present =
        ContractFacts.VERSIONS.stream()
            .filter(version -> hasPathBelow(document, prefixesOf(version)))
            .collect(Collectors.toList());
    for (String version : present) {
      // Versions have the same names for their schemas and operations, which one document must keep
      // apart.
      String schemaPrefix = present.size() > 1 ? "v" + version + "_" : "";
      new Overlay(document, description, version, schemaPrefix)
          .apply(prefixesOf(version), operation -> true);
    }
  }

  private List<String> prefixesOf(String version) {
    return basePaths.get().stream()
        .map(basePath -> basePath + "/v" + version)
        .collect(Collectors.toList());
  }

  private static boolean hasPathBelow(OpenAPI document, List<String> prefixes) {
    return prefixes.stream()
        .anyMatch(
            prefix ->
                document.getPaths().keySet().stream()
                    .anyMatch(path -> path.startsWith(prefix + "/")));
  }
}
