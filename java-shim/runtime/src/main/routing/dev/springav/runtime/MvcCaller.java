package dev.springav.runtime;

import java.util.Optional;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.HandlerMapping;

/** The caller of the current request in Spring MVC. */
@SpringAvGenerated
final class MvcCaller {

  private MvcCaller() {}

  static Optional<ApiVersion> version() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    if (request == null) {
      return Optional.empty();
    }
    int scope = RequestAttributes.SCOPE_REQUEST;
    return Callers.versionOf(
        request.getAttribute(ApiVersion.ATTRIBUTE, scope),
        request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, scope));
  }
}
