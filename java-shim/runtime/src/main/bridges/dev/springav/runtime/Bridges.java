package dev.springav.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.http.HttpStatus;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ResponseStatusException;

/** Finds the beans that a bridge calls. */
@SpringAvGenerated
public final class Bridges implements AopInfrastructureBean, DisposableBean {

  /** The request attribute with the older API's {@code Method} that a bridged call came in by. */
  static final String CALLED_METHOD = Bridges.class.getName() + ".calledMethod";

  /**
   * The request attribute with the {@code ApiVersion} whose method finally runs for a bridged call.
   */
  static final String REACHED_VERSION = Bridges.class.getName() + ".reachedVersion";

  /** The request attribute with the {@code BeanFactory} that serves a bridged call. */
  public static final String APPLICATION = Bridges.class.getName() + ".application";

  private static final List<String> SECURITY_FILTERS =
      Arrays.asList(
          "springSecurityFilterChain",
          "org.springframework.security.config.annotation.web.reactive"
              + ".WebFluxSecurityConfiguration.WebFilterChainFilter");

  /** Weak, since nothing closes the context of a standalone test. */
  private static final Set<Bridges> RUNNING =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final BeanFactory beans;

  Bridges(BeanFactory beans) {
    this.beans = beans;
    RUNNING.add(this);
  }

  /**
   * Those of all applications in this JVM, for a static method that is called outside a request.
   */
  static List<Bridges> running() {
    return Arrays.asList(RUNNING.toArray(new Bridges[0]));
  }

  @Override
  public void destroy() {
    RUNNING.remove(this);
  }

  /** Stops the application's start if the migration has gaps and no bean fills them. */
  public <M> M migration(Class<M> type) {
    M migration = migrationIfAvailable(type);
    if (migration == null) {
      throw new IllegalStateException(
          "The contract cannot tell how to convert all values between two versions."
              + " Write a bean that decides it: @Component class MyMigration implements "
              + type.getName());
    }
    return migration;
  }

  /** Null if the migration has gaps and no bean fills them. */
  public <M> @Nullable M migrationIfAvailable(Class<M> type) {
    return beans.getBeanProvider(type).getIfAvailable();
  }

  /**
   * The bean of a newer API. It is looked up on first use, and until the application has one,
   * callers get 501.
   */
  public <A> Supplier<A> implementation(Class<A> api) {
    Supplier<A> bean = beanOf(api);
    Supplier<Optional<ControllerEntry>> entry =
        SingletonSupplier.of(
            () ->
                Optional.ofNullable(beans.getBeanProvider(ControllerEntry.class).getIfAvailable()));
    return () -> entry.get().map(each -> each.forThisCall(api, bean.get())).orElseGet(bean);
  }

  private <A> Supplier<A> beanOf(Class<A> api) {
    return SingletonSupplier.of(
        () -> {
          A bean = beans.getBeanProvider(api).getIfAvailable();
          if (bean == null) {
            throw new ResponseStatusException(
                HttpStatus.NOT_IMPLEMENTED, "No bean implements " + api.getSimpleName());
          }
          return api.cast(
              isBridge(AopProxyUtils.ultimateTargetClass(bean))
                  ? withoutProxy(bean)
                  : entered(api, bean));
        });
  }

  /**
   * Whether it is a generated bridge itself, and no class of the application's that extends one.
   */
  static boolean isBridge(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .anyMatch(method -> method.isAnnotationPresent(Reaches.class));
  }

  /** The caller's version has validated the request, so a bridge on the way need not. */
  private static Object withoutProxy(Object bridge) {
    Object target = AopProxyUtils.getSingletonTarget(bridge);
    return target != null && target.getClass().isAnnotationPresent(Bridge.class) ? target : bridge;
  }

  /**
   * Only as a call enters the application's bean are the converted arguments known, so they are
   * checked there.
   */
  private Object entered(Class<?> api, Object bean) {
    ControllerEntry entry = beans.getBeanProvider(ControllerEntry.class).getIfAvailable();
    if (entry == null) {
      Assert.state(
          SECURITY_FILTERS.stream().noneMatch(beans::containsBean),
          "Spring Security's rules cannot be applied to bridged calls, because this application does not run on the web"
              + " stack that its code was generated for. Check the option reactive.");
      return bean;
    }
    InvocationHandler handler = (proxy, method, arguments) -> entry.enter(bean, method, arguments);
    return Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, handler);
  }

  /** A scan would register a bridge beside the controller that is to replace it. */
  @SpringAvGenerated
  static final class NotByScanning implements Condition {

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return false;
    }
  }
}
