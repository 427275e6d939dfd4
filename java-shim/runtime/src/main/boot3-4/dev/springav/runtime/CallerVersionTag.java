package dev.springav.runtime;

import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import java.util.Objects;
import java.util.function.Function;

/** Tags a request with the version that the version filter has settled. */
@SpringAvGenerated
final class CallerVersionTag extends VersionTag {

  @Override
  String versionOf(Function<String, Object> attributes, Object handler) {
    return Objects.toString(attributes.apply(ApiVersion.ATTRIBUTE), null);
  }

  /** Also spares the tag {@code uri} the check for prefixes, which changes with each version. */
  @Override
  void addTo(Observation.Context context, Function<String, Object> attributes, Object handler) {
    super.addTo(context, attributes, handler);
    KeyValue uri = context.getLowCardinalityKeyValue("uri");
    if (uri != null && uri.getValue().contains(":") && versionOf(attributes, handler) != null) {
      context.addLowCardinalityKeyValue(KeyValue.of("uri", PrefixCheck.removeFrom(uri.getValue())));
    }
  }
}
