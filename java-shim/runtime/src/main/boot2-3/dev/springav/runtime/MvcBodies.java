package dev.springav.runtime;

import java.util.List;
import org.springframework.context.annotation.Import;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Registers the {@link MvcBodyConverter} ahead of Spring's own converters. */
@Import(ApplicationJson.class)
@SpringAvGenerated
class MvcBodies implements WebMvcConfigurer {

  private final Json json;

  MvcBodies(Json json) {
    this.json = json;
  }

  @Override
  public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
    converters.add(0, new MvcBodyConverter(ContractFacts.bodyFormats(json)));
  }
}
