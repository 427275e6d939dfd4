package dev.springav.runtime;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerResultHandler;

/** Converts errors in WebFlux. */
@SpringAvGenerated
class WebFluxErrorBeans {

  @Bean(ContractFacts.BEAN_PREFIX + "ErrorCarrier")
  WebFluxErrorCarrier errorCarrier(Bridges bridges, ObjectProvider<HandlerResultHandler> handlers) {
    return new WebFluxErrorCarrier(new ErrorResponses(ContractFacts.errorSteps(bridges)), handlers);
  }
}
