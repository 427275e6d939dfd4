package dev.springav.runtime;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.data.web.PageableHandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Binds a {@code Pageable}, with the application's own resolver if it has one. */
@SpringAvGenerated
class MvcPaging implements WebMvcConfigurer {

  private final ObjectProvider<PageableHandlerMethodArgumentResolver> resolver;

  MvcPaging(ObjectProvider<PageableHandlerMethodArgumentResolver> resolver) {
    this.resolver = resolver;
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(resolver.getIfUnique(PageableHandlerMethodArgumentResolver::new));
  }
}
