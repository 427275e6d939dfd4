package dev.springav.runtime;

import java.util.List;
import java.util.function.Function;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Settles the version of a request under routing by path. A request without a prefix, whose caller
 * the resolver pins to a version, goes on with that version's prefix.
 */
@SpringAvGenerated
final class WebFluxPathVersionFilter
    implements WebFilter, WebFluxRouteFinder, AopInfrastructureBean {

  private final WebFluxRoutes routes;
  private final WebFluxLaterHandlers laterHandlers;
  private final PathRouter router;
  private final WebFluxGate gate;

  WebFluxPathVersionFilter(WebFluxRoutes routes, PathRouter router, WebFluxGate gate) {
    this.routes = routes;
    this.laterHandlers = new WebFluxLaterHandlers(routes::laterMappings);
    this.router = router;
    this.gate = gate;
  }

  @Override
  public Mono<Route> routeOf(ServerWebExchange exchange) {
    return routes
        .matching(exchange)
        .filter(
            matching ->
                !matching.isEmpty()
                    && !needsResolver(matching)
                    && matching.get(0).isUnrivalledAmong(matching))
        .map(matching -> matching.get(0));
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    return routes
        .matching(exchange)
        .flatMap(
            matching -> needsResolver(matching) ? byCaller(exchange, matching) : byPath(matching))
        .map(decision -> gate.pass(decision, exchange, () -> moved(exchange, decision), chain))
        .defaultIfEmpty(Mono.defer(() -> chain.filter(exchange)))
        .flatMap(Function.identity());
  }

  private boolean needsResolver(List<Route> matching) {
    return gate.hasResolver() && !router.namesVersion(matching);
  }

  private Mono<Decision> byPath(List<Route> matching) {
    return matching.isEmpty() ? Mono.empty() : Mono.just(router.decide(matching.get(0)));
  }

  /** Empty if another handler of the application gets the request. */
  private Mono<Decision> byCaller(ServerWebExchange exchange, List<Route> matching) {
    RequestHead head = WebFluxRoutes.headOf(exchange.getRequest());
    return routes
        .reachable(exchange, router.candidates(head))
        .flatMap(
            candidates -> {
              if (candidates.isEmpty()) {
                return byPath(matching);
              }
              Mono<Decision> decided =
                  gate.resolve(exchange)
                      .flatMap(
                          resolved ->
                              Mono.justOrEmpty(
                                  router.decide(head, candidates, resolved.orElse(null))));
              // Past a route of the default version, Spring would never get to a later handler.
              return matching.isEmpty()
                  ? decided.filterWhen(
                      decision -> laterHandlers.take(exchange, decision).map(taken -> !taken))
                  : decided;
            });
  }

  private static ServerWebExchange moved(ServerWebExchange exchange, Decision decision) {
    if (decision.pinned == null) {
      return exchange;
    }
    String path = exchange.getRequest().getPath().contextPath().value() + decision.pinned.path;
    return exchange.mutate().request(request -> request.path(path)).build();
  }
}
