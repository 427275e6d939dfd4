package dev.springav.runtime;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.server.ResponseStatusException;

/** Tells an invalid request from a violation deeper in the application, which is a server error. */
@SpringAvGenerated
final class InvalidParameters {

  private final String apiPackage;

  InvalidParameters(String apiPackage) {
    this.apiPackage = apiPackage;
  }

  /** Returns a 400 if the failure is about a parameter of an API method. */
  Optional<ResponseStatusException> asBadRequest(Throwable failure) {
    Set<ConstraintViolation<?>> violations =
        failure instanceof ConstraintViolationException
            ? ((ConstraintViolationException) failure).getConstraintViolations()
            : null;
    return violations != null && violations.stream().anyMatch(this::isOfApiParameter)
        ? Optional.of(new ResponseStatusException(HttpStatus.BAD_REQUEST, describe(violations)))
        : Optional.empty();
  }

  /** Like the exception's own message, but sorted, so that equal requests get equal answers. */
  static String describe(Set<? extends ConstraintViolation<?>> violations) {
    return violations.stream()
        .map(violation -> violation.getPropertyPath() + ": " + violation.getMessage())
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private boolean isOfApiParameter(ConstraintViolation<?> violation) {
    return StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
            .anyMatch(node -> node.getKind() == ElementKind.PARAMETER)
        && ApiInterfaces.of(violation.getRootBeanClass(), apiPackage).stream()
            .anyMatch(InvalidParameters::isApiOrDelegate);
  }

  /** The package alone is not enough, because the application may keep its own services there. */
  private static boolean isApiOrDelegate(Class<?> type) {
    return type.getName().endsWith("Delegate")
        || Arrays.stream(type.getMethods())
            .anyMatch(method -> AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class));
  }
}
