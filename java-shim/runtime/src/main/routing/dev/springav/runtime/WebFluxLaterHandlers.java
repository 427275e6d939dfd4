package dev.springav.runtime;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.server.PathContainer;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.support.RouterFunctionMapping;
import org.springframework.web.reactive.handler.AbstractUrlHandlerMapping;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The handlers that WebFlux asks after the controllers: static files, Swagger UI, the welcome page
 * and WebSockets. A route such as /{owner}/{repo} would hide them all.
 */
@SpringAvGenerated
final class WebFluxLaterHandlers {

  private final Supplier<List<HandlerMapping>> mappings;

  WebFluxLaterHandlers(Supplier<List<HandlerMapping>> mappings) {
    this.mappings = mappings;
  }

  /** Whether one of them gets the request in place of the API. */
  Mono<Boolean> take(ServerWebExchange exchange, Decision decision) {
    return Flux.fromIterable(mappings.get())
        .concatMap(
            mapping ->
                mapping instanceof AbstractUrlHandlerMapping
                    ? takesByUrl((AbstractUrlHandlerMapping) mapping, exchange, decision)
                    : takesWhenAsked(mapping, exchange, decision))
        .hasElement(true);
  }

  private static Mono<Boolean> takesByUrl(
      AbstractUrlHandlerMapping mapping, ServerWebExchange exchange, Decision decision) {
    PathContainer path = exchange.getRequest().getPath().pathWithinApplication();
    PathPattern best =
        mapping.getHandlerMap().keySet().stream()
            .filter(pattern -> pattern.matches(path))
            .min(PathPattern.SPECIFICITY_COMPARATOR)
            .orElse(null);
    if (best == null) {
      return Mono.just(false);
    }
    Object handler = mapping.getHandlerMap().get(best);
    if (!(handler instanceof ResourceWebHandler)) {
      return Mono.just(decision.yieldsTo(best));
    }
    if (!decision.yieldsToFileAt(path)) {
      return Mono.just(false);
    }
    return StaticFile.requestedBy(String.valueOf(exchange.getRequest().getMethod()), path, best)
        .map(file -> WebFluxFileLookup.has((ResourceWebHandler) handler, file, exchange))
        .orElse(Mono.just(false));
  }

  private static Mono<Boolean> takesWhenAsked(
      HandlerMapping mapping, ServerWebExchange exchange, Decision decision) {
    // Any other mapping does not tell its pattern, and need not be asked about a request that the
    // API can serve.
    boolean tellsPattern =
        mapping instanceof RouterFunctionMapping
            || mapping instanceof RequestMappingInfoHandlerMapping;
    if (!tellsPattern && !decision.yieldsTo(null)) {
      return Mono.just(false);
    }
    WebFluxProbe probe = new WebFluxProbe(exchange);
    return probe
        .isTakenBy(mapping)
        .map(
            taken -> {
              Object pattern =
                  probe.getAttributes().get(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
              return taken
                  && decision.yieldsTo(
                      pattern instanceof PathPattern ? (PathPattern) pattern : null);
            });
  }
}
