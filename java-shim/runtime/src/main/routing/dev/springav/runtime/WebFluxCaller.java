package dev.springav.runtime;

import java.util.Optional;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;

/** The caller of an exchange in WebFlux. */
@SpringAvGenerated
final class WebFluxCaller {

  private WebFluxCaller() {}

  static Optional<ApiVersion> version(ServerWebExchange exchange) {
    return Callers.versionOf(
        exchange.getAttribute(ApiVersion.ATTRIBUTE),
        exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
  }
}
