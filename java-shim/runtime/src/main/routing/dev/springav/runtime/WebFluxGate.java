package dev.springav.runtime;

import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What both version filters of WebFlux do with a request for the contract. */
@SpringAvGenerated
final class WebFluxGate implements SmartInitializingSingleton, AopInfrastructureBean {

  private final WebFluxSecurityRules security;
  private final VersionLifecycle lifecycle;
  private final DeprecatedCalls deprecatedCalls;
  private final Supplier<Optional<DefaultVersionResolver>> resolver;
  private final ObjectProvider<HandlerMapping> mappings;

  WebFluxGate(
      WebFluxSecurityRules security,
      VersionLifecycle lifecycle,
      DeprecatedCalls deprecatedCalls,
      ObjectProvider<DefaultVersionResolver> resolvers,
      ObjectProvider<HandlerMapping> mappings) {
    this.mappings = mappings;
    this.security = security;
    this.lifecycle = lifecycle;
    this.deprecatedCalls = deprecatedCalls;
    this.resolver = SingletonSupplier.of(() -> Optional.ofNullable(resolvers.getIfAvailable()));
  }

  /** Two resolvers fail the start, and not the first request. */
  @Override
  public void afterSingletonsInstantiated() {
    resolver.get();
  }

  boolean hasResolver() {
    return resolver.get().isPresent();
  }

  Mono<Optional<ApiVersion>> resolve(ServerWebExchange exchange) {
    return Mono.justOrEmpty(resolver.get())
        .flatMap(each -> each.resolve(exchange))
        .map(Optional::of)
        .defaultIfEmpty(Optional.empty());
  }

  /** Writes the refusal, or else sends {@code routed} down the chain in place of the exchange. */
  Mono<Void> pass(
      Decision decision,
      ServerWebExchange exchange,
      Supplier<ServerWebExchange> routed,
      WebFilterChain chain) {
    RewrittenRequest pinned = decision.pinned;
    if (pinned == null || !security.exist()) {
      return receive(decision, exchange, routed, chain);
    }
    return security
        .permit(exchange, "a path without a version", pinned)
        .flatMap(
            permitted -> permitted ? receive(decision, exchange, routed, chain) : Mono.empty());
  }

  private Mono<Void> receive(
      Decision decision,
      ServerWebExchange exchange,
      Supplier<ServerWebExchange> routed,
      WebFilterChain chain) {
    if (decision.version != null) {
      exchange.getAttributes().put(ApiVersion.ATTRIBUTE, decision.version);
    }
    boolean isDeprecated = lifecycle.receive(decision);
    ServerHttpResponse response = exchange.getResponse();
    // At the last moment, since a handler's own Vary or Link would replace an earlier one.
    response.beforeCommit(
        () -> Mono.fromRunnable(() -> addHeaders(decision, response.getHeaders())));
    Refusal refusal = decision.refusal;
    Mono<Void> answer =
        Mono.defer(
            () ->
                refusal == null
                    ? chain.filter(routed.get())
                    : applyCors(routed.get()).then(Mono.defer(() -> refuse(refusal, response))));
    return isDeprecated ? report(decision, exchange).then(answer) : answer;
  }

  private Mono<?> report(Decision decision, ServerWebExchange exchange) {
    return exchange
        .<Principal>getPrincipal()
        .map(Optional::of)
        .defaultIfEmpty(Optional.empty())
        // Counting a call must not fail it.
        .onErrorReturn(Optional.empty())
        .doOnNext(principal -> deprecatedCalls.report(decision, principal.orElse(null)));
  }

  private static void addHeaders(Decision decision, HttpHeaders headers) {
    decision.addHeaders(
        (name, value) -> {
          if (Decision.isMissing(name, value, headers.getOrEmpty(name))) {
            // The list that a ResponseEntity has left here may be read-only.
            List<String> values = new ArrayList<>(headers.getOrEmpty(name));
            values.add(value);
            headers.put(name, values);
          }
        });
    if (decision.dependsOnCaller) {
      headers.setCacheControl(Decision.UNCACHEABLE);
    }
  }

  /**
   * A mapping applies its CORS settings as it finds a handler. A browser can then read a refusal.
   */
  private Mono<?> applyCors(ServerWebExchange routed) {
    return routed.getRequest().getHeaders().getOrigin() == null
        ? Mono.empty()
        : Flux.fromStream(mappings.orderedStream())
            .concatMap(mapping -> mapping.getHandler(routed))
            .next()
            .onErrorResume(noHandler -> Mono.empty());
  }

  private static Mono<Void> refuse(Refusal refusal, ServerHttpResponse response) {
    if (HttpStatus.FORBIDDEN.equals(response.getStatusCode())) {
      // The CORS settings have rejected the origin.
      return response.setComplete();
    }
    response.setStatusCode(refusal.status);
    response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
    return response.writeWith(Mono.just(response.bufferFactory().wrap(refusal.toProblemJson())));
  }
}
