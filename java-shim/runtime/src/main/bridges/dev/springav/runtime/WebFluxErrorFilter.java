package dev.springav.runtime;

import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Converts the status and headers of an error that no handler returns, such as a {@code
 * ResponseStatusException}.
 */
@SpringAvGenerated
final class WebFluxErrorFilter implements WebFilter, AopInfrastructureBean {

  private final WebFluxErrorCarrier carrier;

  WebFluxErrorFilter(WebFluxErrorCarrier carrier) {
    this.carrier = carrier;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    exchange
        .getResponse()
        .beforeCommit(() -> Mono.fromRunnable(() -> carrier.convertWithoutBody(exchange)));
    return chain.filter(exchange);
  }
}
