package dev.springav.runtime;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Lets each {@link OptionalBody} operation match a request without a body. */
@SpringAvGenerated
class MvcOptionalBodies {

  @Bean(ContractFacts.BEAN_PREFIX + "OptionalBodies")
  SmartInitializingSingleton optionalBodies(ObjectProvider<RequestMappingHandlerMapping> mappings) {
    return () -> mappings.forEach(MvcOptionalBodies::allowMissingBodies);
  }

  private static void allowMissingBodies(RequestMappingHandlerMapping mapping) {
    mapping
        .getHandlerMethods()
        .forEach(
            (info, handler) -> {
              if (handler.hasMethodAnnotation(OptionalBody.class)) {
                info.getConsumesCondition().setBodyRequired(false);
              }
            });
  }
}
