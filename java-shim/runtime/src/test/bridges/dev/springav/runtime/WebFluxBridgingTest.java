package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.web.server.MatcherSecurityWebFilterChain;
import org.springframework.security.web.server.WebFilterChainProxy;
import org.springframework.security.web.server.authorization.AuthorizationWebFilter;
import org.springframework.security.web.server.authorization.ExceptionTranslationWebFilter;
import org.springframework.security.web.server.context.SecurityContextServerWebExchangeWebFilter;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatchers;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.EnableWebFlux;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class WebFluxBridgingTest {

  /**
   * Spring Security's filter has no order here, so it comes after the early one, and the adapter
   * must judge.
   */
  private final ReactiveWebApplicationContextRunner runner =
      new ReactiveWebApplicationContextRunner()
          .withUserConfiguration(
              Application.class, WebFluxRouting.class, WebFluxBridging.class, Pets.class);

  private static WebTestClient client(ApplicationContext context) {
    return WebTestClient.bindToApplicationContext(context)
        .configureClient()
        .responseTimeout(Duration.ofMinutes(5))
        .defaultHeader("API-Version", "1.0")
        .build();
  }

  private static int status(WebTestClient.RequestHeadersSpec<?> request, String user) {
    return request.header("User", user).exchange().returnResult(String.class).getStatus().value();
  }

  private static List<Integer> statuses(ApplicationContext context, String path, String... users) {
    return Stream.of(users)
        .map(user -> status(client(context).get().uri(path), user))
        .collect(Collectors.toList());
  }

  @Test
  void theReachedRulesHoldBelowTheControllersBasePath() {
    runner.run(
        context ->
            assertThat(statuses(context, "/api/animals/ann", "", "bob", "ann"))
                .containsExactly(401, 403, 200));
  }

  @Test
  void aValueThatTheBridgeChangesIsJudgedAgainAndNoExceptionHandlerAnswers() {
    runner.run(
        context ->
            assertThat(statuses(context, "/api/animals/alias", "alias")).containsExactly(403));
  }

  @Test
  void anOpenRouteHasOnlyItsOwnRules() {
    runner
        .withPropertyValues("openapi.sample.open-routes=1.0")
        .run(
            context ->
                assertThat(statuses(context, "/api/animals/alias", "", "bob"))
                    .containsExactly(200, 200));
  }

  @Test
  void theControllersValidatorChecksEachConvertedValueOfAHandlerWithoutAResult() {
    runner.run(
        context -> {
          assertThat(
                  status(
                      client(context).post().uri("/api/names").bodyValue(Arrays.asList(1, 2)), ""))
              .isEqualTo(200);
          assertThat(
                  status(
                      client(context).post().uri("/api/names").bodyValue(Arrays.asList(1, 13)), ""))
              .isEqualTo(418);
        });
  }

  @EnableWebFlux
  static class Application {

    @Bean
    OldApiBridge bridge(BeanFactory beans) {
      return new OldApiBridge(new Bridges(beans));
    }

    /** Only a pet's owner may see it. */
    @Bean
    WebFilterChainProxy security() {
      WebFilter login =
          (exchange, chain) -> {
            String user = exchange.getRequest().getHeaders().getFirst("User");
            Mono<Void> rest = chain.filter(exchange);
            return user.isEmpty()
                ? rest
                : rest.contextWrite(
                    ReactiveSecurityContextHolder.withAuthentication(
                        new TestingAuthenticationToken(user, "", "USER")));
          };
      WebFilter rules =
          new AuthorizationWebFilter(
              (user, exchange) -> {
                String path = exchange.getRequest().getPath().value();
                return user.map(known -> path.endsWith("/" + known.getName()))
                    .defaultIfEmpty(false)
                    .map(owns -> new AuthorizationDecision(owns || !path.contains("/pets/")));
              });
      List<WebFilter> filters =
          Arrays.asList(
              login,
              new SecurityContextServerWebExchangeWebFilter(),
              new ExceptionTranslationWebFilter(),
              rules);
      return new WebFilterChainProxy(
          new MatcherSecurityWebFilterChain(ServerWebExchangeMatchers.anyExchange(), filters));
    }
  }

  /** Stands for Bean Validation's annotation, of which Spring reads only the name. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Valid {}

  interface OldApi {
    @Versioned(ApiVersion.V1_0)
    @GetMapping(path = "/animals/{tag}", headers = "API-Version=1.0")
    Flux<String> find(@PathVariable("tag") String tag, ServerWebExchange exchange);

    @Versioned(ApiVersion.V1_0)
    @PostMapping(path = "/names", headers = "API-Version=1.0")
    Mono<Void> name(@Valid @RequestBody Flux<Integer> names, ServerWebExchange exchange);
  }

  interface NewApi {
    @Versioned(ApiVersion.V2_0)
    @GetMapping(path = "/pets/{name}", headers = "API-Version=2.0")
    Flux<String> find(@PathVariable("name") String name, ServerWebExchange exchange);

    @Versioned(ApiVersion.V2_0)
    @PostMapping(path = "/names", headers = "API-Version=2.0")
    Mono<Void> name(@Valid @RequestBody Flux<String> names, ServerWebExchange exchange);
  }

  @Bridge
  static class OldApiBridge implements OldApi {

    private final Supplier<NewApi> next;

    OldApiBridge(Bridges bridges) {
      this.next = bridges.implementation(NewApi.class);
    }

    @Override
    @Reaches(api = NewApi.class, method = "find", parameters = "path.name", from = "path.tag")
    public Flux<String> find(String tag, ServerWebExchange exchange) {
      return next.get().find(tag.replace("alias", "ann"), exchange);
    }

    @Override
    @Reaches(api = NewApi.class, method = "name")
    public Mono<Void> name(Flux<Integer> names, ServerWebExchange exchange) {
      return next.get().name(names.map(String::valueOf), exchange);
    }
  }

  @RestController
  @RequestMapping("/api")
  static class Pets implements NewApi, Validator {

    @Override
    public Flux<String> find(String name, ServerWebExchange exchange) {
      return Flux.just(name);
    }

    @Override
    public Mono<Void> name(Flux<String> names, ServerWebExchange exchange) {
      return names.then();
    }

    @InitBinder("stringFlux")
    void bind(WebDataBinder binder) {
      binder.setValidator(this);
    }

    @Override
    public boolean supports(Class<?> type) {
      return type == String.class;
    }

    @Override
    public void validate(Object name, Errors errors) {
      if ("13".equals(name)) {
        errors.reject("unlucky");
      }
    }

    @ExceptionHandler(RuntimeException.class)
    ResponseEntity<Void> any() {
      return ResponseEntity.status(418).build();
    }
  }
}
