import { describe, expect, test } from "vitest";
import { useApp } from "../harness/index.ts";

const contract = new URL("contract.yaml", import.meta.url);

/** Each version answers with its own name. */
function controller(label, setter, reactive) {
  const paper = `ResponseEntity.ok().header("Vary", "Origin").body(new Paper${label}().${setter}(id + " in " + ApiVersion.ofCaller(${reactive ? "exchange" : ""}).get()))`;
  const result = `ResponseEntity<Paper${label}>`;
  return `package com.acme;
    import org.openapitools.configuration.kiosk.ApiVersion;
    import org.openapitools.model.*;
    import org.springframework.http.ResponseEntity;
    import org.springframework.web.bind.annotation.*;
    @RestController @RequestMapping("/shop") @SuppressWarnings("deprecation")
    class Papers${label} implements org.openapitools.api.Papers${label}Api {
      ${
        reactive
          ? `public reactor.core.publisher.Mono<${result}> getPaper${label}(String id, org.springframework.web.server.ServerWebExchange exchange) { return reactor.core.publisher.Mono.just(${paper}); }`
          : `public ${result} getPaper${label}(String id) { return ${paper}; }`
      }
    }`;
}

const OWN_ROUTES = `package com.acme;
  import org.springframework.web.bind.annotation.*;
  @RestController class Own {
    @GetMapping({"/health", "/shop/papers/latest"}) String own() { return "own"; }
  }`;

const METERS = `package com.acme;
  import io.micrometer.core.instrument.MeterRegistry;
  public class Meters {
    private final MeterRegistry registry;
    public Meters(MeterRegistry registry) { this.registry = registry; }
    public String call() {
      return registry.find("http.server.requests").timers().stream()
          .map(timer -> timer.getId().getTag("api.version")).distinct().sorted().toList().toString();
    }
  }`;

const ASKING = {
  path: (path, version) => [version ? `/shop/v${version}${path}` : `/shop${path}`, {}],
  header: (path, version) => [`/shop${path}`, version ? { "API-Version": version } : {}],
  query: (path, version) => [`/shop${path}${version ? `?version=${version}` : ""}`, {}],
  "media-type": (path, version) => [`/shop${path}`, version ? { Accept: `application/json; version=${version}` } : {}],
};

const VARY = { header: "API-Version", "media-type": "Accept, Content-Type" };

function kiosk(boot, options, ...more) {
  const { reactive } = options;
  const controllers = [
    controller("v10", "title", reactive),
    controller("v20", "headline", reactive),
    controller("vbeta", "headline", reactive),
  ];
  return {
    contract,
    boot,
    options: { interfaceOnly: true, ...options },
    sources: [...controllers, OWN_ROUTES, ...(boot > 2 ? [METERS] : []), ...more],
    libraries: boot > 2 ? ["actuator"] : [],
  };
}

// Every strategy on both Boot generations and on both web stacks.
describe.each([
  ["path", 3, true],
  ["path", 4, false],
  ["header", 2, false],
  ["header", 3, false],
  ["header", 4, true],
  ["query", 3, true],
  ["query", 4, false],
  ["media-type", 3, false],
  ["media-type", 4, true],
])("by %s on Boot %i, reactive: %s", (versionStrategy, boot, reactive) => {
  const app = useApp(kiosk(boot, { versionStrategy, reactive }));
  const ask = (method, path, version, sending = {}) => {
    const [url, headers] = ASKING[versionStrategy](path, version);
    return app.send(method, url, { ...sending, headers: { ...headers, ...sending.headers } });
  };
  const byPath = versionStrategy === "path";

  test("each version reaches its own controller", async () => {
    expect((await ask("GET", "/papers/7", "1.0")).json).toEqual({ title: "7 in 1.0" });
    expect((await ask("GET", "/papers/7", "2.0")).json).toEqual({ headline: "7 in 2.0" });
    expect((await ask("GET", "/papers/7", "beta")).json).toEqual({ headline: "7 in beta" });
    expect((await ask("HEAD", "/papers/7", "2.0")).status).toBe(200);
    expect((await ask("GET", "/papers/7", "v2")).status).toBe(byPath ? 404 : 200);
  });

  test.each([undefined, "9.9"])("version %s is refused", async (version) => {
    const { status, headers, json } = await ask("GET", "/papers/7", version);
    expect(status).toBe(byPath ? 404 : 400);
    if (byPath) return;
    expect(headers["content-type"]).toContain("application/problem+json");
    expect(json).toMatchObject({ status: 400, title: "Bad Request", supportedVersions: ["1.0", "2.0", "beta"] });
  });

  test("a version answers only what it has", async () => {
    const vendor = { json: {}, headers: { "content-type": "application/vnd.paper+json" } };
    expect((await ask("POST", "/papers", "1.0", { json: {} })).status).toBe(404);
    expect((await ask("POST", "/papers", "2.0", { json: {} })).status).toBe(501);
    expect((await ask("POST", "/papers", "2.0", vendor)).status).toBe(415);
    expect((await ask("POST", "/papers", "beta", vendor)).status).toBe(501);
  });

  test("the application's own routes are untouched, also within a pattern of the contract", async () => {
    for (const path of ["/health", "/shop/papers/latest"]) {
      const { text, headers } = await app.get(path, { headers: { "API-Version": "1.0" } });
      expect([text, headers.vary, headers.deprecation]).toEqual(["own", undefined, undefined]);
    }
    expect((await app.get("/shop/nothing")).status).toBe(404);
  });

  test("caches learn what the answer varies by", async () => {
    const { vary } = (await ask("GET", "/papers/7", "2.0")).headers;
    expect(vary.split(", ").sort()).toEqual(["Origin", ...(VARY[versionStrategy]?.split(", ") ?? [])].sort());
  });

  test("a retiring version says so", async () => {
    expect((await ask("GET", "/papers/7", "1.0")).headers).toMatchObject({
      deprecation: "@1772323200",
      sunset: "Mon, 01 Mar 2027 00:00:00 GMT",
      link: '<https://example.com/upgrade>; rel="deprecation"',
    });
    expect((await ask("GET", "/papers/7", "2.0")).headers).not.toHaveProperty("deprecation");
  });

  test("springdoc has a document for each version", async () => {
    const paths = async (version) => (await app.get(`/v3/api-docs/v${version}`)).json.paths;
    const prefix = byPath ? "/shop/v1.0" : "/shop";
    const first = await paths("1.0");
    expect(Object.keys(first)).toEqual([`${prefix}/papers/{id}`]);
    expect(Object.keys(await paths("2.0"))).toHaveLength(2);
    const { parameters, responses } = first[`${prefix}/papers/{id}`].get;
    const extra = { header: ["header API-Version"], query: ["query version"] }[versionStrategy] ?? [];
    expect(parameters.map((each) => `${each.in} ${each.name}`)).toEqual(["path id", ...extra]);
    expect(Object.keys(responses["200"].content)).toEqual([
      `application/json${versionStrategy === "media-type" ? ";version=1.0" : ""}`,
    ]);
  });

  test.skipIf(boot === 2)("request metrics carry the version", async () => {
    await Promise.all([
      app.get("/health"),
      ...["1.0", "2.0", "beta"].map((version) => ask("GET", "/papers/7", version)),
    ]);
    await expect.poll(() => app.call("com.acme.Meters"), { timeout: 60_000 }).toBe("[1.0, 2.0, beta, none]");
  });

  test.runIf(versionStrategy === "media-type")("Content-Type counts where Accept says no version", async () => {
    const post = (version) =>
      app.post("/shop/papers", { json: {}, headers: { "content-type": `application/json; version="${version}"` } });
    expect([(await post("2.0")).status, (await post("1.0")).status]).toEqual([501, 404]);
  });
});

const SPRINGS_OWN = `package com.acme;
  import org.springframework.web.bind.annotation.*;
  @RestController class Clock {
    @GetMapping(path = "/clock", version = "5") String five() { return "five"; }
    @GetMapping(path = "/clock", version = "6") String six() { return "six"; }
  }`;

describe.each([false, true])(
  "beside Spring 7's own versioning, with a name and a default, reactive: %s",
  (reactive) => {
    const stack = reactive ? "webflux" : "mvc";
    const options = { versionStrategy: "header", versionName: "Kiosk-Version", defaultVersion: "2", reactive };
    const app = useApp(kiosk(4, options, SPRINGS_OWN), {
      properties: { [`spring.${stack}.apiversion.use.header`]: "Clock-Version" },
    });

    test("each mechanism serves its own routes", async () => {
      expect((await app.get("/clock", { headers: { "Clock-Version": "6" } })).text).toBe("six");
      expect((await app.get("/shop/papers/7", { headers: { "Kiosk-Version": "1.0" } })).json).toEqual({
        title: "7 in 1.0",
      });
    });

    test("a request without a version gets the default, and one with an unknown version does not", async () => {
      expect((await app.get("/shop/papers/7")).json).toEqual({ headline: "7 in 2.0" });
      expect((await app.get("/shop/papers/7", { headers: { "Kiosk-Version": "3" } })).status).toBe(400);
    });
  },
);
