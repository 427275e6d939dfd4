package dev.springav.runtime;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Converts the status and headers of an error without a body, such as a {@code
 * ResponseStatusException}. An advice sees only bodies.
 */
@SpringAvGenerated
final class MvcErrorFilter extends OncePerRequestFilter implements Ordered {

  private final MvcErrorCarrier carrier;

  MvcErrorFilter(MvcErrorCarrier carrier) {
    this.carrier = carrier;
  }

  /** Before Spring Security's filter, which answers for the exceptions of method security. */
  @Override
  public int getOrder() {
    return -101;
  }

  @Override
  protected boolean shouldNotFilterAsyncDispatch() {
    return false;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    chain.doFilter(request, new ConvertingResponse(request, response));
    if (response.getStatus() >= 300 && !response.isCommitted() && !request.isAsyncStarted()) {
      response.setStatus(carrier.convertWithoutBody(request, response, response.getStatus()));
    }
  }

  /** Once {@code sendError} has been called, the status can no longer be changed. */
  @SpringAvGenerated
  private final class ConvertingResponse extends HttpServletResponseWrapper {

    private final HttpServletRequest request;

    ConvertingResponse(HttpServletRequest request, HttpServletResponse response) {
      super(response);
      this.request = request;
    }

    @Override
    public void sendError(int status) throws IOException {
      super.sendError(carrier.convertWithoutBody(request, this, status));
    }

    @Override
    public void sendError(int status, String message) throws IOException {
      super.sendError(carrier.convertWithoutBody(request, this, status), message);
    }
  }
}
