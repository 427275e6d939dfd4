package dev.springav.runtime;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Keeps the servlet container from parsing a body whose parts are identified by position, because
 * it would drop each part without a name. Other requests go to the application's resolver.
 */
@SpringAvGenerated
final class OrderedPartsResolver implements MultipartResolver {

  private final MultipartResolver delegate;
  private final Iterable<? extends HandlerMapping> mappings;

  OrderedPartsResolver(MultipartResolver delegate, Iterable<? extends HandlerMapping> mappings) {
    this.delegate = delegate;
    this.mappings = mappings;
  }

  @Override
  public boolean isMultipart(HttpServletRequest request) {
    return delegate.isMultipart(request) && !isReadAsBody(request);
  }

  @Override
  public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
    return delegate.resolveMultipart(request);
  }

  @Override
  public void cleanupMultipart(MultipartHttpServletRequest request) {
    delegate.cleanupMultipart(request);
  }

  private boolean isReadAsBody(HttpServletRequest request) {
    try {
      for (HandlerMapping mapping : mappings) {
        HandlerExecutionChain chain = mapping.getHandler(request);
        if (chain != null && chain.getHandler() instanceof HandlerMethod) {
          HandlerMethod handler = (HandlerMethod) chain.getHandler();
          return handler.hasMethodAnnotation(ContractEncoding.class)
              && Arrays.stream(handler.getMethodParameters())
                  .anyMatch(parameter -> parameter.hasParameterAnnotation(RequestBody.class));
        }
      }
      return false;
    } catch (Exception noMatch) {
      // The dispatcher repeats the lookup, and answers with the error.
      return false;
    }
  }
}
