package dev.springav.runtime;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Warns, once, where the application's migrations do what a round trip cannot show. */
@SpringAvGenerated
public final class OneWayMigrations {

  private static final Map<Object, Boolean> ANSWERS = new ConcurrentReferenceHashMap<>();

  private final Map<Class<?>, Object> beans = new LinkedHashMap<>();

  public OneWayMigrations(Bridges bridges, Class<?>... migrations) {
    for (Class<?> type : migrations) {
      Object bean = bridges.migrationIfAvailable(type);
      if (bean != null) {
        beans.put(type, bean);
      }
    }
  }

  /**
   * Whether the application may read a dropped property on the way up, and does not give it back.
   * {@code down} is the method for that, or null if the property is write-only.
   */
  public boolean mayRead(String property, @Nullable String down, Class<?>... holders) {
    List<Class<?>> sources = Arrays.asList(holders);
    return ANSWERS.computeIfAbsent(
        Arrays.asList(beans, property, sources),
        key -> {
          boolean mayRead =
              upMethods().anyMatch(each -> sources.contains(each.getParameterTypes()[0]))
                  && written().noneMatch(each -> each.getName().equals(down));
          if (mayRead && down != null) {
            warn(
                "cannot always tell a value that you derive from %s, which no down method gives"
                    + " back, so a stored value may replace it. Override %s of %s. Let it return"
                    + " null if you derive nothing.",
                property, down);
          }
          return mayRead;
        });
  }

  /** For a body that has no round trip. */
  public void noteMissingConverter(String body, String caller) {
    ANSWERS.computeIfAbsent(
        Arrays.asList(beans, body, caller),
        key -> {
          if (upMethods().findAny().isPresent()) {
            warn(
                "has no converter for a %s from %s, so a stored value may replace one that you derive"
                    + " in %s. Set such a value again after keep.",
                body, caller);
          }
          return true;
        });
  }

  private Stream<Method> upMethods() {
    return written()
        .filter(each -> each.getName().matches("(up|keep).*") && each.getParameterCount() > 0);
  }

  private Stream<Method> written() {
    return beans.entrySet().stream()
        .flatMap(
            bean -> {
              Set<String> overrides = Overrides.of(bean.getValue(), bean.getKey());
              return Stream.of(bean.getKey().getMethods())
                  .filter(each -> !each.isDefault() || overrides.contains(each.getName()));
            });
  }

  private void warn(String format, String first, String second) {
    String names =
        beans.keySet().stream().map(Class::getSimpleName).collect(Collectors.joining(" or "));
    LogFactory.getLog(OneWayMigrations.class)
        .warn("UnseenValues.keep " + String.format(format, first, second, names));
  }
}
