package dev.springav.runtime;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;

/** The beans of an application that serves the contract's own documents. */
@SpringAvGenerated
class SourceDocuments {

  /** Not private, so that an aspect of the application can proxy this bean. */
  protected SourceDocuments() {}

  @Bean(ContractFacts.BEAN_PREFIX + "VersionPicker")
  static BeanPostProcessor versionPicker() {
    return new VersionPicker(ContractFacts.SOURCE_DOCUMENTS);
  }
}
