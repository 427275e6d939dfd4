package dev.springav.runtime;

import java.util.stream.Stream;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.StringUtils;

/**
 * Gives each version a document of its own, unless the application has set up springdoc's groups
 * itself.
 */
@SpringAvGenerated
final class VersionGroups implements ImportBeanDefinitionRegistrar {

  private final Environment environment;

  VersionGroups(Environment environment) {
    this.environment = environment;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata importer, BeanDefinitionRegistry registry) {
    if (StringUtils.hasLength(environment.getProperty("springdoc.group-configs[0].group"))) {
      return;
    }
    for (VersionGroup group : ContractFacts.VERSION_GROUPS) {
      registry.registerBeanDefinition(
          ContractFacts.BEAN_PREFIX + group.beanSuffix,
          BeanDefinitionBuilder.rootBeanDefinition(GroupFactory.class, "create")
              .setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR)
              .addConstructorArgValue(group.version)
              .addConstructorArgValue(group.beanSuffix)
              .getBeanDefinition());
    }
  }

  /**
   * "v1.0", or "parcel-v1.0" if another contract of the application has a version of the same name.
   */
  static String nameOf(String version, String beanSuffix, String[] groupBeans) {
    boolean shared = Stream.of(groupBeans).filter(name -> name.endsWith(beanSuffix)).count() > 1;
    return (shared ? ContractFacts.BEAN_PREFIX + "-v" : "v") + version;
  }
}
