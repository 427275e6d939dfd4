package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.observation.Observation;
import org.junit.jupiter.api.Test;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

class VersionTagTest {

  private final Observation.Context context = new Observation.Context();

  private String tagAfter(VersionTag tag, ApiVersion caller, Object handler) {
    tag.addTo(context, name -> ApiVersion.ATTRIBUTE.equals(name) ? caller : null, handler);
    return context.getLowCardinalityKeyValue("api.version").getValue();
  }

  private static HandlerMethod handler(Object controller, String name) {
    return new HandlerMethod(controller, ClassUtils.getMethod(controller.getClass(), name));
  }

  @Test
  void oneContractDoesNotEraseTheTagOfAnother() {
    assertThat(tagAfter(new CallerVersionTag(), null, null)).isEqualTo("none");
    assertThat(tagAfter(new CallerVersionTag(), ApiVersion.V2_0, null)).isEqualTo("2.0");
    assertThat(tagAfter(new CallerVersionTag(), null, null)).isEqualTo("2.0");
  }

  @Test
  void withoutAFilterOnlyTheApisOwnMethodsHaveAVersion() {
    assertThat(tagAfter(new HandlerVersionTag(), null, handler(new Orders(), "docs")))
        .isEqualTo("none");
    assertThat(tagAfter(new HandlerVersionTag(), null, "a router function")).isEqualTo("none");
    assertThat(tagAfter(new HandlerVersionTag(), null, handler(new Orders(), "list")))
        .isEqualTo("3.0");
  }

  interface OrdersApi {
    @GetMapping("/v3.0/orders")
    void list();
  }

  @RequestMapping("/api")
  static class Orders implements OrdersApi {
    @Override
    public void list() {}

    @GetMapping("/v3.0/api-docs")
    public void docs() {}
  }
}
