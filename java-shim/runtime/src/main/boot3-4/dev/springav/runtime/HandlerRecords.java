package dev.springav.runtime;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** Takes an exception handler's record through the hooks that a controller's record passes. */
@SpringAvGenerated
final class HandlerRecords implements RecordBridge, AopInfrastructureBean {

  /** By the older sealed interface that each gives, which only one operation has. */
  private final SingletonSupplier<Map<Class<?>, Hook>> hooks;

  HandlerRecords(Bridges bridges) {
    this.hooks = SingletonSupplier.of(() -> hooksOf(ContractFacts.migrations(bridges)));
  }

  private static Map<Class<?>, Hook> hooksOf(List<@Nullable Object> migrations) {
    Map<Class<?>, Hook> found = new HashMap<>();
    for (Object bean : migrations) {
      if (bean != null) {
        ClassUtils.getAllInterfacesAsSet(bean).stream()
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(
                each -> each.getName().startsWith("respondTo") && isSealed(each.getReturnType()))
            .forEach(each -> found.put(each.getReturnType(), new Hook(bean, each)));
      }
    }
    return found;
  }

  private static boolean isSealed(Class<?> type) {
    return SealedResponse.class.isAssignableFrom(type);
  }

  @Override
  public @Nullable SealedResponse forCaller(
      SealedResponse response, Function<String, @Nullable Object> attributes) {
    if (!(attributes.apply(Bridges.CALLED_METHOD) instanceof Method called)) {
      return null;
    }
    ResolvableType result = ResolvableType.forMethodReturnType(called);
    return as((result.hasGenerics() ? result.getGeneric() : result).toClass(), response);
  }

  /** The record as one of the {@code older} interface, or null if no hooks lead there. */
  private @Nullable SealedResponse as(Class<?> older, SealedResponse response) {
    if (isSealed(older) && older.isInstance(response)) {
      return response;
    }
    Hook hook = hooks.obtain().get(older);
    if (hook == null) {
      return null;
    }
    Class<?>[] types = hook.method.getParameterTypes();
    SealedResponse newer = as(types[0], response);
    if (newer == null) {
      return null;
    }
    // The request's arguments are not passed, since binding them may be what failed.
    Object[] arguments = Stream.of(types).map(HandlerRecords::defaultOf).toArray();
    // A step that skips versions takes its converters last.
    if (hook.method.getDeclaringClass().isAssignableFrom(types[types.length - 1])) {
      arguments[types.length - 1] = hook.bean;
    }
    arguments[0] = newer;
    return (SealedResponse) ReflectionUtils.invokeMethod(hook.method, hook.bean, arguments);
  }

  /** Null, or zero or false for a primitive. */
  private static @Nullable Object defaultOf(Class<?> type) {
    return Array.get(Array.newInstance(type, 1), 0);
  }

  @SpringAvGenerated
  private record Hook(Object bean, Method method) {}
}
