package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.valueextraction.Unwrapping;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapitools.jackson.nullable.JsonNullable;

class ConstraintsTest {

  private static final ValidatorFactory VALIDATION = Validation.buildDefaultValidatorFactory();

  static class Order {
    @MultipleOf("0.25")
    Number price;

    @MultipleOf("300")
    Number grams;

    @OneOf({"1", "2.5"})
    Object size;

    @Present(payload = Unwrapping.Skip.class)
    JsonNullable<String> note;
  }

  @ParameterizedTest
  @CsvSource({
    "price, 0.75, true",
    "price, -2, true",
    "price, 0, true",
    "price, 0.3, false",
    "price, 0.125, false",
    "price, 1e999999999, true",
    "price, 1e-999999999, false",
    "grams, 900.0, true",
    "grams, 30, false",
    "grams, 1e999999999, false"
  })
  void multipleOfIsExact(String property, BigDecimal value, boolean valid) {
    assertThat(isValid(property, value)).isEqualTo(valid);
  }

  @Test
  void oneOfComparesNumbersByValueAndStringsByText() {
    assertThat(isValid("size", new BigDecimal("2.50"))).isTrue();
    assertThat(isValid("size", 2)).isFalse();
    assertThat(isValid("size", "2.5")).isTrue();
    assertThat(isValid("size", "2.50")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"price", "size"})
  void nullIsValidAndInfinityIsNot(String property) {
    assertThat(isValid(property, null)).isTrue();
    assertThat(isValid(property, Double.POSITIVE_INFINITY)).isFalse();
  }

  @Test
  void presentTakesNullButNotAbsence() {
    assertThat(isValid("note", JsonNullable.of(null))).isTrue();
    assertThat(isValid("note", JsonNullable.undefined())).isFalse();
    assertThat(isValid("note", null)).isFalse();
  }

  private static boolean isValid(String property, Object value) {
    return VALIDATION.getValidator().validateValue(Order.class, property, value).isEmpty();
  }
}
