package dev.springav.runtime;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerResultHandler;

/** Converts errors in WebFlux. */
@SpringAvGenerated
class WebFluxErrorBeans {

  @Bean(ContractFacts.BEAN_PREFIX + "ErrorCarrier")
  WebFluxErrorCarrier errorCarrier(Bridges bridges, BeanFactory beans) {
    // An injected provider would leave out the carrier, which must find its place among the others.
    ObjectProvider<HandlerResultHandler> handlers =
        beans.getBeanProvider(HandlerResultHandler.class);
    return new WebFluxErrorCarrier(new ErrorResponses(ContractFacts.errorSteps(bridges)), handlers);
  }
}
