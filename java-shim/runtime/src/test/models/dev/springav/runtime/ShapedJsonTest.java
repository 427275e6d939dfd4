package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import jakarta.validation.constraints.AssertTrue;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapedJsonTest {

  private final ObjectMapper mapper =
      JsonMapper.builder()
          .findAndAddModules()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  interface Choice {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Choice fromJson(ShapedJson json) {
      return json.when("kind", "dog", Dog.class)
          .as(
              Choice.class,
              Cat.class,
              Dog.class,
              Text.class,
              Day.class,
              Amount.class,
              Count.class,
              Counts.class);
    }
  }

  static class Cat implements Choice {
    @JsonProperty("lives")
    public Integer getLives() {
      return null;
    }

    @JsonProperty("indoor")
    @AssertTrue
    public Boolean getIndoor() {
      return null;
    }
  }

  static class Dog implements Choice {
    @JsonProperty(value = "breed", required = true)
    public String getBreed() {
      return null;
    }

    @JsonProperty("indoor")
    public Boolean getIndoor() {
      return null;
    }
  }

  static class Text implements Choice {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Text(String value) {}

    @JsonValue
    String getValue() {
      return null;
    }
  }

  static class Day implements Choice {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Day(LocalDate value) {}

    @JsonValue
    LocalDate getValue() {
      return null;
    }
  }

  static class Amount implements Choice {
    private final BigDecimal value;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Amount(BigDecimal value) {
      this.value = value;
    }

    @JsonValue
    BigDecimal getValue() {
      return value;
    }
  }

  static class Count implements Choice {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Count(Integer value) {}

    @JsonValue
    Integer getValue() {
      return null;
    }
  }

  static class Counts implements Choice {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Counts(List<Integer> value) {}

    @JsonValue
    List<Integer> getValue() {
      return null;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{}|Cat",
        "{\"lives\":9}|Cat",
        "{\"breed\":\"pug\"}|Dog",
        "{\"breed\":\"pug\",\"lives\":1}|Cat",
        "{\"breed\":\"pug\",\"lives\":1,\"indoor\":false}|Dog",
        "{\"kind\":\"dog\",\"lives\":9}|Dog",
        "\"2031-02-03\"|Day",
        "\"2031-02-03T04:05:00Z\"|Text",
        "\"soon\"|Text",
        "7|Count",
        "7.5|Amount",
        "[7]|Counts"
      })
  void choosesTheMemberThatFitsBest(String json, String member) throws IOException {
    assertThat(mapper.readValue(json, Choice.class).getClass().getSimpleName()).isEqualTo(member);
  }

  @Test
  void keepsEveryDigit() throws IOException {
    Amount amount = (Amount) mapper.readValue("0.12345678901234567890123", Choice.class);
    assertThat(amount.getValue()).isEqualTo("0.12345678901234567890123");
  }

  @Test
  void refusesAValueThatFitsNoMember() {
    assertThatThrownBy(() -> mapper.readValue("true", Choice.class))
        .hasMessageContaining("fits no member of Choice");
  }
}
