package dev.springav.runtime;

import java.util.Objects;
import java.util.function.Function;

/** Tags a request with the version that the version filter has settled. */
@SpringAvGenerated
final class CallerVersionTag extends VersionTag {

  @Override
  String versionOf(Function<String, Object> attributes, Object handler) {
    return Objects.toString(attributes.apply(ApiVersion.ATTRIBUTE), null);
  }
}
