package dev.springav.runtime;

import org.reactivestreams.Publisher;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.util.StreamUtils;
import org.springframework.web.service.invoker.HttpRequestValues;
import org.springframework.web.service.invoker.ReactiveHttpRequestValues;
import reactor.core.publisher.Flux;

/** Also writes a body that is given as a {@code Mono} or a {@code Flux}. */
@SpringAvGenerated
final class ReactiveExchangeResolver extends ExchangeResolver {

  ReactiveExchangeResolver(ClientSettings settings) {
    super(settings);
  }

  @Override
  void writeBody(OutgoingRequest request, HttpRequestValues.Builder values) {
    if (!(request.body instanceof Publisher<?> publisher)) {
      super.writeBody(request, values);
      return;
    }
    ResolvableType element = ResolvableType.forType(request.bodyType).getGeneric();
    if (element.toClass() == Resource.class && request.contentType != null) {
      // Given a resource, Spring would replace the contract's media type with one that fits the
      // file's name.
      Flux<DataBuffer> content = Flux.from(publisher).concatMap(file -> contentOf((Resource) file));
      setPublisher(content, ResolvableType.forClass(DataBuffer.class), values);
    } else {
      setPublisher(publisher, element, values);
    }
  }

  private static Flux<DataBuffer> contentOf(Resource file) {
    return DataBufferUtils.read(
        file, DefaultDataBufferFactory.sharedInstance, StreamUtils.BUFFER_SIZE);
  }

  private static <T> void setPublisher(
      Publisher<T> body, ResolvableType element, HttpRequestValues.Builder values) {
    ParameterizedTypeReference<T> type = ParameterizedTypeReference.forType(element.getType());
    ((ReactiveHttpRequestValues.Builder) values).setBodyPublisher(body, type);
  }
}
