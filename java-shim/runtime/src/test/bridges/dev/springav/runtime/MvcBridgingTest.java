package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.access.ExceptionTranslationFilter;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class MvcBridgingTest {

  private static final String SECURITY = "springSecurityFilterChain";
  private static final String[] ALL_FILTERS = {
    SECURITY, "sampleBridgeSecurityFilter", "sampleVersionFilter"
  };

  private final WebApplicationContextRunner runner =
      new WebApplicationContextRunner()
          .withUserConfiguration(
              MvcPets.Application.class, MvcRouting.class, MvcBridging.class, MvcPets.Pets.class);

  /** Only a pet's owner may see it. */
  private WebApplicationContextRunner secured(RequestMatcher requests) {
    Filter login =
        (request, response, chain) -> {
          String user = ((HttpServletRequest) request).getHeader("User");
          SecurityContextHolder.getContext()
              .setAuthentication(user == null ? null : new TestingAuthenticationToken(user, ""));
          chain.doFilter(request, response);
        };
    Filter rules =
        new AuthorizationFilter(
            (user, request) ->
                new AuthorizationDecision(
                    !request.getRequestURI().contains("/pets/")
                        || request.getRequestURI().endsWith("/" + user.get().getName())));
    Filter translation =
        new ExceptionTranslationFilter(new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED));
    return runner.withBean(
        SECURITY,
        FilterChainProxy.class,
        () ->
            new FilterChainProxy(
                new DefaultSecurityFilterChain(requests, login, translation, rules)));
  }

  private static MockMvc mvc(WebApplicationContext context, String... filters) {
    Filter[] beans =
        Stream.of(filters).map(name -> context.getBean(name, Filter.class)).toArray(Filter[]::new);
    return MockMvcBuilders.webAppContextSetup(context).addFilters(beans).build();
  }

  private static MockHttpServletRequestBuilder old(String path, String user) {
    MockHttpServletRequestBuilder request = get(path).header("API-Version", "1.0");
    return user == null ? request : request.header("User", user);
  }

  private static List<Integer> statuses(MockMvc mvc, String path) throws Exception {
    List<Integer> statuses = new ArrayList<>();
    for (String user : Arrays.asList(null, "bob", "ann")) {
      statuses.add(mvc.perform(old(path, user)).andReturn().getResponse().getStatus());
    }
    return statuses;
  }

  @Test
  void theReachedRulesHoldWithOrWithoutTheEarlyFilter() {
    secured(request -> true)
        .run(
            context -> {
              assertThat(statuses(mvc(context, ALL_FILTERS), "/api/animals/ann"))
                  .containsExactly(401, 403, 200);
              assertThat(statuses(mvc(context, SECURITY), "/api/animals/ann"))
                  .containsExactly(401, 403, 200);
            });
  }

  @Test
  void aValueThatTheBridgeChangesIsJudgedAgain() {
    secured(request -> true)
        .run(
            context -> {
              MockMvc mvc = mvc(context, ALL_FILTERS);
              assertThat(
                      mvc.perform(old("/api/animals/alias", "alias"))
                          .andReturn()
                          .getResponse()
                          .getStatus())
                  .isEqualTo(403);
            });
  }

  @Test
  void aRouteOutsideEveryChainGetsTheRulesOfTheReachedOne() {
    secured(request -> request.getRequestURI().contains("/pets/"))
        .run(
            context ->
                assertThat(statuses(mvc(context, ALL_FILTERS), "/api/animals/ann"))
                    .containsExactly(401, 403, 200));
  }

  @Test
  void aCallThatSpringSecurityHasNotSeenIsRefusedUnlessNoFilterRuns() {
    secured(request -> true)
        .run(
            context -> {
              assertThat(statuses(mvc(context, "sampleBridgeSecurityFilter"), "/api/animals/ann"))
                  .containsOnly(403);
              assertThat(statuses(mvc(context), "/api/animals/ann")).containsOnly(200);
            });
  }

  @Test
  void anUnknownSecurityFilterRefusesEveryBridgedCall() {
    runner
        .withBean(
            SECURITY,
            Filter.class,
            () -> (request, response, chain) -> chain.doFilter(request, response))
        .run(
            context ->
                assertThat(statuses(mvc(context, ALL_FILTERS), "/api/animals/ann"))
                    .containsOnly(403));
  }

  @Test
  void anOpenRouteHasOnlyItsOwnRules() {
    for (String entry : Arrays.asList("1.0", "1.0 GET /api/animals/{tag}")) {
      secured(request -> true)
          .withPropertyValues("openapi.sample.open-routes[0]=" + entry)
          .run(
              context -> {
                assertThat(statuses(mvc(context, ALL_FILTERS), "/api/animals/ann"))
                    .containsOnly(200);
                assertThat(context.getBean(MvcPets.Application.class).events)
                    .containsOnly("all before", "all after");
              });
    }
  }

  @Test
  void anOpenRouteThatDoesNotExistStopsTheStart() {
    runner
        .withPropertyValues("openapi.sample.open-routes=1.0 GET /animals")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContaining("\"1.0 GET /animals\"")
                    .hasMessageContaining("1.0 GET /api/animals/{tag}"));
  }

  @Test
  void anInterceptorForTheReachedPathRunsOnceAtItsPlace() {
    runner.run(
        context -> {
          mvc(context).perform(old("/shop/api/animals/ann", null).contextPath("/shop"));
          assertThat(context.getBean(MvcPets.Application.class).events)
              .containsExactly(
                  "/shop/api/pets/ann before",
                  "all before",
                  "all after",
                  "/shop/api/pets/ann after");
        });
  }

  @Test
  void interceptorsRunAgainForAPathVariableThatTheBridgeChanges() {
    runner.run(
        context -> {
          mvc(context).perform(old("/api/animals/alias", null));
          assertThat(context.getBean(MvcPets.Application.class).events)
              .containsExactly(
                  "/api/pets/alias before",
                  "all before",
                  "/api/pets/ann before",
                  "all before",
                  "all after",
                  "/api/pets/ann after",
                  "all after",
                  "/api/pets/alias after");
        });
  }

  @Test
  void anAsynchronousResultIsWrittenWithTheControllersStatus() {
    secured(request -> true)
        .run(
            context -> {
              MockMvc mvc = mvc(context, ALL_FILTERS);
              MvcResult started = mvc.perform(old("/api/count", "ann")).andReturn();
              started.getAsyncResult(300_000);
              MockHttpServletResponse response =
                  mvc.perform(asyncDispatch(started)).andReturn().getResponse();
              assertThat(response.getStatus() + " " + response.getContentAsString())
                  .isEqualTo("202 2");
            });
  }

  @Test
  void theControllersMappingNameStaysUnique() {
    runner.run(
        context ->
            assertThat(
                    context
                        .getBean(RequestMappingHandlerMapping.class)
                        .getHandlerMethodsForMappingName("P#find"))
                .hasSize(1));
  }

  @Test
  void routesAreListedWithWhatTheyReach() {
    runner.run(
        context ->
            assertThat(context.getBean(ApiRoutes.class).list())
                .map(Object::toString)
                .containsExactly(
                    "1.0 GET /api/animals/{tag} -> 2.0 GET /api/pets/{name}",
                    "1.0 GET /api/count -> 2.0 GET /api/count",
                    "2.0 GET /api/count",
                    "2.0 GET /api/pets/{name}"));
  }

  @Test
  void anAdviceForTheNewestModelIsNamed() {
    runner
        .withUserConfiguration(MvcPets.Rounding.class)
        .run(
            context -> {
              BridgedMappings mappings = context.getBean(BridgedMappings.class);
              List<BridgedRoute> routes =
                  context
                      .getBean(RequestMappingHandlerMapping.class)
                      .getHandlerMethods()
                      .keySet()
                      .stream()
                      .map(mappings::callOfMapping)
                      .filter(Objects::nonNull)
                      .map(call -> call.route)
                      .collect(Collectors.toList());
              assertThat(
                      MvcBodyAdvices.warnings(
                          ControllerAdviceBean.findAnnotatedBeans(context), routes))
                  .singleElement()
                  .asString()
                  .contains(
                      "Rounding is written for Integer",
                      "older version's model: [1.0 GET /api/count].");
            });
  }

  @Test
  void aBridgeCanBeCalledOutsideARequest() {
    runner.run(
        context ->
            assertThat(context.getBean(MvcPets.OldApi.class).find("ann")).isEqualTo("pet ann"));
  }
}
