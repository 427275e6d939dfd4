package dev.springav.runtime;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.web.bind.annotation.RequestBody;

/**
 * Spring MVC validates a body as it binds it, and the controller's proxy does so again. A bridged
 * call would double both, at a cost of about a tenth of its speed. These tests tell where one
 * validation makes another needless.
 */
@SpringAvGenerated
final class ValidationProxies {

  private static final String INTERCEPTOR =
      "org.springframework.validation.beanvalidation.MethodValidationInterceptor";

  /** Annotations that constrain nothing. */
  private static final List<String> PLAIN_PACKAGES =
      Arrays.asList(
          "java.lang.",
          "org.springframework.web.",
          "org.springframework.format.",
          "io.swagger.",
          Versioned.class.getName());

  private ValidationProxies() {}

  /**
   * Whether the bean is a proxy that validates the arguments of its methods, and does nothing else.
   */
  static boolean onlyValidates(Object bean) {
    Advisor[] advisors = bean instanceof Advised ? ((Advised) bean).getAdvisors() : new Advisor[0];
    return advisors.length > 0
        && Stream.of(advisors)
            .allMatch(each -> OptionalLibraries.isA(each.getAdvice(), INTERCEPTOR));
  }

  /**
   * Whether an API's method has no constraints but those of a model that Spring MVC reads as its
   * body.
   */
  static boolean isValidatedOnBinding(Method declared) {
    return Stream.of(declared.getAnnotations()).allMatch(ValidationProxies::isPlain)
        && Stream.of(declared.getParameters()).allMatch(ValidationProxies::isValidatedOnBinding);
  }

  private static boolean isValidatedOnBinding(Parameter parameter) {
    Class<?> type = parameter.getType();
    boolean isModel =
        parameter.isAnnotationPresent(RequestBody.class)
            && !Iterable.class.isAssignableFrom(type)
            && !Map.class.isAssignableFrom(type);
    // The items of a list may have constraints too.
    return parameter.getParameterizedType() == type
        && Stream.of(parameter.getAnnotations())
            .allMatch(each -> isPlain(each) || isModel && isCascade(each));
  }

  private static boolean isCascade(Annotation annotation) {
    return "jakarta.validation.Valid".equals(annotation.annotationType().getName());
  }

  private static boolean isPlain(Annotation annotation) {
    return PLAIN_PACKAGES.stream().anyMatch(annotation.annotationType().getName()::startsWith);
  }
}
