package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.lang.reflect.Type;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;

class JsonTest {

  /** Indents, which no parameter or stream may do. */
  static final Json JSON =
      new Json(
          () ->
              JsonMapper.builder()
                  .findAndAddModules()
                  .enable(SerializationFeature.INDENT_OUTPUT)
                  .build());

  @Test
  void writesOneLine() {
    assertThat(JSON.write(Collections.singletonMap("a", "b\nc"))).isEqualTo("{\"a\" : \"b\\nc\"}");
  }

  @Test
  void convertsAStringToAListOfNumbers() {
    Type type = ResolvableType.forClassWithGenerics(List.class, Integer.class).getType();
    assertThat(JSON.convert("7", type)).isEqualTo(Collections.singletonList(7));
  }

  @Test
  void textHasNoQuotesExponentsOrTimestamps() {
    assertThat(JSON.text(JSON.plain("a"))).isEqualTo("a");
    assertThat(JSON.text(JSON.plain(1.5e-7))).isEqualTo("0.00000015");
    assertThat(JSON.text(JSON.plain(OffsetDateTime.parse("2031-02-03T04:05Z"))))
        .isEqualTo("2031-02-03T04:05:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2", "x", "{", ""})
  void malformedInputIsAnIllegalArgument(String json) {
    assertThatThrownBy(() -> JSON.read(json, Integer.class))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
