package dev.springav.runtime;

import static java.util.Arrays.asList;
import static java.util.Collections.singletonMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StoredElementsTest {

  private static final Function<String, ?> INITIAL = it -> it.isEmpty() ? null : it.charAt(0);
  private static final BinaryOperator<String> JOIN = (sent, stored) -> sent + "+" + stored;

  @Test
  void elementsMatchByIdentityInAnyOrder() {
    assertThat(StoredElements.list(asList("c", "x", "a"), asList("a1", "b1", "c1"), INITIAL, JOIN))
        .containsExactly("c+c1", "x", "a+a1");
  }

  @Test
  void eachStoredElementMatchesOnce() {
    assertThat(StoredElements.list(asList("a", "a", "a"), asList("a1", "a2"), INITIAL, JOIN))
        .containsExactly("a+a1", "a+a2", "a");
  }

  @Test
  void withoutIdentityNothingMatches() {
    assertThat(StoredElements.list(asList("", null), asList("", null), INITIAL, JOIN))
        .containsExactly("", null);
    assertThat(StoredElements.set(asList("a"), null, INITIAL, JOIN)).containsExactly("a");
    assertThat(StoredElements.set(null, asList("a"), INITIAL, JOIN)).isNull();
  }

  @Test
  void valuesOfMapMatchByKey() {
    assertThat(StoredElements.map(singletonMap("k", "a"), singletonMap("k", "b"), JOIN))
        .isEqualTo(singletonMap("k", "a+b"));
  }
}
