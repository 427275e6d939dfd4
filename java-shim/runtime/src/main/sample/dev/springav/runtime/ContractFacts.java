package dev.springav.runtime;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;

/**
 * A stand-in for the class that generation writes from the contract, so that this module compiles.
 * It is never copied. Each member has a fact of the same name in the engine.
 */
@SpringAvGenerated
final class ContractFacts {

  static final String BEAN_PREFIX = "sample";

  // Parameters and bodies

  static final String API_PACKAGE = "dev.springav.runtime";

  static List<EnumParser<?>> enumParsers() {
    return Arrays.asList(
        new EnumParser<>(DayOfWeek.class, text -> DayOfWeek.of(Integer.parseInt(text))));
  }

  static List<BodyFormat> bodyFormats(Json json) {
    return Arrays.asList(new JsonSequenceFormat(json), new TextFormat(json));
  }

  // Routing

  // Documentation

  // Bridges

  static List<ErrorStep> errorSteps(Bridges bridges) {
    return Arrays.asList();
  }

  private ContractFacts() {}
}
