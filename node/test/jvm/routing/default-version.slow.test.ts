import { describe, expect, test } from "vitest";
import { call } from "../../cli/calling.ts";
import { beforeTests, untidinessOf, useProject } from "../harness/index.ts";

// Path routing in which one version has no prefix. Its `/{owner}/{repo}` fits many URLs of the other.

const contract = `
openapi: 3.0.3
info: { title: Forge, version: "1" }
servers: [{ url: /api }]
x-av-versions: { versions: [{ name: "1", deprecated: 2026-03-01 }, "2"] }
paths:
  /{owner}/{repo}:
    get:
      operationId: getRepo
      description: Costs \${price}.
      tags: [repos]
      parameters: [&owner { name: owner, in: path, required: true, schema: { type: string } }, &repo { name: repo, in: path, required: true, schema: { type: string } }]
      responses: &found
        "200": { description: OK, content: { application/json: { schema: { $ref: "#/components/schemas/Repo" } } } }
  /{owner}/pinned/first:
    get: { operationId: getPinned, tags: [repos], parameters: [*owner], responses: *found }
  /export:
    get: { operationId: export, tags: [repos], responses: *found, x-av-versions: { to: "1" } }
  /admin/data/all/export:
    get: { operationId: export, tags: [repos], responses: *found, x-av-versions: { from: "2" } }
components:
  schemas:
    Repo:
      type: object
      properties:
        name: { type: string, x-av-versions: { renamed: { "2": slug } } }
`;

const NAMES = {
  plain: { api: "api.ReposApi", model: "model.Repo", suffix: "" },
  suffix: { api: "api.Reposv2Api", model: "model.Repov2", suffix: "v2" },
  package: { api: "api.v2.ReposApi", model: "model.v2.Repo", suffix: "" },
};

function controller(layout, reactive) {
  const { api, model, suffix } = NAMES[layout];
  const entity = `ResponseEntity<org.openapitools.${model}>`;
  const method = (name, parameters, text) => {
    const all = [...parameters, ...(reactive ? ["org.springframework.web.server.ServerWebExchange exchange"] : [])];
    const caller = `com.acme.support.ApiVersion.ofCaller(${reactive ? "exchange" : ""}).get()`;
    const result = `ResponseEntity.ok(new org.openapitools.${model}().slug(${text} + " for " + ${caller}))`;
    return reactive
      ? `public Mono<${entity}> ${name}${suffix}(${all}) { return Mono.just(${result}); }`
      : `public ${entity} ${name}${suffix}(${all}) { return ${result}; }`;
  };
  return `package com.acme;
    import org.springframework.http.ResponseEntity;
    import org.springframework.web.bind.annotation.*;
    ${reactive ? "import reactor.core.publisher.Mono;" : ""}
    @RestController @RequestMapping("/api")
    class Repos implements org.openapitools.${api} {
      ${method("getRepo", ["String owner", "String repo"], 'owner + "/" + repo')}
      ${method("getPinned", ["String owner"], '"pin of " + owner')}
      ${method("export", [], '"all"')}
    }`;
}

const OWN = `package com.acme;
  @org.springframework.web.bind.annotation.RestController
  class Own {
    @org.springframework.web.bind.annotation.GetMapping("/api/own") String own() { return "own"; }
  }`;

function rules(boot, reactive, closed) {
  const security = "org.springframework.security";
  const chain = reactive
    ? `${security}.web.server.SecurityWebFilterChain chain(${security}.config.web.server.ServerHttpSecurity http) {
        return http.httpBasic(basic -> {}).authorizeExchange(rules -> rules.pathMatchers("${closed}").authenticated().anyExchange().permitAll()).build();`
    : `${security}.web.SecurityFilterChain chain(${security}.config.annotation.web.builders.HttpSecurity http) throws Exception {
        return http.httpBasic(basic -> {}).authorizeHttpRequests(rules -> rules.${boot === 2 ? "antMatchers" : "requestMatchers"}("${closed}").authenticated().anyRequest().permitAll()).build();`;
  return `package com.acme;
    @org.springframework.context.annotation.Configuration
    class Rules { @org.springframework.context.annotation.Bean ${chain} } }`;
}

const ROUTES = `package com.acme;
  public class Routes {
    private final com.acme.support.ApiRoutes routes;
    public Routes(com.acme.support.ApiRoutes routes) { this.routes = routes; }
    public String call() { return org.springframework.util.StringUtils.collectionToDelimitedString(routes.list(), "|"); }
  }`;

const METERS = `package com.acme;
  public class Meters {
    private final io.micrometer.core.instrument.MeterRegistry registry;
    public Meters(io.micrometer.core.instrument.MeterRegistry registry) { this.registry = registry; }
    public String call(String uri) {
      return registry.find("http.server.requests").tag("uri", uri).timers().stream()
          .map(timer -> timer.getId().getTag("api.version")).distinct().toList().toString();
    }
  }`;

describe.each([
  ["1", "plain", 3, false],
  ["2", "suffix", 4, true],
  ["1", "package", 2, false],
])("version %s without a prefix, in the %s layout on Boot %i, reactive: %s", (byDefault, layout, boot, reactive) => {
  const at = (version, path) => `/api${String(version) === byDefault ? "" : `/v${version}`}${path}`;
  const project = useProject({
    contract,
    boot,
    options: {
      ...{ interfaceOnly: true, useTags: true, bridges: true, supportPackage: "com.acme.support", reactive },
      ...{ versionLayout: layout, defaultVersion: `v${byDefault}.0` },
    },
    sources: [
      ...[controller(layout, reactive), OWN, ROUTES, rules(boot, reactive, at(2, "/admin/**"))],
      ...(boot > 2 ? [METERS] : []),
    ],
    libraries: ["actuator", "security"],
  });
  const app = beforeTests(() => project.start({ properties: { "spring.security.user.password": "p" } }));

  test("the code is tidy", () => expect(untidinessOf(project)).toEqual([]));

  test("each version answers at its own URL, with its own lifecycle", async () => {
    const [older, newer] = [await app.get(at(1, "/ada/notes")), await app.get(at(2, "/ada/notes"))];
    expect([older.json, older.headers.deprecation]).toEqual([{ name: "ada/notes for 1" }, "@1772323200"]);
    expect([newer.json, newer.headers.deprecation]).toEqual([{ slug: "ada/notes for 2" }, undefined]);
    const own = await app.get("/api/own");
    expect([own.text, own.headers.deprecation]).toEqual(["own", undefined]);
  });

  test("the default version's prefix gives 404, and a variable captures no prefix", async () => {
    for (const path of [`/v${byDefault}/ada/notes`, `/v${byDefault}/pinned/first`, "/v1/notes", "/v2/notes"]) {
      const { status, headers } = await app.get(`/api${path}`);
      expect([status, headers.deprecation], path).toEqual([404, undefined]);
    }
    const other = byDefault === "1" ? 2 : 1;
    // To Spring, `/{owner}/pinned/first` is more specific than `/v2/{owner}/{repo}`.
    expect((await app.get(at(other, "/pinned/first"))).text).toContain(`pinned/first for ${other}`);
    expect((await app.get("/api/v22/notes")).text).toContain(`v22/notes for ${byDefault}`);
  });

  test("the rules of the reached route hold", async () => {
    expect((await app.get(at(1, "/export"))).status).toBe(401);
    const headers = { Authorization: `Basic ${btoa("user:p")}` };
    expect((await app.get(at(1, "/export"), { headers })).json).toEqual({ name: "all for 1" });
  });

  test.runIf(byDefault === "2")("a value that would make the reached path another version's is refused", async () => {
    expect((await app.get("/api/v1/v1/notes")).status).toBe(403);
  });

  test.runIf(boot > 2)("the metrics have the version, and the path as the contract spells it", async () => {
    for (const version of [1, 2]) {
      await app.get(at(version, "/ada/notes"));
      await expect.poll(() => app.call("com.acme.Meters", at(version, "/{owner}/{repo}"))).toBe(`[${version}]`);
    }
  });

  test("each version's document has its own routes and words", async () => {
    const routesOf = (version) =>
      ["/{owner}/{repo}", "/{owner}/pinned/first", version === 1 ? "/export" : "/admin/data/all/export"].map((path) =>
        at(version, path),
      );
    for (const version of [1, 2]) {
      const { json, text } = await app.get(`/v3/api-docs/v${version}`);
      expect(Object.keys(json.paths).sort()).toEqual(routesOf(version).sort());
      expect(json.paths[at(version, "/{owner}/{repo}")].get.description).toBe("Costs ${price}.");
      expect(Object.keys(json.components.schemas.Repo.properties)).toEqual([version === 1 ? "name" : "slug"]);
      expect(text).not.toMatch(/Unprefixed|\?!/);
    }
    const { json, text } = await app.get("/v3/api-docs");
    expect(Object.keys(json.paths).sort()).toEqual([...routesOf(1), ...routesOf(2), "/api/own"].sort());
    expect(Object.keys(json.components.schemas).sort()).toEqual(["v1_Repo", "v2_Repo"]);
    expect(text).not.toMatch(/Unprefixed|\?!/);
  });

  test("the application and the command list the same routes", async () => {
    const { out } = await call(
      project.folder,
      `versions -i default.yaml --format bridges -p defaultVersion=${byDefault}`,
    );
    expect(out).toContain(`1 GET ${at(1, "/export")} -> 2 GET ${at(2, "/admin/data/all/export")}\n`);
    expect((await app.call("com.acme.Routes")).split("|").sort()).toEqual(out.trim().split("\n").sort());
  });
});
