// A team's own code around contract.yaml, for any platform.
import type { Boot } from "../harness/index.ts";

export interface Shop {
  readonly boot: Boot;
  readonly versionStrategy: "path" | "header" | "query" | "media-type";
  readonly versionLayout: "plain" | "suffix" | "package";
  readonly reactive?: boolean;
  readonly async?: boolean;
  readonly bridges?: boolean;
  readonly defaultVersion?: "1";
  readonly versionName?: string;
  readonly contextPath?: string;
}

const SECURITY = "org.springframework.security";

const head = ({ boot, reactive }: Shop): string => `package com.acme;
  import org.shop.*;
  import java.time.*;
  import java.util.*;
  import org.springframework.context.annotation.*;
  import org.springframework.http.*;
  import org.springframework.web.bind.annotation.*;
  ${
    reactive
      ? "import org.springframework.web.server.ServerWebExchange; import reactor.core.publisher.Mono;"
      : `import ${boot === 2 ? "javax" : "jakarta"}.servlet.http.HttpServletRequest;`
  }`;

/** Each operation answers with its name and the caller's version, and asks every cache to keep that. */
function controller(shop: Shop, version: number): string {
  const { versionLayout, reactive, async } = shop;
  const suffix = { plain: version === 3 ? "" : `V${version}`, suffix: `v${version}`, package: "" }[versionLayout];
  const api = `org.openapitools.api.${versionLayout === "package" ? `v${version}.` : ""}Shop${suffix}Api`;
  const methods = ["ping", "report", "vault", "ledger", "users", ...(version > 1 ? ["stars"] : [])].map((name) => {
    const cors = name === "report" ? '@CrossOrigin("https://annotated.example") ' : "";
    const answer = `ResponseEntity.ok().header("Cache-Control", "public, max-age=60")
      .body("${name} " + ApiVersion.ofCaller(${reactive ? "exchange" : ""}).get())`;
    if (reactive)
      return `${cors}public Mono<ResponseEntity<String>> ${name}${suffix}(ServerWebExchange exchange) { return Mono.just(${answer}); }`;
    const future = "java.util.concurrent.CompletableFuture";
    return async
      ? `${cors}public ${future}<ResponseEntity<String>> ${name}${suffix}() { return ${future}.completedFuture(${answer}); }`
      : `${cors}public ResponseEntity<String> ${name}${suffix}() { return ${answer}; }`;
  });
  return `${head(shop)}
    @RestController @RequestMapping("/api") @SuppressWarnings("deprecation")
    class Shop${version} implements ${api} { ${methods.join("\n")} }`;
}

/** A user's name ends in the version that they are pinned to. */
const accounts = (shop: Shop): string => `${head(shop)}
  @org.springframework.stereotype.Component
  class Accounts implements DefaultVersionResolver {
    static Optional<ApiVersion> pinOf(java.security.Principal user) {
      return Arrays.stream(ApiVersion.values()).filter(version -> user.getName().endsWith(version.toString())).findFirst();
    }
    ${
      shop.reactive
        ? "public Mono<ApiVersion> resolve(ServerWebExchange exchange) { return exchange.getPrincipal().flatMap(user -> Mono.justOrEmpty(pinOf(user))); }"
        : "public Optional<ApiVersion> resolve(HttpServletRequest request) { return Optional.ofNullable(request.getUserPrincipal()).flatMap(Accounts::pinOf); }"
    }
  }`;

/** The application's clock, which a test sets, and the deprecated calls since it last asked. */
const desk = (shop: Shop): string => `${head(shop)}
  @RestController
  class Desk extends Clock {
    private volatile Instant now = Instant.parse("2026-06-01T00:00:00Z");
    private final List<String> calls = new Vector<>();
    @Override public Instant instant() { return now; }
    @Override public ZoneId getZone() { return ZoneOffset.UTC; }
    @Override public Clock withZone(ZoneId zone) { return this; }
    @GetMapping("/desk/clock") void set(@RequestParam("now") String time) { now = Instant.parse(time); }
    @GetMapping("/desk/calls") List<String> calls() { List<String> taken = new ArrayList<>(calls); calls.clear(); return taken; }
    @org.springframework.context.event.EventListener
    void on(DeprecatedCallEvent call) {
      String user = call.getPrincipal().map(java.security.Principal::getName).orElse("nobody");
      calls.add(user + " " + call.getOperation() + " " + call.getVersion() + (call.isRefused() ? " refused" : ""));
      if (user.equals("clumsy")) throw new IllegalStateException("the listener fails");
    }
  }`;

/** Only an admin may call /admin/**, the vault of version 2, and the ledger of version 3. */
function rules(shop: Shop): string {
  const { boot, reactive, versionStrategy, versionName } = shop;
  const users = ["ann1", "bob2", "eve3", "kim", "clumsy", "root2"].map(
    (name) =>
      `${SECURITY}.core.userdetails.User.withUsername("${name}").password("pw").roles("${name === "root2" ? "ADMIN" : "USER"}").build()`,
  );
  const header = (name: string): string =>
    reactive ? `in.getHeaders().getFirst("${name}")` : `in.getHeader("${name}")`;
  const path = reactive ? "in.getPath().value()" : "in.getRequestURI()";
  const names = (version: number): string =>
    ({
      path: `${path}.contains("/v${version}/")`,
      header: `"${version}".equals(${header(versionName ?? "API-Version")})`,
      query: `"${version}".equals(${reactive ? 'in.getQueryParams().getFirst("version")' : 'in.getParameter("version")'})`,
      "media-type": `String.valueOf(${header("Accept")}).contains("version=${version}")`,
    })[versionStrategy];
  const isGuarded = `(${path}.endsWith("/vault") && ${names(2)} || ${path}.endsWith("/ledger") && ${names(3)})`;
  const result = `${SECURITY}.web.server.util.matcher.ServerWebExchangeMatcher.MatchResult`;
  const beans = reactive
    ? `@Bean ${SECURITY}.core.userdetails.MapReactiveUserDetailsService users() {
        return new ${SECURITY}.core.userdetails.MapReactiveUserDetailsService(${users.join()});
      }
      @Bean ${SECURITY}.web.server.SecurityWebFilterChain chain(${SECURITY}.config.web.server.ServerHttpSecurity http) {
        return http.httpBasic(basic -> {}).authorizeExchange(rules -> rules
            .pathMatchers("/api/admin/**").hasRole("ADMIN")
            .pathMatchers("/api/report", "/api/*/report").permitAll()
            .matchers(exchange -> {
              org.springframework.http.server.reactive.ServerHttpRequest in = exchange.getRequest();
              return ${isGuarded} ? ${result}.match() : ${result}.notMatch();
            }).hasRole("ADMIN")
            .anyExchange().permitAll()).build();
      }`
    : `@Bean ${SECURITY}.core.userdetails.UserDetailsService users() {
        return new ${SECURITY}.provisioning.InMemoryUserDetailsManager(${users.join()});
      }
      @Bean ${SECURITY}.web.SecurityFilterChain chain(${SECURITY}.config.annotation.web.builders.HttpSecurity http) throws Exception {
        return http.httpBasic(basic -> {}).authorizeHttpRequests(rules -> rules
            .${boot === 2 ? "antMatchers" : "requestMatchers"}("/api/admin/**").hasRole("ADMIN")
            .${boot === 2 ? "antMatchers" : "requestMatchers"}("/api/report", "/api/*/report").permitAll()
            .requestMatchers((${SECURITY}.web.util.matcher.RequestMatcher) in -> ${isGuarded}).hasRole("ADMIN")
            .anyRequest().permitAll()).build();
      }`;
  return `${head(shop)}
    @Configuration
    class Rules {
      // Without it, each password is hashed with bcrypt at its first use.
      @Bean @SuppressWarnings("deprecation") ${SECURITY}.crypto.password.PasswordEncoder plain() {
        return ${SECURITY}.crypto.password.NoOpPasswordEncoder.getInstance();
      }
      ${beans}
    }`;
}

/** A mapping for reports, and for the rest the filter of docs/routing.md, whose bean has a name that Spring Security does not look for. */
function cors(shop: Shop): string {
  const web = "org.springframework.web";
  const [filter, source] = shop.reactive
    ? [`${web}.cors.reactive.CorsWebFilter`, `${web}.cors.reactive.UrlBasedCorsConfigurationSource`]
    : [`${web}.filter.CorsFilter`, `${web}.cors.UrlBasedCorsConfigurationSource`];
  const config = shop.reactive ? `${web}.reactive.config` : `${web}.servlet.config.annotation`;
  const butReports = shop.reactive
    ? `@Override public Mono<Void> filter(ServerWebExchange exchange, ${web}.server.WebFilterChain chain) {
        return exchange.getRequest().getPath().value().endsWith("/report") ? chain.filter(exchange) : super.filter(exchange, chain);
      }`
    : `@Override protected boolean shouldNotFilter(HttpServletRequest request) { return request.getRequestURI().endsWith("/report"); }`;
  const configurer = `${config}.${shop.reactive ? "WebFluxConfigurer" : "WebMvcConfigurer"}`;
  return `${head(shop)}
    @Configuration
    class Browsers {
      @Bean ${filter} apiCors() {
        ${web}.cors.CorsConfiguration cors = new ${web}.cors.CorsConfiguration();
        cors.addAllowedOrigin("https://shop.example");
        cors.addAllowedMethod("*");
        cors.addAllowedHeader("*");
        cors.setExposedHeaders(Arrays.asList("Deprecation", "Sunset", "Link", "Retry-After"));
        ${source} paths = new ${source}();
        paths.registerCorsConfiguration("/api/**", cors);
        return new ${filter}(paths) { ${butReports} };
      }
      @Bean ${configurer} reportCors() {
        return new ${configurer}() {
          @Override public void addCorsMappings(${config}.CorsRegistry registry) {
            for (String path : Arrays.asList("/api/report", "/api/*/report")) registry.addMapping(path).allowedOrigins("https://mapped.example");
          }
        };
      }
    }`;
}

/** One request of a test without an application, in 2027, by a caller who is pinned to the given version. */
function standalone(shop: Shop, versions: readonly number[]): string {
  const controllers = versions.map((version) => `new Shop${version}()`).join();
  const test = "org.springframework.test.web";
  const exchange = shop.reactive
    ? `${test}.reactive.server.EntityExchangeResult<String> result = ${test}.reactive.server.WebTestClient
          .bindToController(${controllers}).apply(Standalone.allVersions(resolver, clock, properties))
          .configureClient().responseTimeout(Duration.ofMinutes(5)).build()
          .get().uri("/api/ping").exchange().expectBody(String.class).returnResult();
      return result.getStatus().value() + " " + result.getResponseBody();`
    : `${test}.servlet.MockMvc mvc = ${test}.servlet.setup.MockMvcBuilders.standaloneSetup(${controllers})
          .apply(Standalone.allVersions(resolver, clock, properties)).build();
      ${test}.servlet.MvcResult result = mvc.perform(${test}.servlet.request.MockMvcRequestBuilders.get("/api/ping")).andReturn();
      if (result.getRequest().isAsyncStarted()) result = mvc.perform(${test}.servlet.request.MockMvcRequestBuilders.asyncDispatch(result)).andReturn();
      return result.getResponse().getStatus() + " " + result.getResponse().getContentAsString();`;
  return `${head(shop)}
    public class Alone {
      public String call(String pin) throws Exception {
        DefaultVersionResolver resolver = request -> ${shop.reactive ? "Mono.just" : "Optional.of"}(ApiVersion.valueOf(pin));
        Clock clock = Clock.fixed(Instant.parse("2027-01-01T00:00:00Z"), ZoneOffset.UTC);
        Object properties = new org.springframework.mock.env.MockEnvironment().withProperty("openapi.cornerShop.after-sunset", "gone");
        ${exchange}
      }
    }`;
}

/** A second contract, whose version 1 has ended too, and whose properties are not set. */
export const YARD = `
openapi: 3.0.3
info: { title: Yard, version: "1" }
x-av-versions: { versions: [{ name: "1", sunset: 2020-01-01 }] }
paths:
  /boats:
    get: { operationId: boats, tags: [boats], responses: { "204": { description: None } } }
`;

const boats = (shop: Shop): string => `${head(shop)}
  @RestController @SuppressWarnings("deprecation")
  class Boats implements org.yard.BoatsApi {
    ${
      shop.reactive
        ? "public Mono<ResponseEntity<Void>> boatsv1(ServerWebExchange exchange) { return Mono.just(ResponseEntity.noContent().build()); }"
        : "public ResponseEntity<Void> boatsv1() { return ResponseEntity.noContent().build(); }"
    }
  }`;

export function sourcesOf(shop: Shop): string[] {
  const versions = shop.bridges ? [3] : [1, 2, 3];
  const controllers = versions.map((version) => controller(shop, version));
  return [...controllers, accounts(shop), desk(shop), rules(shop), cors(shop), boats(shop), standalone(shop, versions)];
}
