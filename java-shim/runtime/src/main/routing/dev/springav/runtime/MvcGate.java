package dev.springav.runtime;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/** What both version filters of Spring MVC do with a request for the contract. */
@SpringAvGenerated
final class MvcGate implements SmartInitializingSingleton, AopInfrastructureBean {

  private static final String RESOLVED = MvcGate.class.getName() + ".resolved";

  private final MvcSecurityRules security;
  private final VersionLifecycle lifecycle;
  private final DeprecatedCalls deprecatedCalls;
  private final Supplier<Optional<DefaultVersionResolver>> resolver;
  private final ObjectProvider<HandlerMapping> mappings;

  MvcGate(
      MvcSecurityRules security,
      VersionLifecycle lifecycle,
      DeprecatedCalls deprecatedCalls,
      ObjectProvider<DefaultVersionResolver> resolvers,
      ObjectProvider<HandlerMapping> mappings) {
    this.mappings = mappings;
    this.security = security;
    this.lifecycle = lifecycle;
    this.deprecatedCalls = deprecatedCalls;
    // Filters are made before the beans that a resolver may need, such as repositories.
    this.resolver = SingletonSupplier.of(() -> Optional.ofNullable(resolvers.getIfAvailable()));
  }

  /** Two resolvers fail the start, and not the first request. */
  @Override
  public void afterSingletonsInstantiated() {
    resolver.get();
  }

  boolean hasResolver() {
    return resolver.get().isPresent();
  }

  /** The resolver is asked once, however often the request is dispatched. */
  @Nullable ApiVersion resolve(HttpServletRequest request) {
    Optional<?> resolved = (Optional<?>) request.getAttribute(RESOLVED);
    if (resolved == null) {
      resolved = resolver.get().flatMap(each -> each.resolve(request));
      request.setAttribute(RESOLVED, resolved);
    }
    return (ApiVersion) resolved.orElse(null);
  }

  /** Writes the refusal, or else sends {@code routed} down the chain in place of the request. */
  void pass(
      Decision decision,
      HttpServletRequest request,
      HttpServletRequest routed,
      HttpServletResponse response,
      FilterChain chain)
      throws ServletException, IOException {
    RewrittenRequest pinned = decision.pinned;
    if (pinned != null && !security.permit(request, response, "a path without a version", pinned)) {
      return;
    }
    HttpServletResponse announced = response;
    // After a forward or an asynchronous result, the caller's version is already noted and
    // announced.
    if (request.getAttribute(ApiVersion.ATTRIBUTE) == null) {
      request.setAttribute(ApiVersion.ATTRIBUTE, decision.version);
      if (lifecycle.receive(decision)) {
        deprecatedCalls.report(decision, request.getUserPrincipal());
      }
      announced = MvcAnnouncedResponse.of(response, decision);
    }
    HttpServletResponse onward = decision.dependsOnCaller ? new Uncacheable(announced) : announced;
    Refusal refusal = decision.refusal;
    if (refusal == null) {
      chain.doFilter(routed, onward);
    } else if (passesCors(routed, response)) {
      response.setStatus(refusal.status.value());
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      response.getOutputStream().write(refusal.toProblemJson());
    }
  }

  /**
   * Applies the CORS settings of the handler that the request would have had, so that a browser can
   * read a refusal. False if they have rejected the origin.
   */
  private boolean passesCors(HttpServletRequest routed, HttpServletResponse response) {
    if (routed.getHeader(HttpHeaders.ORIGIN) == null) {
      return true;
    }
    MvcProbe probe = new MvcProbe(routed);
    try {
      for (HandlerMapping mapping : mappings.orderedStream().toArray(HandlerMapping[]::new)) {
        HandlerExecutionChain found = mapping.getHandler(probe);
        if (found != null) {
          for (HandlerInterceptor each : found.getInterceptorList()) {
            if (each instanceof CorsConfigurationSource) {
              return each.preHandle(probe, response, found.getHandler());
            }
          }
          return true;
        }
      }
      return true;
    } catch (Exception noHandler) {
      return true;
    }
  }

  /** A response that no cache stores, whatever its handler asks for. */
  @SpringAvGenerated
  private static final class Uncacheable extends HttpServletResponseWrapper {

    Uncacheable(HttpServletResponse response) {
      super(response);
      response.setHeader(HttpHeaders.CACHE_CONTROL, Decision.UNCACHEABLE);
    }

    @Override
    public void setHeader(String name, String value) {
      if (!HttpHeaders.CACHE_CONTROL.equalsIgnoreCase(name)) {
        super.setHeader(name, value);
      }
    }

    @Override
    public void addHeader(String name, String value) {
      if (!HttpHeaders.CACHE_CONTROL.equalsIgnoreCase(name)) {
        super.addHeader(name, value);
      }
    }
  }
}
