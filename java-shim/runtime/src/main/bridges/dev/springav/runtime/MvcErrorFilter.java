package dev.springav.runtime;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Converts the status and headers of an error without a body, such as a {@code
 * ResponseStatusException}. An advice sees only bodies. It also converts the status that a body
 * spells out.
 */
@SpringAvGenerated
final class MvcErrorFilter extends OncePerRequestFilter implements Ordered, AopInfrastructureBean {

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
    MvcErrorResponse converting = new MvcErrorResponse(request, response, carrier);
    try {
      chain.doFilter(request, converting);
      converting.release();
    } finally {
      converting.abandon();
    }
  }
}
