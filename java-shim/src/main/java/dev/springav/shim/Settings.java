package dev.springav.shim;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns a build tool's values into the protocol's: text, booleans, lists and maps. */
public final class Settings {
  private Settings() {}

  /** The settings that are set. An empty list or map is how build tools say "unset". */
  public static Map<String, Object> plain(Map<String, ?> settings) {
    Map<String, Object> plain = new TreeMap<>();
    settings.forEach(
        (name, value) -> {
          Object converted = value == null ? List.of() : plainValue(value);
          if (!converted.equals(List.of()) && !converted.equals(Map.of())) {
            plain.put(name, converted);
          }
        });
    return plain;
  }

  private static Object plainValue(Object value) {
    if (value instanceof Map) {
      Map<String, Object> map = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((key, entry) -> map.put(key.toString(), plainValue(entry)));
      return map;
    }
    if (value instanceof Collection) {
      return ((Collection<?>) value)
          .stream().map(Settings::plainValue).collect(Collectors.toList());
    }
    // Maven gives null for an empty element, such as <booleanGetterPrefix/>.
    return value instanceof Boolean ? value : Objects.toString(value, "");
  }
}
