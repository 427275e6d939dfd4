package dev.springav.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import reactor.core.publisher.Mono;

/**
 * An exchange for asking a handler mapping without a trace on the real one. A mapping that finds a
 * handler sets attributes and applies CORS, so the probe has attributes and response headers of its
 * own, and no Origin to reject.
 */
@SpringAvGenerated
final class WebFluxProbe extends ServerWebExchangeDecorator {

  private final Map<String, Object> attributes;
  private final ServerHttpRequest request;

  WebFluxProbe(ServerWebExchange exchange) {
    super(exchange);
    ServerHttpRequest real = exchange.getRequest();
    this.attributes = new ConcurrentHashMap<>(exchange.getAttributes());
    this.request = real.getHeaders().getOrigin() == null ? real : new WithoutOrigin(real);
  }

  /**
   * A mapping that fails, as for a 405, ends Spring's search just as one that has a handler does.
   */
  Mono<Boolean> isTakenBy(HandlerMapping mapping) {
    return Mono.defer(() -> mapping.getHandler(this)).hasElement().onErrorReturn(true);
  }

  @Override
  public Map<String, Object> getAttributes() {
    return attributes;
  }

  @Override
  public ServerHttpRequest getRequest() {
    return request;
  }

  @Override
  public ServerHttpResponse getResponse() {
    return new WithOwnHeaders(super.getResponse());
  }

  @SpringAvGenerated
  private static final class WithoutOrigin extends ServerHttpRequestDecorator {

    private final HttpHeaders headers = new HttpHeaders();

    WithoutOrigin(ServerHttpRequest request) {
      super(request);
      request.getHeaders().forEach(headers::put);
      headers.remove(HttpHeaders.ORIGIN);
    }

    @Override
    public HttpHeaders getHeaders() {
      return headers;
    }
  }

  @SpringAvGenerated
  private static final class WithOwnHeaders extends ServerHttpResponseDecorator {

    private final HttpHeaders headers = new HttpHeaders();

    WithOwnHeaders(ServerHttpResponse response) {
      super(response);
    }

    @Override
    public HttpHeaders getHeaders() {
      return headers;
    }
  }
}
