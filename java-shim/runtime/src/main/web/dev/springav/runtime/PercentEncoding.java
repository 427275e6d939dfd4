package dev.springav.runtime;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.util.UriUtils;

/** Decodes the parts of a request that the server leaves encoded. */
@SpringAvGenerated
final class PercentEncoding {

  private PercentEncoding() {}

  /** Keeps a stray percent sign, which another application's cookie may have. */
  static String decode(String text) {
    return UriUtils.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
  }

  /** Reads each {@code name=value}. The value may be quoted or missing. */
  static MultiValueMap<String, String> decodePairs(Stream<String> pairs) {
    MultiValueMap<String, String> values = new LinkedMultiValueMap<>();
    pairs
        .map(pair -> pair.split("=", 2))
        .forEach(
            pair -> values.add(decode(pair[0]), pair.length > 1 ? decode(unquoted(pair[1])) : ""));
    return values;
  }

  private static String unquoted(String text) {
    return text.matches("\"[^\"]*\"") ? text.substring(1, text.length() - 1) : text;
  }
}
