package dev.springav.runtime;

import java.util.Collections;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Converts errors in Spring MVC. */
@SpringAvGenerated
class MvcErrorBeans {

  @Bean(ContractFacts.BEAN_PREFIX + "ErrorCarrier")
  MvcErrorCarrier errorCarrier(
      Bridges bridges, ObjectProvider<RequestMappingHandlerAdapter> adapters) {
    return new MvcErrorCarrier(
        new ErrorResponses(ContractFacts.errorSteps(bridges)),
        () ->
            adapters
                .orderedStream()
                .findFirst()
                .map(RequestMappingHandlerAdapter::getMessageConverters)
                .orElse(Collections.emptyList()));
  }
}
