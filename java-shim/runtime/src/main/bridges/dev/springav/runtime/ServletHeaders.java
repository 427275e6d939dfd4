package dev.springav.runtime;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Reads the headers that the current servlet response has so far. */
@SpringAvGenerated
public final class ServletHeaders {

  private ServletHeaders() {}

  /** Null on a thread that serves no request. */
  public static Collection<String> get(String name) {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    HttpServletResponse response =
        request instanceof ServletRequestAttributes
            ? ((ServletRequestAttributes) request).getResponse()
            : null;
    return response == null ? null : response.getHeaders(name);
  }
}
