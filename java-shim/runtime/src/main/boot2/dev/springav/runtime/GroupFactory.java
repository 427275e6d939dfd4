package dev.springav.runtime;

import org.springdoc.core.GroupedOpenApi;
import org.springframework.context.ApplicationContext;

/** Makes the springdoc group of one version. */
@SpringAvGenerated
final class GroupFactory {

  private GroupFactory() {}

  static GroupedOpenApi create(
      String version, String beanSuffix, VersionDocuments documents, ApplicationContext context) {
    return GroupedOpenApi.builder()
        .group(
            VersionGroups.nameOf(
                version, beanSuffix, context.getBeanNamesForType(GroupedOpenApi.class)))
        .pathsToMatch(documents.pathsOf(version))
        .addOpenApiMethodFilter(method -> documents.includes(method, version))
        .addOpenApiCustomiser(document -> documents.describe(document, version))
        .build();
  }
}
