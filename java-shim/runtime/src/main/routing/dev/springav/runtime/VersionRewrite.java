package dev.springav.runtime;

import java.util.HashMap;
import java.util.Map;

/** What would differ in a request, apart from its path, if it named another version. */
@SpringAvGenerated
final class VersionRewrite {

  /** Each replaces all values of its name. */
  final Map<String, String> headers = new HashMap<>();

  final Map<String, String> queryParameters = new HashMap<>();
}
