package dev.springav.runtime;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.AnnotationUtils;

/**
 * The documents of an API whose default version has no prefix. No path tells that version's
 * operations from the application's own, so their methods do.
 */
@SpringAvGenerated
class UnprefixedDocuments extends PathDocuments {

  /** Marks those operations while a document is made, since only their customizer sees a method. */
  private static final String MARK = "x-" + UnprefixedDocuments.class.getName();

  UnprefixedDocuments(ApplicationContext context) {
    super(context);
  }

  @Bean(ContractFacts.BEAN_PREFIX + "UnprefixedOperations")
  GlobalOperationCustomizer marker() {
    return (operation, handler) -> {
      if (isOfDefaultVersion(handler.getMethod())) {
        operation.addExtension(MARK, true);
      }
      return operation;
    };
  }

  @Override
  public String[] pathsOf(String version) {
    return isDefault(version) ? new String[0] : super.pathsOf(version);
  }

  @Override
  public boolean includes(Method handler, String version) {
    return !isDefault(version) || isOfDefaultVersion(handler);
  }

  @Override
  boolean has(OpenAPI document, String version) {
    return isDefault(version)
        ? markedIn(document).findAny().isPresent()
        : super.has(document, version);
  }

  @Override
  boolean isOfContract(Operation operation, String version) {
    return isDefault(version) == isMarked(operation);
  }

  @Override
  String routePrefixOf(String version) {
    return isDefault(version) ? "" : super.routePrefixOf(version);
  }

  @Override
  void overlayAll(OpenAPI document) {
    super.overlayAll(document);
    markedIn(document).forEach(operation -> operation.getExtensions().remove(MARK));
  }

  private static boolean isDefault(String version) {
    return version.equals(String.valueOf(ContractFacts.DEFAULT_VERSION));
  }

  private static boolean isOfDefaultVersion(Method handler) {
    Versioned versioned = AnnotationUtils.findAnnotation(handler, Versioned.class);
    return versioned != null && versioned.value() == ContractFacts.DEFAULT_VERSION;
  }

  private static Stream<Operation> markedIn(OpenAPI document) {
    return document.getPaths().values().stream()
        .flatMap(item -> item.readOperations().stream())
        .filter(UnprefixedDocuments::isMarked);
  }

  private static boolean isMarked(Operation operation) {
    return operation.getExtensions() != null && operation.getExtensions().containsKey(MARK);
  }
}
