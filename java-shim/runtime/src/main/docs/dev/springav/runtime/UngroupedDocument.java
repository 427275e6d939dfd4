package dev.springav.runtime;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import java.lang.reflect.Method;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.filters.OpenApiMethodFilter;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * Leaves one version of the contract in /v3/api-docs. None of these interfaces is one of
 * springdoc's global ones, so the groups are not affected.
 */
@SpringAvGenerated
final class UngroupedDocument
    implements OpenApiMethodFilter,
        OperationCustomizer,
        DocumentCustomizer,
        Ordered,
        AopInfrastructureBean {

  /**
   * Marks the contract's operations while the document is made, since only an operation's
   * customizer sees its method.
   */
  private static final String MARK = "x-" + UngroupedDocument.class.getName();

  private final ApiVersion version;
  private final BiConsumer<OpenAPI, Predicate<Operation>> correction;

  /** {@code correction} gets the document, and a test for the contract's operations in it. */
  UngroupedDocument(ApiVersion version, BiConsumer<OpenAPI, Predicate<Operation>> correction) {
    this.version = version;
    this.correction = correction;
  }

  @Override
  public boolean isMethodToInclude(Method handler) {
    Versioned versioned = AnnotationUtils.findAnnotation(handler, Versioned.class);
    return versioned == null || versioned.value() == version;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    if (handler.hasMethodAnnotation(Versioned.class)) {
      operation.addExtension(MARK, true);
    }
    return operation;
  }

  @Override
  public void customise(OpenAPI document) {
    correction.accept(document, UngroupedDocument::isMarked);
    document.getPaths().values().stream()
        .flatMap(item -> item.readOperations().stream())
        .filter(UngroupedDocument::isMarked)
        .forEach(operation -> operation.getExtensions().remove(MARK));
  }

  /** Before the application's own customizers. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  private static boolean isMarked(Operation operation) {
    return operation.getExtensions() != null && operation.getExtensions().containsKey(MARK);
  }
}
