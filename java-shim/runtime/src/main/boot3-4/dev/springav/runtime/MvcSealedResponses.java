package dev.springav.runtime;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.util.Assert;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Turns the record that a controller or an exception handler returns into a {@code ResponseEntity},
 * which Spring then writes as any other.
 */
@SpringAvGenerated
class MvcSealedResponses implements SmartInitializingSingleton {

  private final ListableBeanFactory beans;

  MvcSealedResponses(ListableBeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public void afterSingletonsInstantiated() {
    ContentNegotiationManager manager =
        beans
            .getBeanProvider(ContentNegotiationManager.class)
            .getIfUnique(ContentNegotiationManager::new);
    for (var adapter : beans.getBeanProvider(RequestMappingHandlerAdapter.class)) {
      MvcNegotiator negotiator = new MvcNegotiator(manager, adapter.getMessageConverters());
      adapter.setReturnValueHandlers(
          before(Objects.requireNonNull(adapter.getReturnValueHandlers()), negotiator));
    }
    beans.getBeanProvider(HandlerExceptionResolver.class).forEach(each -> addTo(each, manager));
  }

  private void addTo(HandlerExceptionResolver resolver, ContentNegotiationManager manager) {
    if (resolver instanceof HandlerExceptionResolverComposite composite) {
      composite.getExceptionResolvers().forEach(each -> addTo(each, manager));
    } else if (resolver instanceof ExceptionHandlerExceptionResolver handlers) {
      MvcNegotiator negotiator = new MvcNegotiator(manager, handlers.getMessageConverters());
      handlers.setReturnValueHandlers(
          before(
              Objects.requireNonNull(handlers.getReturnValueHandlers()).getHandlers(), negotiator));
    }
  }

  private List<HandlerMethodReturnValueHandler> before(
      List<HandlerMethodReturnValueHandler> others, MvcNegotiator negotiator) {
    List<HandlerMethodReturnValueHandler> all = new ArrayList<>(others);
    all.add(
        0,
        new Handler(
            negotiator,
            new HandlerMethodReturnValueHandlerComposite().addHandlers(others),
            beans.getBeanProvider(RecordBridge.class)));
    return all;
  }

  @SpringAvGenerated
  private record Handler(
      MvcNegotiator negotiator,
      HandlerMethodReturnValueHandler others,
      ObjectProvider<RecordBridge> bridge)
      implements HandlerMethodReturnValueHandler {

    @Override
    public boolean supportsReturnType(MethodParameter type) {
      return SealedResponse.class.isAssignableFrom(type.getParameterType());
    }

    @Override
    public void handleReturnValue(
        @Nullable Object value,
        MethodParameter type,
        ModelAndViewContainer container,
        NativeWebRequest request)
        throws Exception {
      if (!(value instanceof SealedResponse given)) {
        // Spring would answer 200, whatever the contract declares.
        HttpServletResponse written = request.getNativeResponse(HttpServletResponse.class);
        Assert.state(
            written != null && written.isCommitted(),
            () -> type.getExecutable().getName() + " gave no response");
        container.setRequestHandled(true);
        return;
      }
      SealedResponse converted =
          type.hasMethodAnnotation(ExceptionHandler.class)
              ? bridge
                  .getIfAvailable(() -> RecordBridge.NONE)
                  .forCaller(
                      given, name -> request.getAttribute(name, NativeWebRequest.SCOPE_REQUEST))
              : given;
      SealedResponse response = converted == null ? given : converted;
      if (converted != null) {
        request.setAttribute(
            ResponseRecord.CONVERTED_STATUS, response.status(), NativeWebRequest.SCOPE_REQUEST);
      }
      ResponseRecord declared = ResponseRecord.of(response.getClass());
      others.handleReturnValue(
          negotiator.prepare(declared.entityOf(response), declared.mediaTypes, request),
          new EntityResult(type, declared.bodyType()),
          container,
          request);
    }
  }
}
