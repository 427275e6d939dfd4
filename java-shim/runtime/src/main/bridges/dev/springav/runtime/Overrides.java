package dev.springav.runtime;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Tells which default methods of a migration the application has overridden. */
@SpringAvGenerated
final class Overrides {

  private static final Map<List<Class<?>>, Set<String>> KNOWN = new ConcurrentReferenceHashMap<>();

  private Overrides() {}

  /** The names of those methods. No two methods of a migration have the same name. */
  static Set<String> of(Object bean, Class<?> migration) {
    Class<?> type = AopProxyUtils.ultimateTargetClass(bean);
    return KNOWN.computeIfAbsent(Arrays.asList(type, migration), key -> find(type, migration));
  }

  private static Set<String> find(Class<?> type, Class<?> migration) {
    return Arrays.stream(migration.getMethods())
        .filter(Method::isDefault)
        .filter(
            each ->
                !each.equals(ClassUtils.getMethod(type, each.getName(), each.getParameterTypes())))
        .map(Method::getName)
        .collect(Collectors.toSet());
  }
}
