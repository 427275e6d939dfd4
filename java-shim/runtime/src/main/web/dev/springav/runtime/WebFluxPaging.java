package dev.springav.runtime;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.data.web.ReactivePageableHandlerMethodArgumentResolver;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;

/** Binds a {@code Pageable}, with the application's own resolver if it has one. */
@SpringAvGenerated
class WebFluxPaging implements WebFluxConfigurer {

  private final ObjectProvider<ReactivePageableHandlerMethodArgumentResolver> resolver;

  WebFluxPaging(ObjectProvider<ReactivePageableHandlerMethodArgumentResolver> resolver) {
    this.resolver = resolver;
  }

  @Override
  public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
    resolvers.addCustomResolver(
        resolver.getIfUnique(ReactivePageableHandlerMethodArgumentResolver::new));
  }
}
