package dev.springav.runtime;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Invokes the bridge where WebFlux has found the controller's method for an older route. */
@SpringAvGenerated
final class WebFluxBridgeAdapter implements HandlerAdapter, ControllerEntry, Ordered {

  private final BridgedMappings mappings;
  private final WebFluxSecurityRules rules;
  private final Supplier<HandlerAdapter> spring;
  private final Supplier<List<HandlerAdapter>> others;
  private final Method nothing = ClassUtils.getMethod(Nothing.class, "handle");
  private final Map<Object, Object> watchedBridges = new ConcurrentReferenceHashMap<>();

  WebFluxBridgeAdapter(
      BridgedMappings mappings,
      WebFluxSecurityRules rules,
      ObjectProvider<RequestMappingHandlerAdapter> adapters,
      ObjectProvider<HandlerAdapter> all) {
    this.mappings = mappings;
    this.rules = rules;
    this.spring = SingletonSupplier.of(() -> adapters.orderedStream().findFirst().orElse(null));
    this.others =
        SingletonSupplier.of(
            () -> all.orderedStream().filter(each -> each != this).collect(Collectors.toList()));
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public boolean supports(Object handler) {
    return mappings.callOf(handler) != null;
  }

  @Override
  public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
    BridgeCall bridge = Objects.requireNonNull(mappings.callOf(handler));
    Object bean = bridge.route.called.bean();
    WebFluxCall call =
        new WebFluxCall(
            bridge, bridge.handlerFor(bridge.isExtended() ? watched(bean) : bean), exchange);
    if (!rules.exist()) {
      return invoke(call);
    }
    return WebFluxReachedRequest.permit(
            rules, exchange, bridge.route, stop -> mappings.requests().expected(stop, call.called))
        .flatMap(permitted -> permitted ? invoke(call) : Mono.empty());
  }

  private Mono<HandlerResult> invoke(WebFluxCall call) {
    call.exchange.getAttributes().put(Bridges.APPLICATION, mappings.context);
    call.start(mappings.requests());
    Mono<HandlerResult> invoked =
        Mono.defer(() -> adapterOf(call.handler).handle(call.exchange, call.handler))
            .doOnNext(result -> call.binders = result.getBindingContext());
    if (call.bridge.otherModels.isEmpty()) {
      return invoked;
    }
    // Any other result is that of an exception handler, for a @ModelAttribute method that has
    // failed.
    return Flux.fromIterable(call.bridge.otherModels)
        .concatMap(other -> prepare(call, other).map(Optional::of).defaultIfEmpty(Optional.empty()))
        .filter(
            result ->
                !result.isPresent()
                    || !nothing.equals(result.get().getReturnTypeSource().getMethod()))
        .next()
        .map(Mono::justOrEmpty)
        .defaultIfEmpty(invoked)
        .flatMap(Function.identity());
  }

  /** The one that a direct call would get, such as the adapter that reads a form's fields. */
  private HandlerAdapter adapterOf(HandlerMethod handler) {
    for (HandlerAdapter adapter : others.get()) {
      if (adapter.supports(handler)) {
        return adapter;
      }
    }
    return spring.get();
  }

  /**
   * Has Spring run a controller's {@code @ModelAttribute} methods. The result has that controller's
   * binders.
   */
  private Mono<HandlerResult> prepare(WebFluxCall call, ControllerMethods controller) {
    return spring
        .get()
        .handle(
            call.exchange,
            call.bridge.handlerFor(new HandlerMethod(new Nothing(), nothing), controller));
  }

  /**
   * WebFlux chooses exception handlers by the handler alone, so the handler must learn of a failure
   * first.
   */
  private Object watched(Object bridge) {
    return watchedBridges.computeIfAbsent(
        bridge, key -> SubclassProxies.of(bridge, WebFluxBridgeAdapter::watch));
  }

  private static @Nullable Object watch(MethodInvocation invocation) throws Exception {
    WebFluxCall call = WebFluxCall.among(invocation.getArguments());
    Consumer<Throwable> noteFailure =
        call == null ? failure -> {} : call.handler::useExceptionHandlersFor;
    try {
      Object result =
          ControllerEntry.invoke(
              Objects.requireNonNull(invocation.getThis()),
              invocation.getMethod(),
              invocation.getArguments());
      if (result instanceof Mono) {
        return ((Mono<?>) result).doOnError(noteFailure);
      }
      return result instanceof Flux ? ((Flux<?>) result).doOnError(noteFailure) : result;
    } catch (Exception failure) {
      noteFailure.accept(failure);
      throw failure;
    }
  }

  @Override
  public @Nullable Object enter(Object bean, Method method, @Nullable Object[] arguments)
      throws Exception {
    WebFluxCall call = WebFluxCall.among(arguments);
    Stop stop = call == null ? null : call.bridge.route.stopAt(method);
    if (call == null || stop == null) {
      return ControllerEntry.invoke(bean, method, arguments);
    }
    @Nullable Object[] checked = withValidatedBody(call, stop, arguments);
    if (call.bridge.route.open || !rules.exist()) {
      return stop.invoke(checked);
    }
    ReachedRequest reached = mappings.requests().actual(stop, call.called, arguments);
    if (rules.havePermitted(call.exchange, reached)) {
      return stop.invoke(checked);
    }
    Mono<Publisher<?>> result =
        rules
            .permit(call.exchange, call.bridge.route, reached)
            .flatMap(
                permitted ->
                    permitted
                        ? Mono.<Publisher<?>>fromCallable(() -> (Publisher<?>) stop.invoke(checked))
                        : call.abandon());
    return method.getReturnType() == Flux.class
        ? result.flatMapMany(Flux::from)
        : result.flatMap(Mono::from);
  }

  /**
   * As Spring does for a body that it reads: each value, with the controller's validators, and the
   * same exception.
   */
  private @Nullable Object[] withValidatedBody(
      WebFluxCall call, Stop stop, @Nullable Object[] arguments) {
    ValidatedBody declared = stop.body;
    if (declared == null) {
      return arguments;
    }
    ControllerMethods controller = call.bridge.methodsOf(stop.endpoint);
    Mono<BindingContext> binders =
        Mono.defer(
                () ->
                    call.binders != null && controller == call.bridge.binder
                        ? Mono.just(call.binders)
                        : prepare(call, controller).map(HandlerResult::getBindingContext).single())
            .cache();
    Function<Object, Mono<Object>> validate =
        body -> binders.map(context -> validated(body, declared, context, call.exchange));
    @Nullable Object[] checked = arguments.clone();
    int index = declared.parameter.getParameterIndex();
    if (checked[index] instanceof Mono) {
      checked[index] = ((Mono<?>) checked[index]).flatMap(validate);
    } else if (checked[index] instanceof Flux) {
      checked[index] = ((Flux<?>) checked[index]).concatMap(validate);
    }
    return checked;
  }

  private static Object validated(
      Object value, ValidatedBody body, BindingContext binders, ServerWebExchange exchange) {
    WebExchangeDataBinder binder = binders.createDataBinder(exchange, value, body.name);
    binder.validate();
    if (binder.getBindingResult().hasErrors()) {
      throw new WebExchangeBindException(body.parameter, binder.getBindingResult());
    }
    return value;
  }

  /** A handler for which Spring does no more than run {@code @ModelAttribute} methods. */
  @SpringAvGenerated
  static final class Nothing {

    /**
     * With a value, Spring gives a result even where a {@code @ResponseStatus} has handled the
     * response.
     */
    public String handle() {
      return "";
    }
  }
}
