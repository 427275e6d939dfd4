package dev.springav.runtime;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Has all that may write an error do so to a {@link WebFluxErrorResponse}. Exception handlers, such
 * as Spring Boot's, run outside the filters, so this comes first among both.
 */
@SpringAvGenerated
final class WebFluxErrorWrapping
    implements WebFilter, WebExceptionHandler, PriorityOrdered, AopInfrastructureBean {

  private final WebFluxErrorCarrier carrier;
  private final ObjectProvider<WebExceptionHandler> handlers;

  WebFluxErrorWrapping(WebFluxErrorCarrier carrier, BeanFactory beans) {
    this.carrier = carrier;
    // An injected provider would leave out this bean, which must find its place among the others.
    this.handlers = beans.getBeanProvider(WebExceptionHandler.class);
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  /** The caller's version is not known yet. */
  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    return chain.filter(WebFluxErrorResponse.around(exchange, carrier));
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
    Mono<Void> handled = Mono.error(failure);
    if (!carrier.isOldCall(exchange) || exchange.getResponse().isCommitted()) {
      return handled;
    }
    ServerWebExchange converting = WebFluxErrorResponse.around(exchange, carrier);
    List<WebExceptionHandler> all = handlers.orderedStream().collect(Collectors.toList());
    for (WebExceptionHandler next : all.subList(all.indexOf(this) + 1, all.size())) {
      handled = handled.onErrorResume(thrown -> next.handle(converting, thrown));
    }
    return handled;
  }
}
