package dev.springav.runtime;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** The beans that make a bridged call a call to its controller, in Spring MVC. */
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Import({
  MvcBridgedMappings.class,
  MvcBridgeAdapter.class,
  MvcBridgeExceptions.class,
  MvcSecurityRules.class,
  ApiRoutes.class,
  BridgedDocs.class
})
@SpringAvGenerated
class MvcBridging {

  @Bean(ContractFacts.BEAN_PREFIX + "BridgeSettings")
  BridgeSettings settings() {
    return BridgeSettings.ofContract();
  }

  @Bean(ContractFacts.BEAN_PREFIX + "BridgeSecurityFilter")
  @ConditionalOnClass(name = MvcSecurityRules.PROXY)
  MvcSecurityFilter securityFilter(
      MvcRouteFinder routes, MvcBridgedMappings mappings, MvcSecurityRules rules) {
    return new MvcSecurityFilter(routes, mappings, rules);
  }
}
