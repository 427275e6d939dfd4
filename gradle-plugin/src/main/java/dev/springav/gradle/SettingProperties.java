package dev.springav.gradle;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;

/** Goes over the properties that a settings interface declares, so that a new one is one line. */
final class SettingProperties {
  private SettingProperties() {}

  /** The properties that this interface itself declares, by name. */
  static <T> Map<String, Provider<?>> of(Class<T> type, T settings) {
    Map<String, Provider<?>> properties = new TreeMap<>();
    for (Method getter : type.getDeclaredMethods()) {
      if (Modifier.isAbstract(getter.getModifiers())) {
        String name =
            Character.toLowerCase(getter.getName().charAt(3)) + getter.getName().substring(4);
        properties.put(name, read(getter, settings));
      }
    }
    return properties;
  }

  /** Makes each property of {@code from} the default of the same one in {@code to}. */
  @SuppressWarnings("unchecked") // Both come from one getter, and so have one type.
  static <T> void follow(Class<T> type, T from, T to) {
    Map<String, Provider<?>> sources = of(type, from);
    of(type, to)
        .forEach(
            (name, target) -> {
              if (target instanceof MapProperty) {
                // Not a convention, which the task's first put() would discard.
                ((MapProperty<Object, Object>) target)
                    .set((Provider<Map<Object, Object>>) sources.get(name));
              } else if (target instanceof ListProperty) {
                ((ListProperty<Object>) target).set((Provider<List<Object>>) sources.get(name));
              } else {
                ((Property<Object>) target).convention(sources.get(name));
              }
            });
  }

  private static Provider<?> read(Method getter, Object settings) {
    try {
      return (Provider<?>) getter.invoke(settings);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Gradle implements " + getter, e);
    }
  }
}
