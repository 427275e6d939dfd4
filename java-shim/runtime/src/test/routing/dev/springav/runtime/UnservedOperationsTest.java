package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.method.HandlerMethod;

class UnservedOperationsTest {

  private final DefaultListableBeanFactory beans = new DefaultListableBeanFactory();

  private List<String> report(Class<?> api, Object... controllers) {
    List<DeclaredOperation> operations =
        DeclaredOperation.allOf(Arrays.asList(api.getName(), "com.acme.LeftOutApi"));
    return new UnservedOperations(beans, Repos.routesOf("", controllers))
        .describe(operations).stream()
            .map(sentence -> sentence.replaceAll("dev\\.springav\\.runtime\\.\\w+\\$", ""))
            .collect(Collectors.toList());
  }

  @Test
  void anImplementedOperationIsNotReported() {
    assertThat(report(Repos.V1Api.class, new Repos.V1Controller())).isEmpty();
  }

  @Test
  void anApiWithoutAControllerIsReportedOnce() {
    assertThat(report(Repos.V2Api.class, new Repos.V1Controller()))
        .containsExactly(
            "Version 2.0 does not serve GET /{owner}/{repo} (getRepo), POST /repos (addRepo): no controller implements V2Api.");
  }

  @Test
  void aDefaultMethodServesNothing() {
    assertThat(report(Repos.V2Api.class, new Repos.V2Controller()))
        .containsExactly(
            "Version 2.0 does not serve POST /repos (addRepo): V2Controller only inherits the default of V2Api.");
  }

  @Test
  void aDelegateIsLookedAtInPlaceOfItsController() {
    assertThat(report(PingApi.class, new PingController()))
        .singleElement()
        .asString()
        .endsWith("no bean implements PingDelegate.");
    beans.registerSingleton("delegate", new Silent());
    assertThat(report(PingApi.class, new PingController()))
        .singleElement()
        .asString()
        .endsWith("Silent only inherits the default of PingDelegate.");
    beans.destroySingleton("delegate");
    beans.registerSingleton("delegate", new Answering());
    assertThat(report(PingApi.class, new PingController())).isEmpty();
  }

  @Test
  void aBridgeServesWhatItReaches() {
    Bridged bridged = new Bridged();
    beans.registerSingleton("bridged", bridged);
    Object bridge = new Repos.V1Controller();
    assertThat(report(Repos.V1Api.class, bridge))
        .singleElement()
        .asString()
        .contains("no bean implements the newer API");
    bridged.reached = ClassUtils.getMethod(Repos.V2Api.class, "getRepo");
    assertThat(report(Repos.V1Api.class, bridge))
        .singleElement()
        .asString()
        .contains("a default method of V2Api");
    bridged.reached = ClassUtils.getMethod(Repos.V2Controller.class, "getRepo");
    assertThat(report(Repos.V1Api.class, bridge)).isEmpty();
  }

  interface PingDelegate {
    default void ping() {}
  }

  interface PingApi {
    default PingDelegate getDelegate() {
      return new Silent();
    }

    @Versioned(ApiVersion.V1_0)
    @GetMapping("/ping")
    default void ping() {
      getDelegate().ping();
    }
  }

  static class PingController implements PingApi {}

  static class Silent implements PingDelegate {}

  static class Answering implements PingDelegate {
    @Override
    public void ping() {}
  }

  static class Bridged implements BridgedRoutes {
    Method reached;

    @Override
    public HandlerMethod bridgeOf(Object mapping) {
      return new HandlerMethod(
          new Repos.V1Controller(), ClassUtils.getMethod(Repos.V1Controller.class, "getRepo"));
    }

    @Override
    public Method implementationOf(Object mapping) {
      return reached;
    }
  }
}
