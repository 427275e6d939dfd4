package dev.springav.runtime;

import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;

/**
 * The real request, with its caller, address and headers, as if it had been sent to the route that
 * it reaches.
 */
@SpringAvGenerated
final class WebFluxReachedRequest extends ServerHttpRequestDecorator {

  /** A copy, since Spring's builder would change the real request's. */
  private final HttpHeaders headers = new HttpHeaders();

  private WebFluxReachedRequest(ServerHttpRequest real, ReachedRequest reached) {
    super(
        real.mutate().method(HttpMethod.valueOf(reached.method)).uri(uriOf(real, reached)).build());
    real.getHeaders().forEach(headers::put);
    reached.headers.forEach(
        (name, values) -> {
          headers.remove(name);
          values.forEach(value -> headers.add(name, value));
        });
  }

  static ServerWebExchange exchangeOf(ServerWebExchange exchange, ReachedRequest reached) {
    return exchange
        .mutate()
        .request(new WebFluxReachedRequest(exchange.getRequest(), reached))
        .build();
  }

  /** A request that Spring has found its handler for. */
  static CalledRequest called(ServerWebExchange exchange) {
    PathPattern pattern =
        exchange.getRequiredAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
    return called(
        exchange,
        pattern,
        exchange.getRequiredAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE));
  }

  static CalledRequest called(
      ServerWebExchange exchange, PathPattern pattern, Map<String, String> variables) {
    ServerHttpRequest request = exchange.getRequest();
    return new CalledRequest(
        WebFluxRoutes.headOf(request),
        pattern.getPatternString(),
        variables,
        name ->
            // A parameter without "=" has the value null.
            request.getQueryParams().getOrDefault(name, Collections.emptyList()).stream()
                .map(value -> value == null ? "" : value)
                .collect(Collectors.toList()));
  }

  private static URI uriOf(ServerHttpRequest real, ReachedRequest reached) {
    URI uri = real.getURI();
    String origin = uri.getScheme() == null ? "" : uri.getScheme() + "://" + uri.getRawAuthority();
    String query = reached.queryString(uri.getRawQuery());
    return URI.create(
        origin
            + real.getPath().contextPath().value()
            + reached.path
            + (query == null ? "" : "?" + query));
  }

  @Override
  public HttpHeaders getHeaders() {
    return headers;
  }
}
