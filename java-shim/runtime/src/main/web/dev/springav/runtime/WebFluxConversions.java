package dev.springav.runtime;

import java.util.List;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/** Registers each {@link ParameterConversion} with WebFlux. */
@SpringAvGenerated
class WebFluxConversions implements WebFluxConfigurer {

  private final List<ParameterConversion> conversions;

  WebFluxConversions(List<ParameterConversion> conversions) {
    this.conversions = conversions;
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    conversions.forEach(conversion -> conversion.register(registry));
  }
}
