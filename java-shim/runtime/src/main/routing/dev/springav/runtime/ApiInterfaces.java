package dev.springav.runtime;

import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the generated API interfaces of a controller. */
@SpringAvGenerated
final class ApiInterfaces {

  private ApiInterfaces() {}

  /**
   * Those in {@code apiPackage} or below it, also if the controller has them through an interface
   * of its own.
   */
  static Set<Class<?>> of(Class<?> type, String apiPackage) {
    Set<Class<?>> found = new LinkedHashSet<>();
    if (type.isInterface() && type.getName().startsWith(apiPackage + ".")) {
      found.add(type);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      found.addAll(of(implemented, apiPackage));
    }
    if (type.getSuperclass() != null) {
      found.addAll(of(type.getSuperclass(), apiPackage));
    }
    return found;
  }
}
