package dev.springav.runtime;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** The beans of routing in WebFlux, where the version is not in the path. */
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@Import({WebFluxRoutes.class, StartupReport.class})
@SpringAvGenerated
class WebFluxRouting {

  @Bean(ContractFacts.BEAN_PREFIX + "VersionFilter")
  WebFluxVersionFilter versionFilter(WebFluxRoutes routes) {
    UnmappedRoutes unmapped = new UnmappedRoutes(ContractFacts.API_INTERFACES, routes::ofContract);
    VersionRouter router =
        new VersionRouter(ContractFacts.VERSION_READER, ContractFacts.DEFAULT_VERSION, unmapped);
    return new WebFluxVersionFilter(routes, router, ContractFacts.ROUTING_HEADER);
  }
}
