/** Spring Security for the shop: two chains, whose rules all name the newest routes, in each generation's own words. */
import { javaFiles, pathIn, type Variant } from "./shop.ts";

const SECURITY = "org.springframework.security";

const USERS = `User.withUsername("ann").password("p").roles("USER").build(),
  User.withUsername("bob").password("p").roles("ADMIN").build()`;

/** Spring Security's default would store each password anew with bcrypt, which takes most of a test's time. */
export const PLAIN_PASSWORDS = `@Component class PlainPasswords implements ${SECURITY}.crypto.password.PasswordEncoder {
  @Override public String encode(CharSequence password) { return password.toString(); }
  @Override public boolean matches(CharSequence password, String stored) { return stored.contentEquals(password); }
}`;

export function security(variant: Variant): string[] {
  const stack = variant.reactive
    ? ["config.web.server", "web.server", "web.server.util.matcher"]
    : ["config.annotation.web.builders", "web", "web.util.matcher", "provisioning"];
  const imports = [...stack, "core.userdetails", "authorization"].map((name) => `${SECURITY}.${name}`);
  return javaFiles(variant.reactive, variant.boot, imports, [
    PLAIN_PASSWORDS,
    variant.reactive ? webFlux(variant) : mvc(variant),
  ]);
}

/** Java for whether a request names version 3, from expressions for its header and its query parameter. */
function speaksNewest({ strategy }: Variant, header: (name: string) => string, parameter: string): string {
  return {
    path: "true",
    header: `"3".equals(${header("API-Version")})`,
    query: `"3".equals(${parameter})`,
    "media-type": `("" + ${header("Accept")}).contains("version=3")`,
  }[strategy];
}

function mvc(variant: Variant): string {
  const at = (path, version = 3) => `"${pathIn(variant, version, path)}"`;
  const old = variant.boot === 2;
  const match = old ? "mvcMatchers" : "requestMatchers";
  const newest = speaksNewest(variant, (name) => `in.getHeader("${name}")`, 'in.getParameter("version")');
  const decide = (condition) => `access((who, call) -> new AuthorizationDecision(${condition}))`;
  return `@Configuration class Rules {
    @Bean InMemoryUserDetailsManager users() { return new InMemoryUserDetailsManager(${USERS}); }

    @Bean @org.springframework.core.annotation.Order(1) SecurityFilterChain operations(HttpSecurity http) throws Exception {
      Filter gate = (in, out, chain) -> {
        if (((HttpServletRequest) in).getHeader("Ticket") == null) ((HttpServletResponse) out).setStatus(428);
        else chain.doFilter(in, out);
      };
      return http.${old ? "antMatcher" : "securityMatcher"}(${at("/ops/**")}).httpBasic(basic -> {})
          .addFilterAfter(gate, ${SECURITY}.web.access.ExceptionTranslationFilter.class)
          .exceptionHandling(errors -> errors.accessDeniedHandler((in, out, denied) -> { out.setStatus(403); out.setHeader("X-Denied", "ops"); }))
          .${old ? "authorizeRequests" : "authorizeHttpRequests"}(rules -> rules.anyRequest().hasRole("ADMIN")).build();
    }

    @Bean SecurityFilterChain rest(HttpSecurity http) throws Exception {
      return http.csrf(csrf -> csrf.disable()).httpBasic(basic -> {}).authorizeHttpRequests(rules -> rules
          .requestMatchers((RequestMatcher) in -> in.getMethod().equals("OPTIONS") || in.getDispatcherType() == DispatcherType.ERROR).permitAll()
          .${match}(${at("/admin/**")}, ${at("/staff/**", 2)}).hasRole("ADMIN")
          .requestMatchers((RequestMatcher) in -> in.getRequestURI().endsWith(${at("/beta")}) && ${newest}).hasRole("ADMIN")
          .${match}(HttpMethod.DELETE, ${at("/stock")}).hasRole("ADMIN")
          .${match}(${at("/users/{name}")}, ${at("/accounts/{name}")}).${decide('who.get().getName().equals(call.getVariables().get("name"))')}
          .${match}(${at("/keyed")}).${decide('"right".equals(call.getRequest().getHeader("Desk-Key"))')}
          .${match}(${at("/near")}).${decide('new IpAddressMatcher("127.0.0.1").matches(call.getRequest())')}
          .${match}(${at("/far")}).${decide('new IpAddressMatcher("10.0.0.0/8").matches(call.getRequest())')}
          .${match}(${at("/broken")}).access((who, call) -> { throw new IllegalStateException("no directory"); })
          .${match}(${at("/items")}).authenticated()
          .anyRequest().permitAll()).build();
    }
  }`;
}

function webFlux(variant: Variant): string {
  const at = (path, version = 3) => `"${pathIn(variant, version, path)}"`;
  const header = (name) => `call.getExchange().getRequest().getHeaders().getFirst("${name}")`;
  const newest = speaksNewest(variant, header, 'call.getExchange().getRequest().getQueryParams().getFirst("version")');
  const decide = (condition) => `access((who, call) -> Mono.just(new AuthorizationDecision(${condition})))`;
  return `@Configuration class Rules {
    @Bean MapReactiveUserDetailsService users() { return new MapReactiveUserDetailsService(${USERS}); }

    @Bean @org.springframework.core.annotation.Order(1) SecurityWebFilterChain operations(ServerHttpSecurity http) {
      WebFilter gate = (exchange, chain) -> exchange.getRequest().getHeaders().getFirst("Ticket") == null
          ? Mono.fromRunnable(() -> exchange.getResponse().setRawStatusCode(428))
          : chain.filter(exchange);
      return http.securityMatcher(ServerWebExchangeMatchers.pathMatchers(${at("/ops/**")})).httpBasic(basic -> {})
          .addFilterAfter(gate, SecurityWebFiltersOrder.EXCEPTION_TRANSLATION)
          .exceptionHandling(errors -> errors.accessDeniedHandler((exchange, denied) -> Mono.fromRunnable(() -> {
            exchange.getResponse().setRawStatusCode(403);
            exchange.getResponse().getHeaders().set("X-Denied", "ops");
          })))
          .authorizeExchange(rules -> rules.anyExchange().hasRole("ADMIN")).build();
    }

    @Bean SecurityWebFilterChain rest(ServerHttpSecurity http) {
      return http.csrf(csrf -> csrf.disable()).httpBasic(basic -> {}).authorizeExchange(rules -> rules
          .pathMatchers(HttpMethod.OPTIONS).permitAll()
          .pathMatchers(${at("/admin/**")}, ${at("/staff/**", 2)}).hasRole("ADMIN")
          .pathMatchers(${at("/beta")}).access((who, call) -> who.map(user -> user.getName()).defaultIfEmpty("")
              .map(name -> new AuthorizationDecision(name.equals("bob") || !(${newest}))))
          .pathMatchers(HttpMethod.DELETE, ${at("/stock")}).hasRole("ADMIN")
          .pathMatchers(${at("/users/{name}")}, ${at("/accounts/{name}")})
              .access((who, call) -> who.map(user -> user.getName()).defaultIfEmpty("")
                  .map(name -> new AuthorizationDecision(name.equals(call.getVariables().get("name")))))
          .pathMatchers(${at("/keyed")}).${decide(`"right".equals(${header("Desk-Key")})`)}
          .pathMatchers(${at("/near")}).hasIpAddress("127.0.0.1")
          .pathMatchers(${at("/far")}).hasIpAddress("10.0.0.0/8")
          .pathMatchers(${at("/broken")}).access((who, call) -> Mono.error(new IllegalStateException("no directory")))
          .pathMatchers(${at("/items")}).authenticated()
          .anyExchange().permitAll()).build();
    }
  }`;
}
