package dev.springav.runtime;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.springframework.web.server.ServerWebExchange;

/** A stand-in for the enum that generation writes from the contract. It is never copied. */
@SpringAvGenerated
public enum ApiVersion {
  V1_0("1.0", "Deprecation", "@1772323200"),
  V2_0("2.0"),
  V3_0("3.0");

  static final String ATTRIBUTE = ApiVersion.class.getName();

  private final String value;
  private final String[] lifecycleHeaders;

  ApiVersion(String value, String... lifecycleHeaders) {
    this.value = value;
    this.lifecycleHeaders = lifecycleHeaders;
  }

  /** Generated for Spring MVC only. */
  public static Optional<ApiVersion> ofCaller() {
    return MvcCaller.version();
  }

  /** Generated for WebFlux only. */
  public static Optional<ApiVersion> ofCaller(ServerWebExchange exchange) {
    return WebFluxCaller.version(exchange);
  }

  public boolean isBefore(ApiVersion other) {
    return compareTo(other) < 0;
  }

  void announceLifecycle(BiConsumer<String, String> headers) {
    for (int index = 0; index < lifecycleHeaders.length; index += 2) {
      headers.accept(lifecycleHeaders[index], lifecycleHeaders[index + 1]);
    }
  }

  @Override
  public String toString() {
    return value;
  }
}
