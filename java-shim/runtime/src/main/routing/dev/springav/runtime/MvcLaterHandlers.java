package dev.springav.runtime;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.http.server.PathContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.util.pattern.PathPattern;

/**
 * The handlers that Spring MVC asks after the controllers: static files, Swagger UI, view
 * controllers, WebSockets and, on Boot 2, router functions. A route such as /{owner}/{repo} would
 * hide them all.
 */
@SpringAvGenerated
final class MvcLaterHandlers {

  private final Supplier<List<HandlerMapping>> mappings;
  private final Map<String, Optional<PathPattern>> patterns = new ConcurrentHashMap<>();

  MvcLaterHandlers(Supplier<List<HandlerMapping>> mappings) {
    this.mappings = mappings;
  }

  /** Whether one of them gets the request in place of the API. */
  boolean take(HttpServletRequest request, PathContainer path, Decision decision) {
    for (HandlerMapping mapping : mappings.get()) {
      boolean takes =
          mapping instanceof AbstractUrlHandlerMapping
              ? takesByUrl((AbstractUrlHandlerMapping) mapping, request, path, decision)
              : takesWhenAsked(mapping, request, decision);
      if (takes) {
        return true;
      }
    }
    return false;
  }

  private boolean takesByUrl(
      AbstractUrlHandlerMapping mapping,
      HttpServletRequest request,
      PathContainer path,
      Decision decision) {
    Map<PathPattern, Object> fitting = new TreeMap<>(PathPattern.SPECIFICITY_COMPARATOR);
    mapping
        .getHandlerMap()
        .forEach(
            (url, handler) ->
                parse(url)
                    .filter(pattern -> pattern.matches(path))
                    .ifPresent(pattern -> fitting.put(pattern, handler)));
    if (fitting.isEmpty()) {
      // The welcome page is a root handler, which the map does not list.
      return takesWhenAsked(mapping, request, decision);
    }
    PathPattern best = fitting.keySet().iterator().next();
    Object handler = fitting.get(best);
    if (!(handler instanceof ResourceHttpRequestHandler)) {
      return decision.yieldsTo(best);
    }
    return decision.yieldsToFileAt(path)
        && StaticFile.requestedBy(request.getMethod(), path, best)
            .filter(
                file ->
                    MvcFileLookup.has(
                        (ResourceHttpRequestHandler) handler, file, new MvcProbe(request)))
            .isPresent();
  }

  private boolean takesWhenAsked(
      HandlerMapping mapping, HttpServletRequest request, Decision decision) {
    // Any other mapping does not tell its pattern, and need not be asked about a request that the
    // API can serve.
    boolean tellsPattern =
        mapping instanceof RouterFunctionMapping
            || mapping instanceof RequestMappingInfoHandlerMapping;
    if (!tellsPattern && !decision.yieldsTo(null)) {
      return false;
    }
    MvcProbe probe = new MvcProbe(request);
    if (!probe.isTakenBy(mapping)) {
      return false;
    }
    Object pattern = probe.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
    return decision.yieldsTo(pattern == null ? null : Route.parse(pattern.toString()).orElse(null));
  }

  private Optional<PathPattern> parse(String url) {
    return patterns.computeIfAbsent(url, Route::parse);
  }
}
