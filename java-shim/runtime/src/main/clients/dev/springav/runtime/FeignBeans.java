package dev.springav.runtime;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** Spring Cloud applies each {@code Capability} bean to the Feign clients that it builds. */
@Import(ApplicationJson.class)
@SpringAvGenerated
class FeignBeans {

  @Bean(ClientFacts.BEAN_PREFIX + "FeignCapability")
  FeignCapability feignCapability(Json json, Environment environment) {
    return new FeignCapability(ClientSettings.ofContract(json, environment));
  }
}
