package dev.springav.runtime;

import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.http.HttpHeaders;

/** Finds what a conversion did to headers that a response already has. */
@SpringAvGenerated
final class HeaderChanges {

  private HeaderChanges() {}

  /** A header that was removed has no values. */
  static void forEach(
      HttpHeaders before, HttpHeaders after, BiConsumer<String, List<String>> change) {
    before.forEach(
        (name, values) -> {
          if (after.get(name) == null) {
            change.accept(name, Collections.emptyList());
          }
        });
    after.forEach(
        (name, values) -> {
          if (!values.equals(before.get(name))) {
            change.accept(name, values);
          }
        });
  }
}
