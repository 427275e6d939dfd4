package dev.springav.runtime;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;

/** Sets up the validation of parameters in Spring MVC. */
@SpringAvGenerated
class MvcValidation {

  @Bean(ContractFacts.BEAN_PREFIX + "RepeatedConstraints")
  static BeanPostProcessor repeatedConstraints() {
    return new RepeatedConstraints();
  }

  /** Answers an invalid parameter with 400. It runs last, so the application's handlers win. */
  @Bean(ContractFacts.BEAN_PREFIX + "InvalidParameterResolver")
  HandlerExceptionResolver invalidParameterResolver() {
    InvalidParameters invalid = new InvalidParameters(ContractFacts.API_PACKAGE);
    HandlerExceptionResolver byStatus = new ResponseStatusExceptionResolver();
    return (request, response, handler, failure) ->
        invalid
            .asBadRequest(failure)
            .map(badRequest -> byStatus.resolveException(request, response, handler, badRequest))
            .orElse(null);
  }
}
