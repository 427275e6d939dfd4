package dev.springav.runtime;

import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Wraps the application's multipart resolver in an {@link OrderedPartsResolver}. */
@SpringAvGenerated
class MvcOrderedParts {

  protected MvcOrderedParts() {}

  @Bean(ContractFacts.BEAN_PREFIX + "OrderedParts")
  static BeanPostProcessor orderedParts(ObjectProvider<RequestMappingHandlerMapping> mappings) {
    return new Wrapper(mappings);
  }

  @SpringAvGenerated
  private static final class Wrapper implements BeanPostProcessor, AopInfrastructureBean {

    private final Iterable<RequestMappingHandlerMapping> mappings;

    Wrapper(Iterable<RequestMappingHandlerMapping> mappings) {
      this.mappings = mappings;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      return bean instanceof MultipartResolver
          ? new OrderedPartsResolver((MultipartResolver) bean, mappings)
          : bean;
    }
  }
}
