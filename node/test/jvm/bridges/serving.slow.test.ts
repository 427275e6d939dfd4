import { describe, expect, test } from "vitest";
import { project, useApp } from "../harness/index.ts";
import { controllers, java, migrations, spelling } from "./library.ts";

const contract = new URL("contract.yaml", import.meta.url);

function library(boot, chosen, sources = [...controllers(chosen), ...migrations(chosen)]) {
  // Reactor comes along on every stack, so that one set of imports serves all.
  const imports = (source) => (chosen.reactive ? source : source.replace("import reactor.core.publisher.*;", ""));
  return {
    contract,
    boot,
    options: { bridges: true, generateBuilders: true, containerDefaultToNull: true, ...chosen },
    sources: sources.map(imports),
  };
}

describe.each([
  [3, { interfaceOnly: true }],
  [4, { reactive: true, versionLayout: "package", versionStrategy: "header" }],
  [4, { useRecords: true, shareModels: true, useTags: true, versionStrategy: "query" }],
  [3, { reactive: true, delegatePattern: true, shareModels: true, versionStrategy: "media-type" }],
  [2, { async: true, skipDefaultInterface: true }],
])("one controller on Boot %i with %j", (boot, options) => {
  const scanned = java(
    `@org.springframework.context.annotation.ComponentScan("org.openapitools") @Component class Scan {}`,
  );
  const app = useApp(
    library(boot, options, [
      ...controllers(options),
      ...migrations(options),
      ...(options.interfaceOnly ? [] : [scanned]),
    ]),
  );

  function ask(version, method, path, { json, headers = {} } = {}) {
    const { versionStrategy = "path" } = options;
    const query = versionStrategy === "query" ? `${path.includes("?") ? "&" : "?"}version=${version}` : "";
    const said = { header: { "API-Version": `${version}` }, "media-type": { Accept: `*/*;version=${version}` } }[
      versionStrategy
    ];
    const url = `/lib${versionStrategy === "path" ? `/v${version}` : ""}${path}${query}`;
    return app.send(method, url, { ...(json && { json }), headers: { ...said, ...headers } });
  }

  test("parameters go up, and an old client sees no newer field or value", async () => {
    const branch = { headers: { "X-Branch": "east" } };
    expect((await ask(1, "GET", "/books?max=5&genre=poetry")).json).toEqual([
      { name: "main 5 title poetry 1", shelf: 12, genre: "novel" },
    ]);
    expect((await ask(2, "GET", "/books?limit=6&order=year")).json).toEqual([
      { title: "main 6 year null 2", shelf: 12, genre: "novel" },
    ]);
    expect((await ask(3, "GET", "/books", branch)).json).toEqual([
      { title: "east null title null 3", shelf: 12, language: "fr", genre: "comic" },
    ]);
    expect((await ask(4, "GET", "/books", branch)).json).toMatchObject([
      { title: "east null title null 4", shelf: "12", isbn: "1" },
    ]);
  });

  test("a body comes back as it was sent, with the old status and the handler's headers", async () => {
    const json = {
      name: "Emma",
      shelf: 3,
      note: null,
      formats: ["audio", "paper"],
      sequel: { name: "II", genre: "novel" },
      editions: { first: { name: "1815", note: "rare" } },
    };
    const answer = await ask(1, "POST", "/books", { json });
    expect([answer.status, answer.json, answer.headers["x-seen"]]).toEqual([200, json, "unknown 3 en"]);
    expect((await ask(3, "POST", "/books", { json: { title: "Emma" } })).status).toBe(201);
  });

  test("the caller's own version validates", async () => {
    expect((await ask(1, "POST", "/books", { json: { title: "Emma" } })).status).toBe(400);
    expect((await ask(1, "GET", "/books?legacy=long")).status).toBe(400);
    expect((await ask(2, "GET", "/books?genre=comic")).status).toBe(400);
    expect((await ask(3, "GET", "/books")).status).toBe(400);
  });

  test("a hook keeps what the next version has no place for", async () => {
    expect((await ask(1, "POST", "/books", { json: { name: "Emma", stamp: "red" } })).json).toEqual({
      name: "Emma",
      note: "red",
    });
  });

  test("a PATCH fills in no newer default", async () => {
    const amended = await ask(1, "PATCH", "/books", { json: { name: "Emma" } });
    expect([amended.status, amended.json, amended.headers["x-language"]]).toEqual([200, { name: "amended" }, "null"]);
  });

  test.each(["thrown", "returned", "x"])("the error body for %s has the caller's shape", async (name) => {
    const text = name === "x" ? "invalid" : name;
    expect((await ask(1, "POST", "/books", { json: { name } })).json).toEqual({ text });
    expect((await ask(2, "POST", "/books", { json: { title: name } })).json).toEqual({ text, trace: "t" });
    expect((await ask(4, "POST", "/books", { json: { title: name, isbn: "1" } })).json).toEqual({
      detail: text,
      trace: "t",
    });
  });

  test("subtypes, choices and media types are the old version's", async () => {
    for (const term of [14, "2027-01-31", { season: "spring", additionalProperties: true, weeks: 12 }]) {
      const json = { reader: { kind: "Pupil", card: "7", school: "North" }, term };
      const { headers, json: answer } = await ask(2, "POST", "/loans", { json });
      expect([headers["content-type"].split(";")[0], answer]).toEqual(["application/json", json]);
    }
  });

  test("a request passes by a version that excludes its operation or one of its values", async () => {
    expect((await ask(1, "POST", "/loans", { json: { reminder: "soon" } })).json).toEqual({ reminder: "soon" });
    expect((await ask(1, "DELETE", "/loans")).status).toBe(204);
  });

  test("a dropped operation is implemented in its last version", async () => {
    expect([(await ask(1, "GET", "/books/catalogue")).text, (await ask(2, "GET", "/books/catalogue")).text]).toEqual([
      "all books",
      "all books",
    ]);
    expect((await ask(3, "GET", "/books/catalogue")).status).toBe(404);
  });
});

describe("beside the application's own code", () => {
  const { method } = spelling({});
  const own = java(`@RestController class OldLoans implements Loansv2Api {
    ${method({ name: "lend", version: 2, result: "org.openapitools.model.Loanv2", body: "org.openapitools.model.Loanv2" }, "ResponseEntity.status(202).build()")}
  }`);
  const advice = java(`@Component class Guard implements org.springframework.beans.factory.config.BeanPostProcessor {
    @Override public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof Loans && bean instanceof org.springframework.aop.framework.Advised proxy) {
        proxy.addAdvice((org.aopalliance.intercept.MethodInterceptor) call -> {
          if (call.getMethod().getName().equals("forgivev4")) throw new ResponseStatusException(HttpStatus.FORBIDDEN);
          return call.proceed();
        });
      }
      return bean;
    }
  }`);
  const stored = java(`public class Stored {
    private final Migrationv1Tov3 migration;
    public Stored(Migrationv1Tov3 migration) { this.migration = migration; }
    public String call() { return migration.upLoan(new org.openapitools.model.Loanv1().reminder("soon")).getReminder(); }
  }`);
  const app = useApp(library(3, {}, [...controllers({}), ...migrations({}), own, advice, stored]));

  test("a controller for an old version replaces that one bridge", async () => {
    const lend = async (version) => (await app.post(`/lib/v${version}/loans`, { json: {} })).status;
    expect([await lend(1), await lend(2), await lend(3)]).toEqual([200, 202, 200]);
  });

  test("the newest bean is called through its proxy", async () => {
    expect((await app.send("DELETE", "/lib/v1/loans")).status).toBe(403);
  });

  test("a step without gaps is a bean that the application can use", async () => {
    expect(await app.call("com.acme.Stored")).toBe("soon");
  });
});

test("a step with gaps and no bean stops the start, and names the interface", async () => {
  const made = await project(library(3, {}, [...controllers({}), ...migrations({}).slice(0, 2)]));
  await expect(made.start()).rejects.toThrow("implements org.openapitools.api.Migrationv3Tov4");
});

test("javac names the property that is still to be decided", async () => {
  const made = await project(library(3, {}, [migrations({})[2].replace(/public String upBookIsbn.*/, "")]));
  await expect(made.compile()).rejects.toThrow("does not override abstract method upBookIsbn");
});
