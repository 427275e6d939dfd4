package dev.springav.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import com.networknt.schema.keyword.Keyword;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The keywords that test one value, where the validator's own will not do: it rounds large numbers,
 * knows nothing of uploaded files, and has no limit on its time.
 */
@SpringAvGenerated
final class Assertions {

  private Assertions() {}

  static List<Keyword> keywords() {
    return Arrays.asList(
        ContractKeyword.asserting("type", Assertions::describeTypes, Assertions::hasType),
        ContractKeyword.asserting("forbidden", JsonNodes::textOf, detail -> (value, run) -> false),
        ContractKeyword.asserting(
            "uniqueItems", on -> "must not have an item twice", on -> Assertions::isUnique),
        ContractKeyword.asserting(
            "multipleOf", step -> "must be a multiple of " + plain(step), Assertions::isMultiple),
        ContractKeyword.asserting(
            "enumIgnoringCase",
            all -> "must be one of " + ErrorMessages.quote(all),
            Assertions::isListed),
        ContractKeyword.asserting(
            "matches",
            both -> "must match " + ErrorMessages.quote(JsonNodes.textOf(both.path("pattern"))),
            Assertions::matches),
        bound("minimum", "at least", order -> order >= 0),
        bound("maximum", "at most", order -> order <= 0),
        bound("exclusiveMinimum", "more than", order -> order > 0),
        bound("exclusiveMaximum", "less than", order -> order < 0),
        length("minLength", "at least", order -> order >= 0),
        length("maxLength", "at most", order -> order <= 0));
  }

  /** The names in the argument of {@code type}. */
  static List<String> typesIn(JsonNode argument) {
    List<String> names = new ArrayList<>();
    for (JsonNode name : argument.isArray() ? argument : Collections.singleton(argument)) {
      names.add(JsonNodes.textOf(name));
    }
    return names;
  }

  private static String describeTypes(JsonNode argument) {
    return typesIn(argument).stream()
        .map(name -> name.equals("null") ? name : (name.matches("[aio].*") ? "an " : "a ") + name)
        .collect(Collectors.joining(" or ", "must be ", ""));
  }

  private static BiPredicate<JsonNode, Evaluation> hasType(JsonNode argument) {
    List<String> names = typesIn(argument);
    Set<JsonNodeType> allowed = EnumSet.allOf(JsonNodeType.class);
    allowed.removeIf(type -> !names.contains(nameOf(type)));
    boolean takesIntegers = names.contains("integer");
    return (value, run) -> {
      if (allowed.contains(value.getNodeType())) {
        return true;
      }
      boolean fits =
          takesIntegers
              && (value.isIntegralNumber()
                  || value.isNumber() && value.decimalValue().scale() <= 0);
      if (fits) {
        run.document.respellAsInteger(value);
      }
      return fits;
    };
  }

  static String typeOf(JsonNode value) {
    return nameOf(value.getNodeType());
  }

  private static String nameOf(JsonNodeType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  private static Keyword bound(String name, String words, IntPredicate allows) {
    return ContractKeyword.asserting(
        name,
        limit -> "must be " + words + " " + plain(limit),
        limit -> {
          BigDecimal exact = limit.decimalValue();
          return (value, run) ->
              !value.isNumber() || allows.test(value.decimalValue().compareTo(exact));
        });
  }

  private static BiPredicate<JsonNode, Evaluation> isMultiple(JsonNode argument) {
    BigDecimal step = argument.decimalValue();
    return (value, run) -> {
      if (!value.isNumber()) {
        return true;
      }
      BigDecimal number = value.decimalValue();
      long digits = number.precision() + Math.abs(number.scale());
      run.spend(digits * digits / 2);
      return number.remainder(step).signum() == 0;
    };
  }

  private static String plain(JsonNode number) {
    return number.decimalValue().toPlainString();
  }

  private static Keyword length(String name, String words, IntPredicate allows) {
    return ContractKeyword.asserting(
        name,
        limit -> "must have a length of " + words + " " + limit,
        limit ->
            (value, run) ->
                !JsonNodes.isText(value)
                    || allows.test(Long.compare(run.document.lengthOf(value), limit.longValue())));
  }

  private static BiPredicate<JsonNode, Evaluation> matches(JsonNode argument) {
    Pattern pattern = Pattern.compile(JsonNodes.textOf(argument.path("regex")));
    return (value, run) ->
        !JsonNodes.isText(value) || Evaluation.matches(pattern, JsonNodes.textOf(value));
  }

  private static BiPredicate<JsonNode, Evaluation> isListed(JsonNode values) {
    Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Function<JsonNode, String> key =
        value ->
            JsonNodes.isText(value) ? '"' + JsonNodes.textOf(value) : JsonDocument.canonical(value);
    values.forEach(value -> listed.add(key.apply(value)));
    return (value, run) -> listed.contains(key.apply(value));
  }

  /**
   * Compares texts, since a set of those stays fast even if a caller makes their hash codes equal.
   */
  private static boolean isUnique(JsonNode list, Evaluation run) {
    Set<String> seen = new HashSet<>();
    for (int index = 0; list.isArray() && index < list.size(); index++) {
      String text = JsonDocument.canonical(list.get(index));
      run.spend(text.length());
      if (!seen.add(text)) {
        return false;
      }
    }
    return true;
  }
}
