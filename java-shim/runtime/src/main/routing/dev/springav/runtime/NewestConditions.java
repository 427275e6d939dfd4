package dev.springav.runtime;

import java.util.Collection;
import java.util.stream.Stream;
import org.springframework.web.method.HandlerMethod;

/**
 * The newest version's methods are annotated to take any request that names no other version, so
 * that a controller answers in a standalone test. In an application they must take only what the
 * version filter gives them, and these conditions say that.
 */
@SpringAvGenerated
final class NewestConditions {

  private static final ApiVersion NEWEST = ApiVersion.values()[ApiVersion.values().length - 1];

  private NewestConditions() {}

  static boolean applyTo(HandlerMethod handler) {
    Versioned versioned = handler.getMethodAnnotation(Versioned.class);
    return versioned != null && versioned.value() == NEWEST;
  }

  /** {@code declared} are the expressions of the mapping, which may have the controller's own. */
  static String[] headers(Collection<?> declared) {
    Stream<String> own = without(ContractFacts.ROUTING_HEADER, declared);
    return Stream.concat(own, Stream.of(ContractFacts.ROUTING_HEADER + "=" + NEWEST))
        .toArray(String[]::new);
  }

  static String[] params(Collection<?> declared) {
    return without(ContractFacts.VERSION_NAME, declared).toArray(String[]::new);
  }

  private static Stream<String> without(String name, Collection<?> expressions) {
    return expressions.stream().map(Object::toString).filter(each -> !each.startsWith(name + "!="));
  }
}
