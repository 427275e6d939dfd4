import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { call } from "../cli/calling.ts";
import { scratchFolder } from "../support/folders.ts";

const contract = ({ label = "1", versions = "", path = "/pears", size = "{ type: integer }" } = {}) => `
openapi: 3.0.3
info: { title: Stall, version: "${label}" }
servers: [{ url: "https://example.com/api" }]
${versions && `x-av-versions: { versions: [${versions}] }`}
paths:
  "${path}":
    get:
      operationId: listPears
      tags: [pears]
      parameters:
        - { name: size, in: query, schema: ${size} }
        ${path.includes("{") ? "- { name: id, in: path, required: true, schema: { type: string } }" : ""}
      responses: { "204": { description: None } }
`;

const TWO = contract({ versions: '"1", "2"' });

async function outputOf(command, text = TWO) {
  const folder = scratchFolder({ "api.yaml": text });
  const result = await call(folder, `${command} -i api.yaml`);
  return { ...result, read: (path) => readFileSync(join(folder, path), "utf8") };
}

const api = (name) => `src/main/java/org/openapitools/api/${name}.java`;

describe("a default version under path routing", () => {
  test("has no prefix in the servers that split writes, and that the application serves", async () => {
    const split = await outputOf("split --format json --default-version 1");
    const served = await outputOf("generate -p defaultVersion=1,documentationProvider=source");
    const urlsIn = ({ read }, folder) => [1, 2].map((n) => JSON.parse(read(`${folder}/v${n}.json`)).servers[0].url);
    const urls = ["https://example.com/api", "https://example.com/api/v2"];
    expect(urlsIn(split, ".")).toEqual(urls);
    expect(urlsIn(served, "src/main/resources/META-INF/resources/openapi/stall")).toEqual(urls);
  });

  test("has none in the list of routes", async () => {
    const { out } = await outputOf("versions --format routes -p defaultVersion=1");
    expect(out.match(/\/\S+/g)).toEqual(["/api/pears", "/api/v2/pears"]);
  });

  test.each(["spring-cloud", "spring-http-interface"])("has none in a client of %s", async (library) => {
    const text = contract({ versions: '"1", "2"', path: "/{id}" });
    const { read } = await outputOf(`generate --library ${library} -p defaultVersion=1,useTags=true`, text);
    expect(read(api("PearsApi")).match(/(?<=")\/[^"]*(?=")/g)).toEqual(["/{id}", "/v2/{id}"]);
  });

  test("is told from the others in springdoc.properties", async () => {
    const { read } = await outputOf("generate -p defaultVersion=1,requestMappingMode=none");
    expect(read("src/main/resources/springdoc.properties").match(/\d\]\.paths.*/g)).toEqual([
      "0].paths-to-match=/**",
      "0].paths-to-exclude=/v2/**",
      "1].paths-to-match=/v2/**",
    ]);
  });

  test.each([
    ["/{id}", String.raw`/{id:(?!v1$|v2\\.1$).*}`],
    ["/v{id}/pears", String.raw`/v{id:(?!1$|2\\.1$).*}/pears`],
    ["/pear-{id}", "/pear-{id}"],
    ["/pears/{id}", "/pears/{id}"],
    ["/v1/pears", "/v1/pears"],
  ])("maps %s as %s, also if the other version is left out", async (path, mapped) => {
    const text = contract({ versions: '"1", "2.1"', path });
    const { read } = await outputOf("generate -p defaultVersion=1,versions=1,useTags=true", text);
    expect(read(api("PearsApi"))).toContain(`Mapping("${mapped}")`);
  });

  test("may be left out of a build", async () => {
    const { read } = await outputOf("generate -p defaultVersion=1,versions=2,useTags=true");
    expect(read(api("PearsApi"))).toContain('Mapping("/v2/pears")');
  });

  test("must not have a path below another version's prefix", async () => {
    const { err } = await outputOf("check -p defaultVersion=1", contract({ versions: '"1", "2"', path: "/v2/pears" }));
    expect(err).toContain("AV343: version 1 has no prefix, so its path /v2/pears lies among the routes of version 2");
  });

  test.each(["generate", "split", "versions", "generate --library spring-cloud"])("must exist for %s", async (name) => {
    const { err } = await outputOf(`${name} -p defaultVersion=3`);
    expect(err.match(/AV\d+.*/g)).toEqual(["AV344: defaultVersion names version 3, which is not there"]);
  });
});

describe("the guard, in the plain layout", () => {
  async function guard(released, current, { accepted, ...settings } = {}) {
    const baseDir = scratchFolder({ "old.yaml": released, "api.yaml": current, "accepted.yaml": accepted ?? "" });
    const acceptedBreaks = accepted && "accepted.yaml";
    const { diagnostics } = await check(
      { inputSpec: "api.yaml", against: "old.yaml", versionLayout: "plain", acceptedBreaks, ...settings },
      { baseDir },
    );
    return diagnostics.map(({ code, message, help }) => `${code} ${message}; ${help}`);
  }
  const UNMARKED = contract({ label: "1.4.2" });
  const NARROWER = "{ type: integer, maximum: 9 }";

  test.each([
    ["a new label", UNMARKED, contract({ label: "1.5.0" }), {}],
    ["a first marker with a default version", UNMARKED, TWO, { defaultVersion: "1", bridges: true }],
    ["the same by header", UNMARKED, TWO, { defaultVersion: "1", versionStrategy: "header" }],
    [
      "the last marker going from the default version",
      contract({ versions: '"1"' }),
      UNMARKED,
      { defaultVersion: "1" },
    ],
    ["the same by header", contract({ versions: '"1"' }), UNMARKED, { versionStrategy: "header" }],
  ])("lets pass %s", async (_, released, current, settings) => {
    expect(await guard(released, current, settings)).toEqual([]);
  });

  test.each([
    ["path", "each released URL moves below /v1"],
    ["query", "the released clients, which name no version, get 400"],
  ])("names a first marker under %s routing, with the remedy", async (versionStrategy, effect) => {
    const [message, ...others] = await guard(UNMARKED, TWO, { versionStrategy });
    expect(message).toContain(`AV606 the contract was released without versions and now has some, so ${effect}`);
    expect(message).toContain("set the option `defaultVersion=1`");
    expect(others).toEqual([]);
    const accepted = `format: 1\naccepted:\n  ${/`(- \{.*\})`/.exec(message)[1].replace("WHY", "No clients yet")}`;
    expect(await guard(UNMARKED, TWO, { versionStrategy, accepted })).toEqual([]);
  });

  test("names the last marker going", async () => {
    expect(await guard(contract({ versions: '"1"' }), UNMARKED)).toEqual([expect.stringMatching(/^AV607 .* \/v1;/)]);
  });

  test("holds the default version to what was released", async () => {
    const size = '{ type: integer, x-av-versions: { definitions: { "2": { maximum: 9 } } } }';
    const current = contract({ versions: '"1", "2"', size });
    expect(await guard(UNMARKED, current, { defaultVersion: "1" })).toEqual([]);
    expect(await guard(UNMARKED, current, { defaultVersion: "2" })).toEqual([
      expect.stringMatching(/^AV600 .*maximum/),
    ]);
  });

  test("adds the option where its remedy is a first marker", async () => {
    expect(await guard(contract(), contract({ size: NARROWER }))).toEqual([
      expect.stringContaining("with 2 as a new version and the option `defaultVersion=1`"),
    ]);
  });
});
