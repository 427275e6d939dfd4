/** An application for contract.yaml that uses everything by which Spring treats one controller's method specially. */

export interface Variant {
  readonly boot: 2 | 3 | 4;
  readonly reactive: boolean;
  readonly strategy: "path" | "header" | "query" | "media-type";
}

const WEB = "org.springframework.web";

/** Each class is a file of its own. */
export function javaFiles(reactive: boolean, boot: number, imports: readonly string[], classes: readonly string[]) {
  const stack = reactive
    ? ["reactor.core.publisher", `${WEB}.server`, `${WEB}.reactive.config`]
    : [`${boot === 2 ? "javax" : "jakarta"}.servlet`, `${boot === 2 ? "javax" : "jakarta"}.servlet.http`];
  const packages = [
    ...["java.util", "java.lang.annotation", "org.openapitools.api", "org.openapitools.model"],
    ...["org.openapitools.configuration.shop", "org.springframework.context.annotation", "org.springframework.http"],
    ...["org.springframework.stereotype", `${WEB}.bind`, `${WEB}.bind.annotation`, `${WEB}.method`],
    ...stack,
    ...imports,
  ];
  const head = `package com.acme;\n${packages.map((name) => `import ${name}.*;`).join("\n")}\n`;
  return classes.map((text) => head + text.replace(/ (class|@interface) /, "\n$1 "));
}

/** A method that answers with the text of `expression`. */
export function textMethod(reactive: boolean, name: string, parameters = "", expression = `"${name.slice(0, -2)}"`) {
  const all = [parameters, reactive && "ServerWebExchange exchange"].filter(Boolean).join(", ");
  return reactive
    ? `@Override public Mono<ResponseEntity<String>> ${name}(${all}) { return Mono.fromCallable(() -> ResponseEntity.ok(${expression})); }`
    : `@Override public ResponseEntity<String> ${name}(${all}) { return ResponseEntity.ok(${expression}); }`;
}

/** The path of a route in a version, as the controllers map it. */
export function pathIn({ strategy }: Variant, version: number, path: string): string {
  return `/api${strategy === "path" ? `/v${version}` : ""}${path}`;
}

/** With a number that ends in a dot, the request goes on in another thread. */
const LEAVING_HOOK = `@Override public ResponseEntity<String> forwardAccountv1(String number, Shopv2Api next) {
  java.util.function.Supplier<ResponseEntity<String>> call = () -> Migrationv1Tov2.super.forwardAccountv1(number.replace(".", ""), next);
  return !number.endsWith(".") ? call.get() : java.util.concurrent.CompletableFuture.supplyAsync(call)
      .exceptionally(failure -> ResponseEntity.ok(failure.getCause().getMessage())).join();
}`;

const migrations = (reactive: boolean) => [
  `@Component class From1To2 implements Migrationv1Tov2 {
    @Override public String upAccountName(String number) { return number.replace("1", "ann").replace("2", "bob"); }
    ${reactive ? "" : LEAVING_HOOK}
  }`,
  `@Component class From2To3 implements Migrationv2Tov3 {
    @Override public String upItemName(Itemv2 source) { return source.getName(); }
  }`,
];

export function application(variant: Variant): string[] {
  const { boot, reactive } = variant;
  const imports = reactive ? [] : [`${WEB}.servlet`, `${WEB}.servlet.config.annotation`];
  const classes = [
    `@Retention(RetentionPolicy.RUNTIME) @interface Needs { String value(); }`,
    ...migrations(reactive),
    ...controllers(variant),
    ...(reactive ? webFluxLayer(variant) : mvcLayer(variant)),
  ];
  return javaFiles(reactive, boot, imports, classes);
}

function controllers({ reactive }: Variant): string[] {
  const text = (name, parameters?, expression?) => textMethod(reactive, name, parameters, expression);
  const setHeader = (name, value) =>
    reactive ? `out.getResponse().getHeaders().add("${name}", ${value});` : `out.addHeader("${name}", ${value});`;
  const out = reactive ? "ServerWebExchange out" : "HttpServletResponse out";
  const plain = ["users", "beta", "open", "export", "near", "far", "status", "broken", "shared"];
  return [
    `@RestController @RequestMapping("/api") class Shop implements Shopv3Api {
      ${plain.map((name) => text(`${name}v3`)).join("\n")}
      @CrossOrigin("https://shop.example") ${text("purgev3")}
      ${text("profilev3", "String name", "name")}
      ${text("accountv3", "String name", "name")}
      ${text("keyedv3", "String key", '"" + key')}
      @Needs("Badge") ${text("payrollv3")}
      ${text("auditv3", "String line", "line")}
      ${text("failv3", "String kind", "fail(kind)")}
      @ResponseStatus(code = HttpStatus.GONE, reason = "closed") ${text("closedv3")}
      ${text("searchv3", "String text", '"[" + text + "]"')}

      @com.fasterxml.jackson.annotation.JsonView(String.class) @Override public ${
        reactive
          ? "Mono<ResponseEntity<Itemv3>> createv3(Mono<Itemv3> item, ServerWebExchange exchange) { return item.map(ResponseEntity::ok); }"
          : "ResponseEntity<Itemv3> createv3(Itemv3 item) { return ResponseEntity.ok(item); }"
      }

      static String fail(String kind) {
        switch (kind) {
          case "own": throw new NoSuchElementException();
          case "scoped": throw new ConcurrentModificationException();
          case "any": throw new EmptyStackException();
          default: return kind;
        }
      }

      @ExceptionHandler ResponseEntity<Faultv3> missing(NoSuchElementException failure, HandlerMethod handler) {
        return ResponseEntity.status(404).header("X-Failed-In", handler.getBeanType().getSimpleName())
            .contentType(MediaType.APPLICATION_JSON).body(new Faultv3().reason("none"));
      }

      @ExceptionHandler(${reactive ? `${WEB}.bind.support.WebExchangeBindException` : "MethodArgumentNotValidException"}.class)
      ResponseEntity<Void> invalid() { return ResponseEntity.status(422).build(); }

      @ModelAttribute void visit(@PathVariable(name = "line", required = false) String line, ${out}) {
        ${setHeader("X-Model", '"shop " + line')}
      }

      @InitBinder void bind(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new org.springframework.beans.propertyeditors.StringTrimmerEditor(false));
        if (binder.getTarget() != null) binder.addValidators(new NoJunk());
      }
    }`,
    `class NoJunk implements org.springframework.validation.Validator {
      @Override public boolean supports(Class<?> type) { return type == Itemv3.class; }
      @Override public void validate(Object item, org.springframework.validation.Errors errors) {
        if ("junk".equals(((Itemv3) item).getName())) errors.reject("junk");
      }
    }`,
    `@RestControllerAdvice(assignableTypes = Shop.class) @org.springframework.core.annotation.Order(1) class ShopAdvice {
      @ExceptionHandler(ConcurrentModificationException.class) ResponseEntity<Void> busy() { return ResponseEntity.status(409).build(); }
    }`,
    `@RestControllerAdvice class LastResort {
      @ExceptionHandler(RuntimeException.class) ResponseEntity<Void> any() { return ResponseEntity.status(503).build(); }
    }`,
    `@RestController @RequestMapping("/api") class NewDesk implements Deskv3Api { ${text("deskv3", "", '"new"')} }`,
    `@RestController @RequestMapping("/api") class OldDesk implements Deskv2Api { ${text("deskv2", "", '"old"')} }`,
    `@RestController @RequestMapping("/api") class Vault implements Vaultv3Api {
      ${text("vaultv3", "String kind", "Shop.fail(kind)")}
      @Needs("Badge") ${text("keysv3")}
      @ExceptionHandler(NoSuchElementException.class) ResponseEntity<Void> missing() { return ResponseEntity.notFound().build(); }
      @ModelAttribute void visit(${out}) { ${setHeader("X-Vault", '"new"')} }
    }`,
    `@RestController @RequestMapping("/api") class OldVault extends Vaultv2ApiBridge {
      OldVault(Bridges bridges) { super(bridges); }
      @Needs("Pin") @Override public ${
        reactive
          ? "Mono<ResponseEntity<String>> vaultv2(String kind, ServerWebExchange exchange) { return super.vaultv2(kind.toLowerCase(), exchange); }"
          : "ResponseEntity<String> vaultv2(String kind) { return super.vaultv2(kind.toLowerCase()); }"
      }
      ${text("relicv2")}
      @ExceptionHandler(ConcurrentModificationException.class) ResponseEntity<Void> locked() { return ResponseEntity.status(423).build(); }
      @ModelAttribute void visit(${out}) { ${setHeader("X-Old-Vault", '"old"')} }
    }`,
    `class Routes {
      private final ApiRoutes routes;
      Routes(ApiRoutes routes) { this.routes = routes; }
      public String call() { return routes.list().toString(); }
    }`,
  ];
}

function cors(variant: Variant): string {
  return `@Override public void addCorsMappings(CorsRegistry all) {
    all.addMapping("${pathIn(variant, 3, "/shared/**")}").allowedOrigins("https://friend.example");
  }`;
}

function mvcLayer(variant: Variant): string[] {
  return [
    `@Configuration class Web implements WebMvcConfigurer {
      ${cors(variant)}
      @Override public void addInterceptors(InterceptorRegistry all) {
        all.addInterceptor(new Auditor()).addPathPatterns("${pathIn(variant, 3, "/audited/**")}");
        all.addInterceptor(new Porter());
      }
      @Bean Filter stamp() {
        return (in, out, chain) -> { ((HttpServletResponse) out).setHeader("X-Filter", "passed"); chain.doFilter(in, out); };
      }
    }`,
    `class Auditor implements HandlerInterceptor {
      @Override public boolean preHandle(HttpServletRequest in, HttpServletResponse out, Object handler) {
        Object line = ((Map<?, ?>) in.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)).get("line");
        in.setAttribute("audited", in.getRequestURI());
        out.setStatus("secret".equals(line) ? 451 : 200);
        return !"secret".equals(line);
      }
    }`,
    `class Porter implements HandlerInterceptor {
      @Override public boolean preHandle(HttpServletRequest in, HttpServletResponse out, Object handler) {
        if (!(handler instanceof HandlerMethod) || in.getDispatcherType() != DispatcherType.REQUEST) return true;
        HandlerMethod method = (HandlerMethod) handler;
        out.addHeader("X-Handler", method.getBeanType().getSimpleName() + "." + method.getMethod().getName());
        out.setHeader("X-Audited", "" + in.getAttribute("audited"));
        Needs needs = method.getMethodAnnotation(Needs.class);
        if (needs == null || in.getHeader(needs.value()) != null) return true;
        out.setStatus(402);
        return false;
      }
    }`,
    `@ControllerAdvice(assignableTypes = Shop.class) class Signature implements ${WEB}.servlet.mvc.method.annotation.ResponseBodyAdvice<Object> {
      @Override public boolean supports(org.springframework.core.MethodParameter result,
          Class<? extends org.springframework.http.converter.HttpMessageConverter<?>> converter) { return true; }
      @Override public Object beforeBodyWrite(Object body, org.springframework.core.MethodParameter result, MediaType type,
          Class<? extends org.springframework.http.converter.HttpMessageConverter<?>> converter,
          org.springframework.http.server.ServerHttpRequest in, org.springframework.http.server.ServerHttpResponse out) {
        out.getHeaders().set("X-Signed", result.getMethod().getName() + " " + result.hasMethodAnnotation(Needs.class));
        return body;
      }
    }`,
  ];
}

function webFluxLayer(variant: Variant): string[] {
  return [
    `@Configuration class Web implements WebFluxConfigurer {
      ${cors(variant)}
      @Bean @org.springframework.core.annotation.Order(0) WebFilter stamp() {
        return (exchange, chain) -> { exchange.getResponse().getHeaders().set("X-Filter", "passed"); return chain.filter(exchange); };
      }
    }`,
    // WebFlux has no interceptors: a filter asks the mapping for the handler. Ours must have settled the version by then.
    `@Component class Porter implements WebFilter {
      private final ${WEB}.reactive.HandlerMapping mapping;
      Porter(@org.springframework.beans.factory.annotation.Qualifier("requestMappingHandlerMapping") ${WEB}.reactive.HandlerMapping mapping) {
        this.mapping = mapping;
      }
      @Override public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        if (headers.getOrigin() != null) return chain.filter(exchange);
        return mapping.getHandler(exchange).ofType(HandlerMethod.class).map(method -> {
          exchange.getResponse().getHeaders().add("X-Handler", method.getBeanType().getSimpleName() + "." + method.getMethod().getName());
          Needs needs = method.getMethodAnnotation(Needs.class);
          return needs == null || headers.getFirst(needs.value()) != null;
        }).onErrorReturn(true).defaultIfEmpty(true).flatMap(passes -> passes
            ? chain.filter(exchange)
            : Mono.fromRunnable(() -> exchange.getResponse().setRawStatusCode(402)));
      }
    }`,
  ];
}
