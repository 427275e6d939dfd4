package dev.springav.runtime;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Two versions of an API, a bridge as generation writes it, and an application around them. */
final class MvcPets {

  private MvcPets() {}

  @EnableWebMvc
  static class Application implements WebMvcConfigurer {

    final List<String> events = new ArrayList<>();

    @Bean
    OldApiBridge bridge(BeanFactory beans) {
      return new OldApiBridge(new Bridges(beans));
    }

    @Override
    public void configurePathMatch(PathMatchConfigurer paths) {
      paths.addPathPrefix("/api", Pets.class::equals);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry
          .addInterceptor(new Recorder(events, HttpServletRequest::getRequestURI))
          .addPathPatterns("/api/pets/*");
      registry.addInterceptor(new Recorder(events, request -> "all")).addPathPatterns("/api/**");
    }
  }

  static class Recorder implements HandlerInterceptor {

    private final List<String> events;
    private final Function<HttpServletRequest, String> name;

    Recorder(List<String> events, Function<HttpServletRequest, String> name) {
      this.events = events;
      this.name = name;
    }

    @Override
    public boolean preHandle(
        HttpServletRequest request, HttpServletResponse response, Object handler) {
      return events.add(name.apply(request) + " before");
    }

    @Override
    public void afterCompletion(
        HttpServletRequest request,
        HttpServletResponse response,
        Object handler,
        Exception failure) {
      events.add(name.apply(request) + " after");
    }
  }

  @RestControllerAdvice
  static class Rounding implements ResponseBodyAdvice<Integer> {

    @Override
    public boolean supports(
        MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
      return result.getParameterType() == Integer.class;
    }

    @Override
    public Integer beforeBodyWrite(
        Integer body,
        MethodParameter result,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return body / 10 * 10;
    }
  }

  interface OldApi {
    @Versioned(ApiVersion.V1_0)
    @GetMapping(path = "/animals/{tag}", headers = "API-Version=1.0")
    String find(@PathVariable("tag") String tag);

    @Versioned(ApiVersion.V1_0)
    @GetMapping(path = "/count", headers = "API-Version=1.0")
    Callable<String> count();
  }

  interface NewApi {
    @Versioned(ApiVersion.V2_0)
    @GetMapping(path = "/pets/{name}", headers = "API-Version=2.0")
    String find(@PathVariable("name") String name);

    @Versioned(ApiVersion.V2_0)
    @GetMapping(path = "/count", headers = "API-Version=2.0")
    Callable<Integer> count();
  }

  @Bridge
  static class OldApiBridge implements OldApi {

    private final Supplier<NewApi> next;

    OldApiBridge(Bridges bridges) {
      this.next = bridges.implementation(NewApi.class);
    }

    @Override
    @Reaches(api = NewApi.class, method = "find", parameters = "path.name", from = "path.tag")
    public String find(String tag) {
      return next.get().find(tag.replace("alias", "ann"));
    }

    @Override
    @Reaches(api = NewApi.class, method = "count")
    public Callable<String> count() {
      Callable<Integer> result = next.get().count();
      return () -> result.call().toString();
    }
  }

  @RestController
  static class Pets implements NewApi {

    @Override
    public String find(String name) {
      return "pet " + name;
    }

    @Override
    @ResponseStatus(HttpStatus.ACCEPTED)
    public Callable<Integer> count() {
      return () -> 2;
    }
  }
}
