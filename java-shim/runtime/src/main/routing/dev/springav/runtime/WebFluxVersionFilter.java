package dev.springav.runtime;

import java.util.List;
import java.util.function.Function;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Settles the version of a request before WebFlux looks for its handler. Each mapping of the
 * contract demands its version in the routing header, which this filter sets from wherever the
 * request names it.
 */
@SpringAvGenerated
final class WebFluxVersionFilter implements WebFilter, WebFluxRouteFinder, AopInfrastructureBean {

  private final WebFluxRoutes routes;
  private final WebFluxLaterHandlers laterHandlers;
  private final VersionRouter router;
  private final WebFluxGate gate;
  private final String routingHeader;

  WebFluxVersionFilter(
      WebFluxRoutes routes, VersionRouter router, WebFluxGate gate, String routingHeader) {
    this.gate = gate;
    this.routes = routes;
    this.laterHandlers = new WebFluxLaterHandlers(routes::laterMappings);
    this.router = router;
    this.routingHeader = routingHeader;
  }

  @Override
  public Mono<Route> routeOf(ServerWebExchange exchange) {
    return routes
        .matching(exchange)
        // An earlier filter must not ask the resolver, which may need what a later one finds out.
        .filter(matching -> !matching.isEmpty() && !needsResolver(exchange))
        .flatMap(
            matching ->
                decide(exchange, matching)
                    .filter(
                        decision ->
                            decision.refusal == null && decision.route.isUnrivalledAmong(matching)))
        .map(decision -> decision.route);
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    return routes
        .matching(exchange)
        .flatMap(
            matching ->
                matching.isEmpty() ? chain.filter(exchange) : route(exchange, matching, chain));
  }

  private Mono<Void> route(ServerWebExchange exchange, List<Route> matching, WebFilterChain chain) {
    return decide(exchange, matching)
        .map(decision -> apply(decision, exchange, chain))
        .switchIfEmpty(Mono.fromSupplier(() -> chain.filter(pastContract(exchange, matching))))
        .flatMap(Function.identity());
  }

  /** Empty if another handler of the application gets the request. */
  private Mono<Decision> decide(ServerWebExchange exchange, List<Route> matching) {
    RequestHead head = WebFluxRoutes.headOf(exchange.getRequest());
    Mono<Decision> decided =
        needsResolver(exchange)
            ? gate.resolve(exchange)
                .flatMap(
                    resolved ->
                        Mono.justOrEmpty(router.decide(head, matching, resolved.orElse(null))))
            : Mono.justOrEmpty(router.decide(head, matching));
    return decided.filterWhen(
        decision -> laterHandlers.take(exchange, decision).map(taken -> !taken));
  }

  private boolean needsResolver(ServerWebExchange exchange) {
    return gate.hasResolver() && !router.namesVersion(WebFluxRoutes.headOf(exchange.getRequest()));
  }

  /**
   * With the routing header, Spring would stop at the contract's route and never get to the other
   * handler.
   */
  private ServerWebExchange pastContract(ServerWebExchange exchange, List<Route> matching) {
    if (!VersionRouter.selectsAny(
        exchange.getRequest().getHeaders().getFirst(routingHeader), matching)) {
      return exchange;
    }
    return exchange
        .mutate()
        .request(request -> request.headers(headers -> headers.remove(routingHeader)))
        .build();
  }

  private Mono<Void> apply(Decision decision, ServerWebExchange exchange, WebFilterChain chain) {
    String version = String.valueOf(decision.version);
    return gate.pass(
        decision,
        exchange,
        () -> exchange.mutate().request(request -> request.header(routingHeader, version)).build(),
        chain);
  }
}
