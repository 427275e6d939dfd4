package dev.springav.runtime;

import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Tells an earlier filter what the version filter will find. */
@SpringAvGenerated
interface WebFluxRouteFinder {

  /**
   * The contract's route that the request is for. Empty if it is for none, will be refused, or fits
   * several alike.
   */
  Mono<Route> routeOf(ServerWebExchange exchange);
}
