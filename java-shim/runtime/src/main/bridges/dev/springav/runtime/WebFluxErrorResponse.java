package dev.springav.runtime;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Changes the status inside an error's body along with that of the response. */
@SpringAvGenerated
class WebFluxErrorResponse extends ServerHttpResponseDecorator {

  private final ServerWebExchange exchange;
  private final WebFluxErrorCarrier carrier;

  private WebFluxErrorResponse(ServerWebExchange exchange, WebFluxErrorCarrier carrier) {
    super(exchange.getResponse());
    this.exchange = exchange;
    this.carrier = carrier;
  }

  static ServerWebExchange around(ServerWebExchange exchange, WebFluxErrorCarrier carrier) {
    boolean sendsFiles = exchange.getResponse() instanceof ZeroCopyHttpOutputMessage;
    return exchange
        .mutate()
        .response(
            sendsFiles
                ? new ZeroCopy(exchange, carrier)
                : new WebFluxErrorResponse(exchange, carrier))
        .build();
  }

  @Override
  public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
    return Mono.defer(
        () -> {
          carrier.convertWithoutBody(exchange);
          Integer newer = WebFluxErrorCarrier.originalStatusOf(exchange);
          int older = getStatusCode() == null ? 200 : getStatusCode().value();
          return newer == null || newer == older
              ? super.writeWith(body)
              : super.writeWith(
                  DataBufferUtils.join(body)
                      .map(all -> convert(all, new ProblemText(newer, older))));
        });
  }

  private DataBuffer convert(DataBuffer written, ProblemText problem) {
    String text = written.toString(StandardCharsets.ISO_8859_1);
    DataBufferUtils.release(written);
    byte[] body = problem.convert(text).getBytes(StandardCharsets.ISO_8859_1);
    getHeaders().setContentLength(body.length);
    return bufferFactory().wrap(body);
  }

  /** Keeps the server's own way of sending files. */
  @SpringAvGenerated
  private static final class ZeroCopy extends WebFluxErrorResponse
      implements ZeroCopyHttpOutputMessage {

    ZeroCopy(ServerWebExchange exchange, WebFluxErrorCarrier carrier) {
      super(exchange, carrier);
    }

    @Override
    public Mono<Void> writeWith(Path file, long position, long count) {
      return ((ZeroCopyHttpOutputMessage) getDelegate()).writeWith(file, position, count);
    }
  }
}
