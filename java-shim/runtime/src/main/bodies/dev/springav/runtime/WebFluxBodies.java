package dev.springav.runtime;

import org.springframework.context.annotation.Import;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** Registers the {@link WebFluxBodyCodecs}. */
@Import(ApplicationJson.class)
@SpringAvGenerated
class WebFluxBodies implements WebFluxConfigurer {

  private final Json json;

  WebFluxBodies(Json json) {
    this.json = json;
  }

  @Override
  public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
    WebFluxBodyCodecs.register(codecs, ContractFacts.bodyFormats(json));
  }
}
