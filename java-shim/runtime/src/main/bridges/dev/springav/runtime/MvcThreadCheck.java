package dev.springav.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * Where the reached path needs a computed value, its rules are judged as the call enters the
 * controller. A hook that goes on in a thread without the request would escape that.
 */
@SpringAvGenerated
final class MvcThreadCheck {

  private MvcThreadCheck() {}

  /** Refuses each call of {@code next} on a thread that does not know the request. */
  static <A> A around(Class<A> api, A next, MvcCall call) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() != Object.class && MvcCall.current() == null) {
            LogFactory.getLog(SecurityChain.class)
                .error(
                    "Refused a call to "
                        + call.bridge.route
                        + ", because the rules of the route that it reaches cannot be judged:"
                        + " its path needs a computed value, and a hook goes on in another thread");
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
          }
          return ControllerEntry.invoke(next, method, arguments);
        };
    return api.cast(Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, handler));
  }
}
