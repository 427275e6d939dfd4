package dev.springav.runtime;

import java.util.List;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Registers each {@link ParameterConversion} with Spring MVC. */
@SpringAvGenerated
class MvcConversions implements WebMvcConfigurer {

  private final List<ParameterConversion> conversions;

  MvcConversions(List<ParameterConversion> conversions) {
    this.conversions = conversions;
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    conversions.forEach(conversion -> conversion.register(registry));
  }
}
