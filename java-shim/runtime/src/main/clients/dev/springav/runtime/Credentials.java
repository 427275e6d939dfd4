package dev.springav.runtime;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.env.PropertyResolver;
import org.springframework.http.HttpHeaders;

/**
 * The credentials that go with every request. Each method adds one security scheme of the contract,
 * if the application has set its properties, such as {@code depot.security.staff.token}.
 */
@SpringAvGenerated
final class Credentials {

  final Map<String, String> headers = new LinkedHashMap<>();
  final Map<String, String> query = new LinkedHashMap<>();
  final List<String> cookies = new ArrayList<>();

  private final PropertyResolver properties;
  private final String prefix;

  Credentials(PropertyResolver properties, String prefix) {
    this.properties = properties;
    this.prefix = prefix;
  }

  Credentials basic(String scheme) {
    property(scheme, "username")
        .map(
            user ->
                HttpHeaders.encodeBasicAuth(
                    user, property(scheme, "password").orElse(""), StandardCharsets.UTF_8))
        .ifPresent(encoded -> headers.put(HttpHeaders.AUTHORIZATION, "Basic " + encoded));
    return this;
  }

  Credentials bearer(String scheme) {
    property(scheme, "token")
        .ifPresent(token -> headers.put(HttpHeaders.AUTHORIZATION, "Bearer " + token));
    return this;
  }

  Credentials headerKey(String scheme, String name) {
    property(scheme, "key").ifPresent(key -> headers.put(name, key));
    return this;
  }

  Credentials queryKey(String scheme, String name) {
    property(scheme, "key").ifPresent(key -> query.put(name, key));
    return this;
  }

  Credentials cookieKey(String scheme, String name) {
    property(scheme, "key").ifPresent(key -> cookies.add(name + "=" + key));
    return this;
  }

  private Optional<String> property(String scheme, String name) {
    return Optional.ofNullable(properties.getProperty(prefix + scheme + "." + name));
  }
}
