package dev.springav.runtime;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Turns the record that a controller or an exception handler gives into a {@code ResponseEntity},
 * which Spring then writes as any other.
 */
@SpringAvGenerated
final class WebFluxSealedResponses extends WebFluxNegotiator {

  private final ObjectProvider<RecordBridge> bridge;

  WebFluxSealedResponses(
      ObjectProvider<HandlerResultHandler> handlers, ObjectProvider<RecordBridge> bridge) {
    super(handlers);
    this.bridge = bridge;
  }

  @Override
  public boolean supports(HandlerResult result) {
    ResolvableType type = result.getReturnType();
    return SealedResponse.class.isAssignableFrom(
        (Mono.class.isAssignableFrom(type.toClass()) ? type.getGeneric() : type).toClass());
  }

  @Override
  public Mono<Void> handleResult(ServerWebExchange exchange, HandlerResult result) {
    Object value = result.getReturnValue();
    Mono<?> later = value instanceof Mono<?> mono ? mono : Mono.justOrEmpty(value);
    return later
        .map(each -> asEntity((SealedResponse) each, result, exchange))
        .switchIfEmpty(Mono.defer(() -> withoutResponse(result, exchange)))
        .flatMap(entity -> write(exchange, entity));
  }

  private HandlerResult asEntity(
      SealedResponse given, HandlerResult result, ServerWebExchange exchange) {
    MethodParameter type = result.getReturnTypeSource();
    SealedResponse converted =
        type.hasMethodAnnotation(ExceptionHandler.class)
            ? bridge
                .getIfAvailable(() -> RecordBridge.NONE)
                .forCaller(given, exchange::getAttribute)
            : given;
    SealedResponse response = converted == null ? given : converted;
    if (converted != null) {
      exchange.getAttributes().put(ResponseRecord.CONVERTED_STATUS, response.status());
    }
    ResponseRecord declared = ResponseRecord.of(response.getClass());
    ResolvableType body = ResolvableType.forType(declared.bodyType());
    Object entity = prepare(declared.entityOf(response), body, declared.mediaTypes, exchange);
    return with(result, entity, new EntityResult(type, declared.bodyType()));
  }

  /** Spring would answer 200 for an empty {@code Mono}, whatever the contract declares. */
  private static Mono<HandlerResult> withoutResponse(
      HandlerResult result, ServerWebExchange exchange) {
    String name = result.getReturnTypeSource().getExecutable().getName();
    return exchange.getResponse().isCommitted()
        ? Mono.empty()
        : Mono.error(new IllegalStateException(name + " gave no response"));
  }
}
