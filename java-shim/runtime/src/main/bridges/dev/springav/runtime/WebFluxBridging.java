package dev.springav.runtime;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** The beans that make a bridged call a call to its controller, in WebFlux. */
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@Import({
  WebFluxBridgedMappings.class,
  WebFluxBridgeAdapter.class,
  WebFluxBridgeResults.class,
  WebFluxSecurityRules.class,
  ApiRoutes.class,
  BridgedDocs.class
})
@SpringAvGenerated
class WebFluxBridging {

  @Bean(ContractFacts.BEAN_PREFIX + "BridgeSettings")
  BridgeSettings settings() {
    return BridgeSettings.ofContract();
  }

  @Bean(ContractFacts.BEAN_PREFIX + "BridgeSecurityFilter")
  @ConditionalOnClass(name = {WebFluxSecurityRules.PROXY, WebFluxSecurityFilter.SECURITY_CONTEXT})
  WebFluxSecurityFilter securityFilter(
      WebFluxRouteFinder routes, WebFluxBridgedMappings mappings, WebFluxSecurityRules rules) {
    return new WebFluxSecurityFilter(routes, mappings, rules);
  }
}
