package dev.springav.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Adds the form's fields to the query parameters of a {@link FormBody} operation, as a servlet
 * container does.
 */
@SpringAvGenerated
class FormAdapter implements HandlerAdapter, Ordered {

  private static final int MAX_FIELD_BYTES = 2 * 1024 * 1024;

  private final Supplier<HandlerAdapter> delegate;
  private final TextFiles textFiles;

  FormAdapter(Supplier<HandlerAdapter> delegate, TextFiles textFiles) {
    this.delegate = delegate;
    this.textFiles = textFiles;
  }

  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public boolean supports(Object handler) {
    return handler instanceof HandlerMethod
        && ((HandlerMethod) handler).hasMethodAnnotation(FormBody.class);
  }

  @Override
  public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
    MultiValueMap<String, String> values = new LinkedMultiValueMap<>();
    exchange.getRequest().getQueryParams().forEach(values::addAll);
    ServerHttpRequest request = new FormRequest(exchange.getRequest(), values);
    return exchange
        .getFormData()
        .doOnNext(fields -> fields.forEach(values::addAll))
        .then(exchange.getMultipartData())
        .flatMapMany(parts -> Flux.fromIterable(parts.values()).concatMapIterable(named -> named))
        .filter(part -> isField(part, ((HandlerMethod) handler).getMethodParameters()))
        .concatMap(part -> textOf(part).doOnNext(text -> values.add(part.name(), text)))
        .onErrorMap(FormAdapter::asClientError)
        .then(
            Mono.defer(
                () -> delegate.get().handle(exchange.mutate().request(request).build(), handler)));
  }

  private boolean isField(Part part, MethodParameter[] parameters) {
    if (part instanceof FilePart) {
      return Arrays.stream(parameters)
          .anyMatch(parameter -> textFiles.readsAsText(parameter, part.name()));
    }
    return Arrays.stream(parameters)
        .map(parameter -> parameter.getParameterAnnotation(RequestPart.class))
        .noneMatch(binding -> binding != null && binding.name().equals(part.name()));
  }

  private static Mono<String> textOf(Part part) {
    if (part instanceof FormFieldPart) {
      return Mono.just(((FormFieldPart) part).value());
    }
    return DataBufferUtils.join(part.content(), MAX_FIELD_BYTES)
        .map(
            buffer -> {
              String text = buffer.toString(StandardCharsets.UTF_8);
              DataBufferUtils.release(buffer);
              return text;
            });
  }

  private static Throwable asClientError(Throwable failure) {
    if (failure instanceof DataBufferLimitException) {
      return new ResponseStatusException(
          HttpStatus.valueOf(413), "The form is too large.", failure);
    }
    return failure instanceof DecodingException || failure instanceof IllegalArgumentException
        ? new ResponseStatusException(HttpStatus.BAD_REQUEST, "The form is malformed.", failure)
        : failure;
  }

  /** Says which uploaded files are read as fields. */
  @SpringAvGenerated
  interface TextFiles {

    boolean readsAsText(MethodParameter parameter, String partName);
  }

  @SpringAvGenerated
  private static final class FormRequest extends ServerHttpRequestDecorator {

    private final MultiValueMap<String, String> parameters;

    FormRequest(ServerHttpRequest request, MultiValueMap<String, String> parameters) {
      super(request);
      this.parameters = parameters;
    }

    @Override
    public MultiValueMap<String, String> getQueryParams() {
      return parameters;
    }
  }
}
