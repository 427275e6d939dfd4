package com.acme;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openapitools.api.DefaultApiDelegate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;

/** An operation called "echo..." answers with its body, and any other with its arguments by name. */
@Configuration
class BlockingEcho {
  @Bean
  DefaultApiDelegate delegate() {
    Class<?>[] api = {DefaultApiDelegate.class};
    return (DefaultApiDelegate) Proxy.newProxyInstance(getClass().getClassLoader(), api, (proxy, method, arguments) ->
        method.getDeclaringClass() == Object.class
            ? method.invoke(this, arguments)
            : ResponseEntity.ok(answer(method, arguments)));
  }

  private static Object answer(Method method, Object[] arguments) {
    if (method.getName().startsWith("echo")) {
      boolean streams = ResolvableType.forMethodReturnType(method).getGeneric().toClass() == Stream.class;
      return streams ? ((List<?>) arguments[0]).stream() : arguments[0];
    }
    Map<String, Object> received = new LinkedHashMap<>();
    for (int index = 0; index < method.getParameterCount(); index++) {
      Object value = Values.shown(arguments[index]);
      received.compute(method.getParameters()[index].getName(), (name, absent) -> value);
    }
    return received;
  }
}
