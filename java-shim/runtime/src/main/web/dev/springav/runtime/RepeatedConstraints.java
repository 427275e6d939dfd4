package dev.springav.runtime;

import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/**
 * Lets a controller repeat or add constraints on the parameters of an API method. By default,
 * Hibernate Validator fails each request to such a controller.
 */
@SpringAvGenerated
final class RepeatedConstraints implements BeanPostProcessor, AopInfrastructureBean {

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof LocalValidatorFactoryBean) {
      ((LocalValidatorFactoryBean) bean)
          .getValidationPropertyMap()
          .putIfAbsent("hibernate.validator.allow_parameter_constraint_override", "true");
    }
    return bean;
  }
}
