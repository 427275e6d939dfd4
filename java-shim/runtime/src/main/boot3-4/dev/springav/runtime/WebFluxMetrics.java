package dev.springav.runtime;

import io.micrometer.observation.ObservationFilter;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.reactive.HandlerMapping;

/** Adds the version's tag to the observations of WebFlux. */
@SpringAvGenerated
class WebFluxMetrics {

  @Bean(ContractFacts.BEAN_PREFIX + "VersionTag")
  ObservationFilter versionTag(VersionTag tag) {
    return context -> {
      if (context instanceof ServerRequestObservationContext observed) {
        Map<String, Object> attributes = observed.getAttributes();
        tag.addTo(
            context,
            attributes::get,
            attributes.get(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
      }
      return context;
    };
  }
}
