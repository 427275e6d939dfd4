package dev.springav.runtime;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  // Validation

  static final String VALIDATION_RULES = "sample-validation.json";

  static final String MAX_BODY_SIZE_PROPERTY = "openapi.sample.max-body-size";

  static final String RESPONSE_VALIDATION_PROPERTY = "openapi.sample.response-validation";

  // Routing

  static final List<String> VERSIONS = Arrays.asList("1.0", "2.0", "3.0");
  static final List<String> API_INTERFACES =
      Arrays.asList(
          "dev.springav.runtime.Repos$V1Api",
          "dev.springav.runtime.Repos$V2Api",
          "dev.springav.runtime.Repos$V3Api");
  static final String ROUTING_HEADER = "API-Version";
  static final VersionReader VERSION_READER = new HeaderVersionReader("API-Version");
  static final @Nullable ApiVersion DEFAULT_VERSION = null;
  static final String VERSION_NAME = "API-Version";
  static final List<String> STANDALONE_CONFIGURATIONS =
      Arrays.asList("dev.springav.runtime.MvcRouting");
  static final List<String> STANDALONE_CONVERSIONS = Arrays.asList();

  static StandaloneSetup standaloneSetup() {
    return new MvcStandaloneSetup();
  }

  // Lifecycle

  static final String SERVICE = "sample";
  static final List<Schedule> SCHEDULES =
      Arrays.asList(
          Schedule.of("1.0", "2026-03-01T00:00:00Z", ""),
          Schedule.of("2.0", "", ""),
          Schedule.of("3.0", "", ""));
  static final List<ApiVersion> PREVIEWS = Arrays.asList();

  // Documentation

  static final String BASE_PATH = "${openapi.sample.base-path:}";
  static final String DESCRIPTION_FOLDER = "META-INF/spring-av/dev.springav.runtime";
  static final List<VersionGroup> VERSION_GROUPS =
      Arrays.asList(new VersionGroup("1.0", "V10Group"), new VersionGroup("2.0", "V20Group"));
  static final List<SourceDocument> SOURCE_DOCUMENTS =
      Arrays.asList(new SourceDocument("sample-v1.0", "/openapi/sample/v1.0.json", "Sample v1.0"));

  static VersionDocs versionDocs() {
    return new ParameterVersionDocs("header", "API-Version");
  }

  // Bridges

  static final String IMPLEMENTED_SUFFIX = "";
  static final String OPEN_ROUTES_PROPERTY = "openapi.sample.open-routes";

  static List<ErrorStep> errorSteps(Bridges bridges) {
    return Arrays.asList();
  }

  static List<@Nullable Object> migrations(Bridges bridges) {
    return Arrays.asList();
  }

  private ContractFacts() {}
}
