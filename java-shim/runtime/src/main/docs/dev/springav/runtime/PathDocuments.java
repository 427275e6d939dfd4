package dev.springav.runtime;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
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

  /** Whether the document has an operation of this version. */
  boolean has(OpenAPI document, String version) {
    return hasPathBelow(document, prefixesOf(version));
  }

  /** Whether an operation at one of the version's paths is the contract's. */
  boolean isOfContract(Operation operation, String version) {
    return true;
  }

  /** What stands between the base path and the contract's paths. */
  String routePrefixOf(String version) {
    return "/v" + version;
  }

  void overlayAll(OpenAPI document) {
    List<String> present =
        ContractFacts.VERSIONS.stream()
            .filter(version -> has(document, version))
            .collect(Collectors.toList());
    for (String version : present) {
      // Versions have the same names for their schemas and operations, which one document must keep
      // apart.
      String schemaPrefix = present.size() > 1 ? "v" + version + "_" : "";
      new Overlay(document, description, version, schemaPrefix)
          .apply(prefixesOf(version), operation -> isOfContract(operation, version));
    }
  }

  private List<String> prefixesOf(String version) {
    return basePaths.get().stream()
        .map(basePath -> basePath + routePrefixOf(version))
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
