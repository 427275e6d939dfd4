package dev.springav.runtime;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/** Registers the {@link FormAdapter}. */
@SpringAvGenerated
class WebFluxForms {

  @Bean(ContractFacts.BEAN_PREFIX + "FormAdapter")
  FormAdapter formAdapter(
      ObjectProvider<RequestMappingHandlerAdapter> adapter,
      ObjectProvider<FormAdapter.TextFiles> textFiles) {
    return new FormAdapter(
        adapter::getObject, textFiles.getIfAvailable(() -> (parameter, name) -> false));
  }
}
