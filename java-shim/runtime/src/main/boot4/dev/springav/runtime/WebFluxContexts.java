package dev.springav.runtime;

import org.springframework.boot.web.context.reactive.GenericReactiveWebApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Makes a context that Boot's conditions take for a reactive application's. */
@SpringAvGenerated
final class WebFluxContexts {

  private WebFluxContexts() {}

  static GenericApplicationContext create() {
    return new GenericReactiveWebApplicationContext();
  }
}
