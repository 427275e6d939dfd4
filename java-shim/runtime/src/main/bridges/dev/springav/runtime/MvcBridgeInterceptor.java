package dev.springav.runtime;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * The first interceptor. It starts a bridged call, once Spring has found its route and before
 * anything is bound.
 */
@SpringAvGenerated
final class MvcBridgeInterceptor implements HandlerInterceptor {

  private final BridgedMappings mappings;
  private final MvcCall.Guards guards;

  MvcBridgeInterceptor(
      BridgedMappings mappings, MvcSecurityRules rules, List<HandlerInterceptor> interceptors) {
    this.mappings = mappings;
    this.guards = new MvcCall.Guards(mappings.requests(), rules, interceptors);
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws Exception {
    BridgeCall bridge = mappings.callOf(handler);
    if (bridge == null) {
      return true;
    }
    // A test may run without filters, and the handler has the newer version.
    if (request.getAttribute(ApiVersion.ATTRIBUTE) == null) {
      request.setAttribute(ApiVersion.ATTRIBUTE, bridge.route.called.version);
    }
    request.setAttribute(Bridges.APPLICATION, mappings.context);
    request.setAttribute(Bridges.CALLED_METHOD, bridge.route.called.declared);
    request.setAttribute(Bridges.REACHED_VERSION, bridge.route.controller.version);
    return new MvcCall(bridge, handler, request, response, guards).start();
  }

  @Override
  public void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception failure) {
    MvcCall call = MvcCall.of(request, handler);
    if (call != null) {
      call.end();
    }
  }
}
