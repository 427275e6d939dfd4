package dev.springav.runtime;

import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.openapitools.jackson.nullable.JsonNullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

class ConvertTest {

  private static final Function<String, Integer> LENGTH = String::length;
  private static final Function<String, String> WITHOUT_B = each -> each.equals("b") ? null : each;

  @Test
  void nullStaysNullAtEveryDepth() {
    assertThat(Convert.value(null, LENGTH)).isNull();
    assertThat(Convert.list(null, LENGTH)).isNull();
    assertThat(Convert.set(null, LENGTH)).isNull();
    assertThat(Convert.map(null, LENGTH)).isNull();
    assertThat(Convert.list(asList("ab", null), LENGTH)).containsExactly(2, null);
    assertThat(Convert.or(null, 1)).isEqualTo(1);
    assertThat(Convert.or(2, 1)).isEqualTo(2);
  }

  @Test
  void setsAndMapsKeepTheirOrder() {
    assertThat(Convert.set(asList("abc", "a", "b"), LENGTH)).containsExactly(3, 1);
    assertThat(Convert.map(letters(), LENGTH))
        .containsExactly(entry("z", 1), entry("y", 1), entry("x", null));
  }

  @Test
  void nullAndAbsentStayApart() {
    assertThat(Convert.nullable(JsonNullable.of("ab"), LENGTH)).isEqualTo(JsonNullable.of(2));
    assertThat(Convert.nullable(JsonNullable.of(null), LENGTH)).isEqualTo(JsonNullable.of(null));
    assertThat(Convert.nullable(JsonNullable.undefined(), LENGTH).isPresent()).isFalse();
    assertThat(Convert.presentOr(JsonNullable.of(null), 1)).isEqualTo(JsonNullable.of(null));
    assertThat(Convert.presentOr(JsonNullable.undefined(), 1)).isEqualTo(JsonNullable.of(1));
    assertThat(Convert.absentIfNull(null).isPresent()).isFalse();
  }

  @Test
  void valuesThatAreLeftOutDoNotBecomeNull() {
    assertThat(Convert.nullableOrAbsent(JsonNullable.of("b"), WITHOUT_B).isPresent()).isFalse();
    assertThat(Convert.nullableOrAbsent(JsonNullable.of(null), WITHOUT_B).isPresent()).isTrue();
    assertThat(Compact.list(asList("a", "b", null), WITHOUT_B)).containsExactly("a", null);
    assertThat(Compact.set(asList("c", "b", "a"), WITHOUT_B)).containsExactly("c", "a");
    assertThat(Compact.map(letters(), WITHOUT_B))
        .containsExactly(entry("z", "a"), entry("x", null));
  }

  @Test
  void responseGetsTheOlderStatusAndLosesOutdatedHeaders() {
    ResponseEntity<String> newer =
        ResponseEntity.status(201)
            .contentType(MediaType.TEXT_PLAIN)
            .contentLength(2)
            .header("X-Seen", "a", "b")
            .body("ab");

    ResponseEntity<Integer> older =
        Convert.response(newer, LENGTH).status(201, 200).mediaTypes("application/json").build();

    assertThat(Statuses.of(older)).isEqualTo(200);
    assertThat(older.getBody()).isEqualTo(2);
    assertThat(older.getHeaders().get("X-Seen")).containsExactly("a", "b");
    assertThat(older.getHeaders().getContentType()).isNull();
    assertThat(older.getHeaders().getContentLength()).isEqualTo(-1);
  }

  @Test
  void errorIsReturnedUntouched() {
    ResponseEntity<String> error = ResponseEntity.status(499).body("ab");

    assertThat((Object) Convert.response(error, LENGTH).build()).isSameAs(error);
  }

  @Test
  void bodyIsMadeOnlyWhereTheNewerVersionHasNone() {
    ResponseEntity<String> empty = ResponseEntity.ok().build();

    assertThat(Convert.response(empty, none -> "made").build().getBody()).isNull();
    assertThat(Convert.response(empty, none -> "made").fromNoBody().build().getBody())
        .isEqualTo("made");
  }

  private static Map<String, String> letters() {
    Map<String, String> letters = new LinkedHashMap<>();
    letters.put("z", "a");
    letters.put("y", "b");
    letters.put("x", null);
    return letters;
  }
}
