package dev.springav.runtime;

import jakarta.validation.Validator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;

/** Registers the {@link BodyChecker}. */
@SpringAvGenerated
class WebFluxBodyChecks {

  protected WebFluxBodyChecks() {}

  @Bean(ContractFacts.BEAN_PREFIX + "BodyChecker")
  static BodyChecker bodyChecker(ObjectProvider<Validator> validator) {
    return new BodyChecker(validator::getObject);
  }
}
