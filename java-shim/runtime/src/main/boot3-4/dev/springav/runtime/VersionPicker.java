package dev.springav.runtime;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springdoc.core.properties.AbstractSwaggerUiConfigProperties.SwaggerUrl;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Lists each version's OpenAPI document in Swagger UI's picker, which opens the newest. */
@SpringAvGenerated
final class VersionPicker implements BeanPostProcessor, AopInfrastructureBean {

  private final List<SourceDocument> documents;

  /** Oldest first. */
  VersionPicker(List<SourceDocument> documents) {
    this.documents = documents;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof SwaggerUiConfigProperties) {
      addDocuments((SwaggerUiConfigProperties) bean);
    }
    return bean;
  }

  private void addDocuments(SwaggerUiConfigProperties ui) {
    Set<SwaggerUrl> urls =
        ui.getUrls() == null ? new LinkedHashSet<>() : new LinkedHashSet<>(ui.getUrls());
    documents.forEach(
        document -> urls.add(new SwaggerUrl(document.group, document.url, document.label)));
    ui.setUrls(urls);
    if (ui.getUrlsPrimaryName() == null) {
      ui.setUrlsPrimaryName(documents.get(documents.size() - 1).label);
    }
  }
}
