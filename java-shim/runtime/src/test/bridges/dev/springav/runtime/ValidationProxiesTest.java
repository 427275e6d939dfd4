package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.util.ClassUtils;
import org.springframework.validation.beanvalidation.MethodValidationInterceptor;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;

class ValidationProxiesTest {

  interface Api {
    @Versioned(ApiVersion.V1_0)
    @PostMapping
    void modelAlone(@Valid @RequestBody Object item);

    void plainParameter(@RequestParam("q") String q, @Valid @RequestBody Object item);

    void limitedParameter(
        @Size(max = 3) @RequestParam("q") String q, @Valid @RequestBody Object item);

    void limitsWithinList(
        @RequestParam("q") List<@Min(1) Integer> q, @Valid @RequestBody Object item);

    void listOfModels(@Valid @RequestBody List<Object> items);

    @NotNull
    Object constrainedMethod(@Valid @RequestBody Object item);
  }

  @ParameterizedTest
  @CsvSource({
    "modelAlone,true",
    "plainParameter,true",
    "limitedParameter,false",
    "limitsWithinList,false",
    "listOfModels,false",
    "constrainedMethod,false"
  })
  void aBridgesProxyIsSkippedOnlyIfBindingHasMadeAllItsChecks(String name, boolean skips) {
    assertThat(
            ValidationProxies.isValidatedOnBinding(
                ClassUtils.getMethod(Api.class, name, (Class<?>[]) null)))
        .isEqualTo(skips);
  }

  @Test
  void aProxyWithAnyOtherAdviceIsKept() {
    ProxyFactory factory = new ProxyFactory(new ArrayList<String>());
    assertThat(ValidationProxies.onlyValidates(factory.getProxy())).isFalse();
    factory.addAdvice(new MethodValidationInterceptor());
    assertThat(ValidationProxies.onlyValidates(factory.getProxy())).isTrue();
    factory.addAdvice((MethodInterceptor) MethodInvocation::proceed);
    assertThat(ValidationProxies.onlyValidates(factory.getProxy())).isFalse();
  }
}
