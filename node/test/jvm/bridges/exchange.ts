/** An application for exchange.yaml, and what its old clients must get. Two test files share it. */
import { describe, expect, test } from "vitest";
import { useApp } from "../harness/index.ts";
import { java, spelling } from "./library.ts";

function sourcesFor(boot, options) {
  const servlet = boot === 2 ? "javax.servlet" : "jakarta.servlet";
  const { model, api, get, bean, method } = spelling(options);
  const make = (name, version, setters) => `${model(name, version)}.builder()${setters}.build()`;
  const [Parcel, Profile, Order, Task] = ["Parcel", "Profile", "Order", "Task"].map((name) => model(name, 3));
  const text = (name, rest, expression) =>
    method({ name, version: 3, result: "String", ...rest }, `ResponseEntity.ok(${expression})`);
  const problem = (detail) => make("Problem", 3, `.detail("${detail}")`);
  const [exchange, passed] = options.reactive ? [", ServerWebExchange exchange", ", exchange"] : ["", ""];
  const later = (type) => (options.reactive ? `Mono<${type}>` : options.async ? `CompletableFuture<${type}>` : type);
  return [
    `${bean} public class Shop implements ${api("Shop", 3)} {
      ${method({ name: "send", version: 3, result: Parcel, body: Parcel }, "echo(sent)")}
      ${text("amend", { body: Profile }, "describe(sent)")}
      ${text("enrol", { body: Profile }, "describe(sent)")}
      ${method({ name: "order", version: 3, result: Order, parameters: ["String how"] }, "cast(answer(how))").replace(
        "CompletableFuture.completedFuture(cast(answer(how)))",
        "Counting.RETURNED.get().thenApplyAsync(ignored -> cast(answer(how)))",
      )}
      ${text(
        "assign",
        { parameters: ["String channel"], body: Task, optional: ["String tenant", "Long size", "Integer limit"] },
        `channel + " " + tenant + " " + size + " " + limit + " " + sent.${get("title")} + " " + (sent.${get("owner")} == null ? null : sent.${get("owner")}.${get("team")})`,
      )}
      ${text("link", { parameters: ["String from", "String to"] }, 'from + " to " + to')}
      ${text("search", { body: Task }, `"title " + sent.${get("title")}`)}
      ${text("trash", { parameters: ["String id"] }, '"trashed " + id')}
      ${text("purge", { parameters: ["String id"] }, '"purged " + id')}
      ${method({ name: "browse", version: 3, result: "String", parameters: ["Integer page"] }, 'ResponseEntity.ok().header("Location", "/v3/pages").body("page " + page)')}

      private static ResponseEntity<${Parcel}> echo(${Parcel} parcel) {
        if (parcel.${get("weight")} < 0) throw new IndexOutOfBoundsException();
        StringBuilder seen = new StringBuilder("" + parcel.${get("weight")});
        if (parcel.${get("boxes")} != null) parcel.${get("boxes")}.forEach(box -> seen.append(" " + box.${get("width")}));
        if (parcel.${get("spare")} != null) seen.append(" spare " + parcel.${get("spare")}.${get("width")});
        return ResponseEntity.ok().header("X-Seen", seen.toString()).body(parcel);
      }

      private static String describe(${Profile} it) {
        return it.${get("height")} + " " + it.${get("speed")}
            + (it.${get("friend")} == null ? "" : ", friend " + describe(it.${get("friend")}))
            + (it.${get("former")} == null ? "" : ", formerly " + describe(it.${get("former")}.get(0)));
      }

      @SuppressWarnings("unchecked")
      private static ResponseEntity<${Order}> cast(Object answer) { return (ResponseEntity<${Order}>) answer; }

      private static final Object GONE = ${
        boot === 2
          ? 'Collections.unmodifiableMap(new TreeMap<String, Object>() {{ put("status", 410); put("title", "Gone"); }})'
          : "ProblemDetail.forStatus(410)"
      };

      private static ResponseEntity<?> answer(String how) {
        switch (how) {
          case "now": return ResponseEntity.status(201).header("Total-Count", "4").body(${make("Order", 3, '.id("7")')});
          case "filtered": return ResponseEntity.status(201).body(${make("Order", 3, '.id("7")')});
          case "limited": return ResponseEntity.status(422).body(${problem("limited")});
          case "later": return ResponseEntity.accepted().body(${make("Job", 3, '.ticket("t")')});
          case "split": return ResponseEntity.status(207).body(Collections.singletonList(${make("Job", 3, '.ticket("t")')}));
          case "odd": return ResponseEntity.status(226).body(${problem("odd")});
          case "returned": return Failures.refusal("returned");
          case "empty": return ResponseEntity.status(410).build();
          case "status": throw new ResponseStatusException(HttpStatus.GONE);
          case "model": return ResponseEntity.status(410).contentType(MediaType.APPLICATION_PROBLEM_JSON)
              .body(${make("Problem", 3, '.title("Gone").status(410)')});
          case "detail": return ResponseEntity.status(410).contentType(MediaType.APPLICATION_PROBLEM_JSON).body(GONE);
          case "written": throw new UnsupportedOperationException();
          case "located": return ResponseEntity.status(201).header("Location", "/v3/links/a/b").body(${make("Order", 3, '.id("7")')});
          case "list": throw new EmptyStackException();
          case "busy": throw new ConcurrentModificationException();
          case "broken": return ResponseEntity.status(500).body(${problem("broken")});
          default: throw new NoSuchElementException();
        }
      }
    }`,
    `@RestControllerAdvice public class Failures {
      static ResponseEntity<${model("Problem", 3)}> refusal(String detail) {
        return ResponseEntity.status(422).contentType(MediaType.APPLICATION_PROBLEM_JSON).header("Retry-After", "5")
            .body(${make("Problem", 3, ".detail(detail)")});
      }

      @ExceptionHandler(NoSuchElementException.class)
      ResponseEntity<${model("Problem", 3)}> refused() { return refusal("thrown"); }

      @ExceptionHandler(UnsupportedOperationException.class)
      ${
        options.reactive
          ? `Mono<Void> written(org.springframework.http.server.reactive.ServerHttpResponse response) {
              response.setStatusCode(HttpStatus.GONE);
              response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
              return response.writeWith(Mono.just(response.bufferFactory().wrap(WRITTEN.getBytes(java.nio.charset.StandardCharsets.UTF_8))));
            }`
          : `void written(${servlet}.http.HttpServletResponse response) throws java.io.IOException {
              response.setStatus(410);
              response.setContentType("application/problem+json;charset=UTF-8");
              response.getWriter().write(WRITTEN);
              response.flushBuffer();
            }`
      }

      private static final String WRITTEN = ${JSON.stringify(JSON.stringify({ status: 410, title: "Gone", detail: "für immer" })).replace("ü", "\\u00fc")};

      @ExceptionHandler(IndexOutOfBoundsException.class) @ResponseStatus(HttpStatus.CONFLICT)
      ${model("Fault", 3)} tooLight() { return ${make("Fault", 3, '.reason("light")')}; }

      @ExceptionHandler(EmptyStackException.class) @ResponseStatus(HttpStatus.CONFLICT)
      List<${model("Fault", 3)}> soldOut() { return Collections.singletonList(${make("Fault", 3, '.reason("sold")')}); }

      @ExceptionHandler(ConcurrentModificationException.class) @ResponseStatus(HttpStatus.TOO_MANY_REQUESTS)
      ${model("Problem", 3)} busy() { return ${problem("busy")}; }
    }`,
    `@Component class First implements Migrationv1Tov2 {
      @Override public ${model("Parcel", 2)} upParcel(${model("Parcel", 1)} source) {
        ${model("Parcel", 2)} target = Migrationv1Tov2.super.upParcel(source);
        List<${model("Stack", 2)}> stacks = target.${get("stacks")} == null ? null : new ArrayList<>(target.${get("stacks")});
        if (stacks != null) Collections.reverse(stacks);
        return target.toBuilder().weight(target.${get("weight")} * 1000).stacks(stacks).build();
      }
      @Override public ${model("Parcel", 1)} downParcel(${model("Parcel", 2)} source) {
        return Migrationv1Tov2.super.downParcel(source).toBuilder().weight(source.${get("weight")} / 1000).build();
      }
      /** Version 2 has no boxes of width 0, measures them with their wrapping, and wants the widest first. */
      @Override public ${model("Stack", 2)} upStack(${model("Stack", 1)} source) {
        List<${model("Box", 2)}> boxes = new ArrayList<>();
        for (${model("Box", 2)} box : Migrationv1Tov2.super.upStack(source).${get("boxes")})
          if (box.${get("width")} > 0) boxes.add(box.toBuilder().width(box.${get("width")} + 1).build());
        boxes.sort(Comparator.comparing(box -> -box.${get("width")}));
        return ${make("Stack", 2, ".boxes(boxes)")};
      }
      @Override public ${model("Profile", 2)} upProfile(${model("Profile", 1)} source) {
        ${model("Profile", 2)} target = Migrationv1Tov2.super.upProfile(source);
        return target == null ? null : target.toBuilder().height(target.${get("height")} * 100).build();
      }
      public ${model("Fault", 1)} downProblemError(${model("Problem", 2)} source) {
        return ${make("Fault", 1, `.text(source.${get("detail")})`)};
      }
      @Override public ${later("ResponseEntity<String>")} forwardBrowsev1(Integer page${exchange}, ${api("Shop", 2)} next) {
        return Migrationv1Tov2.super.forwardBrowsev1(page - 1${passed}, next);
      }
      @Override public ResponseEntity<String> respondToBrowsev1(ResponseEntity<String> source, Integer page${exchange}) {
        return ResponseEntity.ok().header("Location", "/v1/pages?page=" + page).body(source.getBody());
      }
    }`,
    ...(options.delegatePattern
      ? [`@org.springframework.context.annotation.ComponentScan("org.openapitools") @Component class Scan {}`]
      : []),
    options.reactive
      ? `@Component class Counting implements WebFilter {
          public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
            String name = exchange.getRequest().getHeaders().getFirst("X-Set");
            if (name != null) exchange.getResponse().getHeaders().set(name.split("=")[0], name.split("=")[1]);
            return chain.filter(exchange);
          }
        }`
      : `@Component class Counting implements ${servlet}.Filter {
          /** Completes once the bridges have returned, so that none of them finds its future done. */
          static final ThreadLocal<CompletableFuture<Void>> RETURNED = new ThreadLocal<>();

          public void doFilter(${servlet}.ServletRequest request, ${servlet}.ServletResponse response, ${servlet}.FilterChain chain)
              throws java.io.IOException, ${servlet}.ServletException {
            String name = ((${servlet}.http.HttpServletRequest) request).getHeader("X-Set");
            if (name != null) ((${servlet}.http.HttpServletResponse) response).setHeader(name.split("=")[0], name.split("=")[1]);
            CompletableFuture<Void> returned = new CompletableFuture<>();
            RETURNED.set(returned);
            chain.doFilter(request, response);
            returned.complete(null);
          }
        }`,
    `@Component class Second implements Migrationv2Tov3 {
      @Override public ${model("Box", 3)} upBox(${model("Box", 2)} source) {
        return Migrationv2Tov3.super.upBox(source).toBuilder().width(source.${get("width")} * 10).build();
      }
      @Override public ${model("Box", 2)} downBox(${model("Box", 3)} source) {
        return Migrationv2Tov3.super.downBox(source).toBuilder().width(source.${get("width")} / 10).build();
      }
      public ${model("Parcel", 2)}.StateEnum downParcelStateHeld() { return ${model("Parcel", 2)}.StateEnum.OPEN; }
      public String downOrderResponse429(${model("Problem", 3)} source) { return source.${get("detail")}; }
    }`,
  ]
    .map(java)
    .map((source) => (options.reactive ? source : source.replace("import reactor.core.publisher.*;", "")));
}

export function recipeOf(boot, chosen) {
  const options = {
    bridges: true,
    useTags: true,
    interfaceOnly: true,
    generateBuilders: true,
    containerDefaultToNull: true,
    documentationProvider: "none",
    ...chosen,
  };
  return { contract: new URL("exchange.yaml", import.meta.url), boot, options, sources: sourcesFor(boot, options) };
}

export function describeExchanges(platforms) {
  describe.each(platforms)("the whole exchange on Boot %i with %j", (boot, options) => {
    const app = useApp(recipeOf(boot, options));
    const order = (version, how, headers = {}) => app.post(`/v${version}/orders?how=${how}`, { headers });
    const typeOf = ({ headers }) => headers["content-type"]?.split(";")[0];

    test("overrides of the skipped steps hold, and excluded values arrive too", async () => {
      const json = {
        weight: 2,
        fax: "7",
        state: "held",
        boxes: [
          { width: 3, label: "a" },
          { width: 4, label: null },
        ],
        spare: { width: 5 },
      };
      const answer = await app.post("/v1/parcels", { json });
      expect([answer.headers["x-seen"], answer.json]).toEqual(["2000 30 40 spare 50", json]);
    });

    test("items that overrides change, reorder and filter keep their own excluded values", async () => {
      const stack = (mark, widths) => ({
        mark,
        boxes: Object.entries(widths).map(([label, width]) => ({ width, label })),
      });
      const stacks = [stack("x", { a: 1, b: 2, c: 3 }), stack("y", { d: 0, e: 4, f: 5 })];
      expect((await app.post("/v1/parcels", { json: { weight: 1, stacks } })).json.stacks).toEqual([
        stack("y", { f: 6, e: 5 }),
        stack("x", { c: 4, b: 3, a: 2 }),
      ]);
    });

    test("an error past an exclusion has the caller's body", async () => {
      const errorOf = async (version) => (await app.post(`/v${version}/parcels`, { json: { weight: -1 } })).json;
      expect([await errorOf(1), await errorOf(2), await errorOf(3)]).toEqual([
        { text: "light" },
        { message: "light" },
        { reason: "light" },
      ]);
    });

    test("an override holds for a PATCH, which still gets no default but in a list", async () => {
      const json = { height: 2, friend: { height: 3 }, former: [{ height: 1 }] };
      expect((await app.send("PATCH", "/v1/profile", { json })).text).toBe(
        "200 null, friend 300 null, formerly 100 slow",
      );
      expect((await app.post("/v1/profile", { json })).text).toBe("200 slow, friend 300 slow, formerly 100 slow");
    });

    test("each success has its own status, headers and body", async () => {
      const now = await order(1, "now");
      expect([now.status, now.json, now.headers["x-total"], now.headers["total-count"]]).toEqual([
        200,
        { number: "7" },
        "4",
        undefined,
      ]);
      expect(await order(2, "now")).toMatchObject({ status: 201, json: { id: "7" }, headers: { "total-count": "4" } });
      expect(await order(1, "later")).toMatchObject({ status: 202, json: { slip: "t" } });
      expect(await order(1, "split")).toMatchObject({ status: 207, json: [{ slip: "t" }] });
    });

    test("a header that a filter has set gets its old name too", async () => {
      expect((await order(1, "filtered", { "X-Set": "Total-Count=9" })).headers["x-total"]).toBe("9");
      expect((await order(1, "limited", { "X-Set": "Retry-After=9" })).headers["x-wait"]).toBe("9");
    });

    test("an enum's value that a filter has set in a header becomes the old one", async () => {
      const moods = (value) =>
        Promise.all(
          [1, 2, 3].map(async (version) => (await order(version, "now", { "X-Set": `Mood=${value}` })).headers.mood),
        );
      expect(await moods("merry")).toEqual(["calm", "glad", "merry"]);
      expect(await moods("odd")).toEqual([undefined, undefined, "odd"]);
      expect(await order(1, "now", { "X-Set": "Mood=odd" })).toMatchObject({ status: 200, json: { number: "7" } });
    });

    test.each([
      ["detail", "title", {}],
      ["status", "error", {}],
      ["written", "title", { detail: "für immer" }],
    ])("the status inside an error's body (%s) is the old one too", async (how, title, rest) => {
      const answer = (version) => order(version, how, { Accept: "application/json, application/problem+json" });
      expect(await answer(1)).toMatchObject({ status: 404, json: { status: 404, [title]: "Not Found", ...rest } });
      expect(await answer(3)).toMatchObject({ status: 410, json: { status: 410, [title]: "Gone", ...rest } });
    });

    test("a generated problem has the old status inside", async () => {
      expect(await order(2, "model")).toMatchObject({ status: 404, json: { status: 404, title: "Not Found" } });
      expect(await order(3, "model")).toMatchObject({ status: 410, json: { status: 410, title: "Gone" } });
    });

    test("a success that may pass as it is does so through every step", async () => {
      expect(await order(1, "odd")).toMatchObject({ status: 226, json: { detail: "odd" } });
    });

    test.each(["thrown", "returned"])("a %s error has the old status, media type, headers and body", async (how) => {
      const old = await order(1, how, { Accept: "application/json" });
      expect([old.status, typeOf(old), old.json, old.headers["x-wait"]]).toEqual([
        400,
        "application/json",
        { text: how },
        "5",
      ]);
      const later = await order(2, how);
      expect([later.status, typeOf(later), later.json]).toEqual([422, "application/problem+json", { detail: how }]);
    });

    test.each(["empty", "status"])("an error without a body (%s) has the old status", async (how) => {
      expect([(await order(1, how)).status, (await order(2, how)).status, (await order(3, how)).status]).toEqual([
        404, 404, 410,
      ]);
    });

    test("one error class has another predecessor for each status", async () => {
      expect(await order(1, "broken")).toMatchObject({ status: 500, json: { detail: "broken" } });
      expect(await order(1, "list")).toMatchObject({ status: 409, json: [{ text: "sold" }] });
      const busy = await order(1, "busy");
      expect([busy.status, typeOf(busy), busy.text]).toEqual([423, "text/plain", "busy"]);
    });

    test("parameters move, and new ones get what `before` says", async () => {
      const json = { title: "mend" };
      expect((await app.post("/v1/tasks?tenant=red&max=5&team=blue", { json })).text).toBe("web red 5 null mend blue");
      expect((await app.post("/v1/tasks", { json })).text).toBe("web null null null mend null");
      expect((await app.post("/v2/tasks", { json, headers: { tenant: "red" } })).text).toBe("web red null 2 mend null");
    });

    test("parameters alone make a body", async () => {
      expect([(await app.post("/v1/search?title=a")).text, (await app.post("/v1/search")).text]).toEqual([
        "title a",
        "title null",
      ]);
    });

    test("path variables that change places keep their values", async () => {
      expect([(await app.get("/v1/links/a/b")).text, (await app.get("/v2/links/a/b")).text]).toEqual([
        "a to b",
        "b to a",
      ]);
    });

    test("an old route runs its own operation, though another has taken the route", async () => {
      expect([(await app.send("DELETE", "/v1/docs/7")).text, (await app.send("DELETE", "/v2/docs/7")).text]).toEqual([
        "trashed 7",
        "purged 7",
      ]);
    });

    test("the log names a route whose Location leads an old client to a newer version", async () => {
      await app.get("/v1/pages?page=1");
      expect((await order(1, "located")).headers.location).toBe("/v3/links/a/b");
      await expect.poll(() => app.log()).toMatch(/\/v1\/orders answers with a Location in a newer version/);
      expect(await app.log()).not.toMatch(/pages answers with a Location/);
    });

    test("an operation's hooks see its whole request and response", async () => {
      expect(await app.get("/v1/pages?page=1")).toMatchObject({
        text: "page 0",
        headers: { location: "/v1/pages?page=1" },
      });
    });
  });
}
