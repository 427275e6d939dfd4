package dev.springav.runtime;

import static java.util.Collections.singletonMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.web.server.ResponseStatusException;

class FreeKeysTest {

  private static final Function<Object, Integer> WHOLE = it -> FreeKeys.number(it).intValueExact();

  @Test
  void declaredNamesAreRemovedFromCopy() {
    Map<String, Integer> keys = singletonMap("role", 1);

    assertThat(FreeKeys.without(keys, "role")).isEmpty();
    assertThat(FreeKeys.without(keys, "other")).isEqualTo(keys);
  }

  @Test
  void valueThatFitsIsRead() {
    assertThat(FreeKeys.read(singletonMap("n", 5.0), "n", WHOLE)).isEqualTo(5);
    assertThat(FreeKeys.read(singletonMap("n", 5), "other", WHOLE)).isNull();
    assertThat(FreeKeys.<String>refuse(singletonMap("n", 5), "other")).isNull();
  }

  @Test
  void anyOtherValueIsRefused() {
    assertRefused("5", WHOLE);
    assertRefused(5.5, WHOLE);
    assertRefused(1L << 40, WHOLE);
    assertRefused(5, FreeKeys::text);
    assertRefused("a", FreeKeys::items);
    assertRefused("soon", it -> LocalDate.parse(FreeKeys.text(it)));
    assertRefused("a", it -> null);
  }

  private static void assertRefused(Object value, Function<Object, ?> reader) {
    assertThatThrownBy(() -> FreeKeys.read(singletonMap("n", value), "n", reader))
        .isInstanceOf(ResponseStatusException.class)
        .hasMessageContaining("400")
        .hasMessageContaining("The property n ");
  }
}
