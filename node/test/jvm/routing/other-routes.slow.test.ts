import { describe, expect, test } from "vitest";
import { putFiles } from "../../support/folders.ts";
import { send } from "../harness/http.ts";
import { beforeTests, untidinessOf, useProject } from "../harness/index.ts";

// The version filter beside all else that an application serves. `/{owner}/{repo}` fits most of their paths.

const contract = (first) => `
openapi: 3.0.3
info: { title: Forge, version: "1" }
x-av-versions: { versions: [${first}, "2", "3"] }
paths:
  /{owner}/{repo}:
    get:
      operationId: getRepo
      tags: [repos]
      parameters:
        - { name: owner, in: path, required: true, schema: { type: string } }
        - { name: repo, in: path, required: true, schema: { type: string } }
      responses:
        "200": { description: OK, content: { application/json: { schema: { $ref: "#/components/schemas/Repo" } } } }
  /stars:
    get:
      operationId: listStars
      tags: [stars]
      x-av-versions: { from: "2" }
      responses: { "204": { description: None } }
components:
  schemas:
    Repo:
      type: object
      properties:
        name: { type: string, x-av-versions: { renamed: { "3": slug } } }
`;

const DEPRECATED = '{ name: "1", deprecated: 2026-03-01 }';

const IMPORTS = `package com.acme;
  import org.springframework.context.annotation.*;
  import org.springframework.http.ResponseEntity;
  import org.springframework.web.bind.annotation.*;`;

function repos(version, reactive) {
  const [model, api] = ["model", "api"].map((name) => `org.openapitools.${name}.v${version}`);
  const result = `ResponseEntity<${model}.Repo>`;
  const repo = `ResponseEntity.ok(new ${model}.Repo().${version < 3 ? "name" : "slug"}(repo + " in ${version}"))`;
  return `${IMPORTS}
    @RestController @SuppressWarnings("deprecation")
    class Repos${version} implements ${api}.ReposApi {
      ${
        reactive
          ? `public reactor.core.publisher.Mono<${result}> getRepo(String owner, String repo, org.springframework.web.server.ServerWebExchange exchange) { return reactor.core.publisher.Mono.just(${repo}); }`
          : `public ${result} getRepo(String owner, String repo) { return ${repo}; }`
      }
    }`;
}

// Version 2 of the stars has no controller, and that of version 3 implements nothing.
const STARS = `${IMPORTS}
  @RestController
  class Stars implements org.openapitools.api.v3.StarsApi {}`;

const OWN = `${IMPORTS}
  @RestController
  class Own {
    public static class Repo { public int size; }
    @GetMapping("/own/repo") Repo repo() { return new Repo(); }
  }`;

const mvcOthers = (ee) => `${IMPORTS}
  import ${ee}.servlet.http.*;
  import org.springframework.boot.web.servlet.ServletRegistrationBean;
  import org.springframework.web.servlet.function.*;
  @Configuration @SuppressWarnings("serial")
  class Others {
    @Bean RouterFunction<ServerResponse> live() {
      return RouterFunctions.route().GET("/health/live", request -> ServerResponse.ok().body("up")).build();
    }
    @Bean ServletRegistrationBean<HttpServlet> soap() {
      return new ServletRegistrationBean<>(new HttpServlet() {
        @Override protected void doGet(HttpServletRequest in, HttpServletResponse out) throws java.io.IOException { out.getWriter().print("soap"); }
      }, "/legacy/soap/*");
    }
  }`;

const FORWARDS = `${IMPORTS}
  @org.springframework.stereotype.Controller
  class Forwards implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer {
    @Override public void addViewControllers(org.springframework.web.servlet.config.annotation.ViewControllerRegistry views) {
      views.addViewController("/old/notes").setViewName("forward:/ada/notes");
    }
    @GetMapping("/go") String go(@RequestParam String to) { return "forward:" + to; }
  }`;

const WEBFLUX_OTHERS = `${IMPORTS}
  import org.springframework.web.reactive.function.server.*;
  @Configuration
  class Others {
    @Bean RouterFunction<ServerResponse> live() {
      return RouterFunctions.route().GET("/health/live", request -> ServerResponse.ok().bodyValue("up")).build();
    }
  }`;

const METERS = `package com.acme;
  import io.micrometer.core.instrument.MeterRegistry;
  public class Meters {
    private final MeterRegistry registry;
    public Meters(MeterRegistry registry) { this.registry = registry; }
    public String call(String uri) {
      return registry.find("http.server.requests").tag("uri", uri).timers().stream()
          .map(timer -> timer.getId().getTag("api.version")).distinct().sorted().toList().toString();
    }
  }`;

const PORTS = `package com.acme;
  public class Ports {
    private final org.springframework.core.env.Environment environment;
    public Ports(org.springframework.core.env.Environment environment) { this.environment = environment; }
    public String call() { return environment.getProperty("local.management.port"); }
  }`;

function useForge(boot, options, first = DEPRECATED) {
  const { reactive } = options;
  const project = useProject({
    contract: contract(first),
    boot,
    options: { interfaceOnly: true, useTags: true, versionLayout: "package", ...options },
    sources: [
      ...[1, 2, 3].map((version) => repos(version, reactive)),
      ...[STARS, OWN, PORTS, ...(boot > 2 ? [METERS] : [])],
      ...(reactive ? [WEBFLUX_OTHERS] : [mvcOthers(boot === 2 ? "javax" : "jakarta"), FORWARDS]),
    ],
    libraries: ["actuator"],
  });
  const app = beforeTests(() => {
    putFiles(project.folder, { "src/main/resources/static/css/site.css": "body {}" });
    return project.start();
  });
  return { project, app };
}

const NAMING = {
  header: (path, version) => [path, { "API-Version": version }],
  query: (path, version) => [`${path}${path.includes("?") ? "&" : "?"}version=${version}`, {}],
  "media-type": (path, version) => [path, { Accept: `*/*;q=0.9, application/json;version=${version}` }],
};

describe.each([
  ["header", 2, false, undefined],
  ["header", 3, true, "2"],
  ["query", 2, true, undefined],
  ["query", 3, false, "2"],
  ["media-type", 4, false, undefined],
  ["media-type", 4, true, "2"],
])("by %s on Boot %i, reactive: %s, default: %s", (versionStrategy, boot, reactive, defaultVersion) => {
  const { project, app } = useForge(boot, { versionStrategy, reactive, defaultVersion });
  const get = (path, version) => {
    const [url, headers] = version ? NAMING[versionStrategy](path, version) : [path, {}];
    return app.get(url, { headers });
  };

  test("the code is tidy", () => expect(untidinessOf(project)).toEqual([]));

  test("the API gets what is left, also with a dot in its path", async () => {
    expect((await get("/ada/notes", "3")).json).toEqual({ slug: "notes in 3" });
    expect((await get("/css/other.css", "1")).json).toEqual({ name: "other.css in 1" });
    expect((await get("/css/other.css")).status).toBe(defaultVersion ? 200 : 400);
  });

  test.each([
    ["the actuator", "/actuator/health", "UP"],
    ["a router function", "/health/live", "up"],
    ["a static file", "/css/site.css", "body {}"],
    ["Swagger UI", "/swagger-ui/index.html", "swagger-ui"],
    ["springdoc", "/v3/api-docs", "openapi"],
    ...(reactive ? [] : [["another servlet", "/legacy/soap/orders", "soap"]]),
  ])("%s is left alone, whatever version the request names", async (_, usual, body) => {
    // springdoc 1 has its WebFlux page only among the WebJars.
    const path = boot === 2 && reactive ? usual.replace("/swagger-ui", "/webjars$&") : usual;
    for (const version of [undefined, "1", "9"]) {
      const { status, text, headers } = await get(path, version);
      expect([status, text, headers.deprecation], version).toEqual([200, expect.stringContaining(body), undefined]);
      expect(headers.vary ?? "").not.toMatch(/API-Version|Content-Type/);
    }
  });

  test.skipIf(reactive)("a forward is routed like a request", async () => {
    const { json, headers } = await get("/go?to=/ada/notes", "1");
    expect([json, headers.deprecation]).toEqual([{ name: "notes in 1" }, "@1772323200"]);
    expect((await get("/go?to=/ada/notes%3Fpage=2", "3")).json).toEqual({ slug: "notes in 3" });
    expect((await get("/old/notes", "1")).json).toEqual({ name: "notes in 1" });
    expect((await get("/go?to=/ada/notes", "9")).status).toBe(400);
    expect((await get("/go?to=/css/site.css", "1")).text).toBe("body {}");
  });

  test("a missing operation is told from a missing controller", async () => {
    expect((await get("/stars", "1")).json).toMatchObject({
      status: 404,
      detail: "Version 1 does not have this operation.",
    });
    expect((await get("/stars", "2")).json).toMatchObject({
      status: 501,
      detail: "Version 2 has this operation, but it is not implemented.",
    });
  });

  test("the start-up names what nothing serves", async () => {
    expect([...new Set((await app.log()).match(/Version \d does not serve.*/g))]).toEqual([
      "Version 2 does not serve GET /stars (listStars): no controller implements org.openapitools.api.v2.StarsApi.",
      "Version 3 does not serve GET /stars (listStars): com.acme.Stars only inherits the default of StarsApi.",
    ]);
  });

  test("the document without a group is of the default version, or else of the newest", async () => {
    const { paths, components } = (await app.get("/v3/api-docs")).json;
    const schemaOf = ({ responses }) => Object.values(responses["200"].content)[0].schema.$ref.split("/").at(-1);
    const [ours, own] = [paths["/{owner}/{repo}"].get, paths["/own/repo"].get];
    expect([schemaOf(ours), schemaOf(own)]).toEqual(["forge_Repo", "Repo"]);
    expect(Object.keys(components.schemas.forge_Repo.properties)).toEqual([defaultVersion ? "name" : "slug"]);
    const named = [
      ...ours.parameters.slice(2).map(({ name, schema }) => `${name}=${schema.enum}`),
      ...Object.keys(ours.responses["200"].content).flatMap((mediaType) => mediaType.split(";").slice(1)),
    ];
    expect(named).toEqual(defaultVersion ? [] : [versionStrategy === "header" ? "API-Version=3" : "version=3"]);
    expect(own.parameters).toBeUndefined();
    expect(JSON.stringify(paths)).not.toContain('"x-');
    expect((await app.get("/v3/api-docs/v1")).json.components.schemas.Repo.properties).toHaveProperty("name");
  });

  test.runIf(versionStrategy === "header" && reactive)("a management port is left alone", async () => {
    const properties = { "management.server.port": 0, "management.server.address": "127.0.0.1" };
    const port = Number(await (await project.start({ properties })).call("com.acme.Ports"));
    const { json, headers } = await send(port, "GET", "/actuator/health", { headers: { "API-Version": "9" } });
    expect([json.status, headers.vary]).toEqual(["UP", undefined]);
  });
});

describe.each([
  ["with a filter", 3, false, DEPRECATED],
  ["without a filter", 4, true, '"1"'],
])("by path %s on Boot %i, reactive: %s", (_, boot, reactive, first) => {
  const { app } = useForge(boot, { reactive }, first);

  test("only the API's own routes are tagged with a version", async () => {
    await Promise.all(["/v3/api-docs", "/v3/api-docs/v1", "/v3/ada/notes"].map((path) => app.get(path)));
    const tags = () =>
      Promise.all(
        ["/v3/api-docs", "/v3/api-docs/{group}", "/v3/{owner}/{repo}"].map((uri) => app.call("com.acme.Meters", uri)),
      );
    await expect.poll(tags, { timeout: 60_000 }).toEqual(["[none]", "[none]", "[3]"]);
  });

  test.skipIf(reactive)("a forward gets the lifecycle headers", async () => {
    expect((await app.get("/go?to=/v1/ada/notes")).headers.deprecation).toBe("@1772323200");
  });
});
