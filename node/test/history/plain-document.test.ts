import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { documentText } from "../../src/history/split/document-text.ts";
import { plainDocument } from "../../src/history/split/plain-document.ts";
import { HEAD, plain, resolve } from "../contract/support.ts";
import { expectValid } from "./documents.ts";

const HEAD_31 = HEAD.replace("3.0.3", "3.1.0");
const OK = 'responses: { "200": { description: OK } }';

async function split(main, others = {}, versionInPath = true) {
  const { snapshots, diagnostics: found } = await resolve(main, others);
  expect(found.filter(({ severity }) => severity === "error")).toEqual([]);
  const diagnostics = new Diagnostics();
  const nodes = snapshots.map((snapshot) => plainDocument(snapshot, { versionInPath }, diagnostics));
  const documents = nodes.map(plain);
  const codes = diagnostics.all.map(({ code }) => code);
  if (!codes.includes("AV650")) for (const document of documents) await expectValid(document);
  return { nodes, documents, first: documents[0], codes };
}

describe("the version", () => {
  const contract = `${HEAD_31}
servers:
  - url: https://example.com/api/
  - { url: "https://example.com{base}", variables: { base: { default: / } } }
paths:
  /a:
    servers: [{ url: /files }]
    get:
      servers: [{ url: "https://up.example.com?key=1" }]
      x-av-versions: { from: 2 }
      callbacks: { done: { "{$url}": { post: { servers: [{ url: /theirs }], ${OK} } } } }
      ${OK}
  /b: { $ref: "#/components/pathItems/Shared" }
webhooks:
  hook: { $ref: "#/components/pathItems/Shared" }
components:
  pathItems:
    Shared: { servers: [{ url: /shared }], post: { ${OK} } }`;

  test("ends the URL of every server of ours", async () => {
    const { info, servers, paths, components } = (await split(contract)).documents[1];
    expect(info.version).toBe("2");
    expect(servers.map(({ url }) => url)).toEqual(["https://example.com/api/v2", "https://example.com{base}v2"]);
    expect(paths["/a"].servers).toEqual([{ url: "/files/v2" }]);
    expect(paths["/a"].get.servers).toEqual([{ url: "https://up.example.com/v2?key=1" }]);
    expect(paths["/a"].get.callbacks.done["{$url}"].post.servers).toEqual([{ url: "/theirs" }]);
    expect(paths["/b"].servers).toEqual([{ url: "/shared/v2" }]);
    expect(components.pathItems.Shared.servers).toEqual([{ url: "/shared" }]);
  });

  test("stays out of the servers when routes do not carry it", async () => {
    expect(JSON.stringify((await split(contract, {}, false)).documents)).not.toMatch(/v[12]\b/);
  });

  test("gets a server or a base path where there is none", async () => {
    const { first } = await split("openapi: 3.0\ninfo: { version: 1.10 }\npaths: {}");
    expect(Object.keys(first)).toEqual(["openapi", "info", "servers", "paths"]);
    expect(first).toMatchObject({ openapi: "3.0.0", info: { version: "1.10" }, servers: [{ url: "/v1.10" }] });
    const swagger = "swagger: 2.0\ninfo: { title: T, version: 1 }\npaths: {}\n";
    expect((await split(swagger)).first).toMatchObject({ swagger: "2.0", basePath: "/v1" });
    expect((await split(`${swagger}basePath: /api/`)).first.basePath).toBe("/api/v1");
  });
});

describe("what OpenAPI cannot say", () => {
  test("a path's parameter that one operation hides moves to the others", async () => {
    const { documents } = await split(`${HEAD}
paths:
  /a:
    parameters: [{ name: q, in: query, schema: {} }, { name: r, in: query, schema: {} }]
    get: { parameters: [{ name: q, in: query, schema: { type: integer }, x-av-versions: { from: 2 } }], ${OK} }
    put: { ${OK} }
  /b:
    get: { parameters: [{ $ref: "#/paths/~1a/parameters/1" }], ${OK} }`);
    const names = ({ parameters }) => parameters?.map(({ name }) => name);
    const [one, two] = documents.map(({ paths }) => [paths["/a"], paths["/a"].get, paths["/a"].put].map(names));
    expect(one).toEqual([["r"], undefined, ["q"]]);
    expect(two).toEqual([["q", "r"], ["q"], undefined]);
    expect(documents[0].paths["/b"].get.parameters).toEqual([{ $ref: "#/components/parameters/1" }]);
    expect(documents[0].components.parameters[1].name).toBe("r");
  });

  test("an operation without responses is still valid", async () => {
    const paths = `paths: { /a: { get: { ${OK}, x-av-versions: { definitions: { 2: { responses: [] } } } } } }`;
    expect((await split(HEAD + paths)).documents[1].paths["/a"].get.responses).toHaveProperty("default");
    expect((await split(HEAD_31 + paths)).documents[1].paths["/a"].get).toEqual({});
  });

  test("a marker that has no effect is left out, but data keeps the key", async () => {
    const { first, codes } = await split(`openapi: 3.0.3
info: { title: T, version: "1", contact: { name: N, x-av-versions: { from: 2 } } }
paths: {}
components: { schemas: { A: { example: { x-av-versions: 1 }, properties: { x-av-versions: { type: string } } } } }`);
    expect(codes).toEqual(["AV651"]);
    expect(first.info.contact).toEqual({ name: "N" });
    expect(first.components.schemas.A).toEqual({
      example: { "x-av-versions": 1 },
      properties: { "x-av-versions": { type: "string" } },
    });
  });
});

describe("other files", () => {
  const at = (name) => ({ $ref: `#/components/schemas/${name}` });

  test("come in as components, once each, under names that do not clash", async () => {
    const { documents } = await split(
      `${HEAD}
paths:
  /pets: { $ref: paths/pets.yaml }
components:
  schemas:
    Animal: { $ref: pet.yaml }
    Tag: { type: integer }`,
      {
        "paths/pets.yaml": "get: { $ref: list.yaml }",
        "paths/list.yaml": `parameters: [{ $ref: "../more.yaml#/page size" }]
responses: { "200": { description: OK, content: { application/json: { schema: { $ref: ../pet.yaml } } } } }`,
        "pet.yaml": `discriminator: { propertyName: kind, mapping: { cat: "more.yaml#/Cat" } }
properties:
  mother: { $ref: "#" }
  id: { $ref: "api.yaml#/components/schemas/Tag" }
  tag: { $ref: "more.yaml#/Tag", x-av-versions: { from: 2 } }`,
        "more.yaml":
          "Tag: { type: string }\nCat: { allOf: [{ $ref: pet.yaml }] }\npage size: { name: n, in: query, schema: {} }",
      },
    );
    const { paths, components } = documents[1];
    expect(paths["/pets"].get.parameters).toEqual([{ $ref: "#/components/parameters/page_size" }]);
    expect(paths["/pets"].get.responses[200].content["application/json"].schema).toEqual(at("Animal"));
    expect(components.schemas).toEqual({
      Animal: {
        discriminator: { propertyName: "kind", mapping: { cat: at("Cat").$ref } },
        properties: { mother: at("Animal"), id: at("Tag"), tag: at("Tag_2") },
      },
      Tag: { type: "integer" },
      Tag_2: { type: "string" },
      Cat: { allOf: [at("Animal")] },
    });
    expect(Object.keys(documents[0].components.schemas)).toEqual(["Animal", "Tag", "Cat"]);
  });

  test("a subtype that gets another name keeps its value in a discriminator", async () => {
    const pet = "{ oneOf: [{ $ref: Cat.yaml }, { $ref: Dog.yaml }], discriminator: { propertyName: kind } }";
    const { first } = await split(`${HEAD}paths: {}\ncomponents: { schemas: { Cat: {}, Pet: ${pet} } }`, {
      "Cat.yaml": "type: object",
      "Dog.yaml": "type: object",
    });
    expect(first.components.schemas.Pet.discriminator.mapping).toEqual({ Cat: at("Cat_2").$ref });
  });

  test("may hold all the schemas", async () => {
    const { first } = await split(`${HEAD}paths: {}\ncomponents: { schemas: { $ref: all.yaml } }`, {
      "all.yaml": 'A: { items: { $ref: "#/B" } }\nB: { type: string }',
    });
    expect(first.components.schemas).toEqual({ A: { items: at("B") }, B: { type: "string" } });
  });

  test("go to Swagger 2.0's own sections", async () => {
    const { first } = await split(
      'swagger: "2.0"\ninfo: { title: T, version: "1" }\npaths: { /a: { get: { responses: { 200: { $ref: ok.yaml } } } } }',
      { "ok.yaml": "{ description: OK, schema: { $ref: Pet.yaml } }", "Pet.yaml": "type: object" },
    );
    expect(first.responses).toEqual({ ok: { description: "OK", schema: { $ref: "#/definitions/Pet" } } });
    expect(first.definitions).toEqual({ Pet: { type: "object" } });
  });

  test("an `$id` stays until a reference has to lead out of it", async () => {
    const contract = (more) => `${HEAD_31}components:
  schemas:
    A: { $id: "https://example.com/a", $defs: { n: { type: integer } }, properties: { n: { $ref: "#/$defs/n" }${more} } }
    B: { $ref: "https://example.com/a" }`;
    const kept = (await split(contract(""))).first.components.schemas;
    expect(kept).toEqual(parse(contract("")).components.schemas);
    const { first } = await split(`${contract(', c: { $ref: "https://example.com/c" }')}\n    C: { $ref: c.yaml }`, {
      "c.yaml": '{ $id: "https://example.com/c", type: string }',
    });
    expect(first.components.schemas).toEqual({
      A: { $defs: { n: { type: "integer" } }, properties: { n: at("A/$defs/n"), c: at("C") } },
      B: at("A"),
      C: { type: "string" },
    });
  });

  test("what cannot come in is reported", async () => {
    const { codes } = await split(`${HEAD}paths: {}\nx-logo: { $ref: logo.yaml }
components:
  examples: { near: { externalValue: pet.json }, far: { externalValue: "https://example.com/pet.json" }, data: { value: { $ref: a } } }`);
    expect(codes).toEqual(["AV650", "AV650"]);
  });
});

describe("the text", () => {
  test("keeps order and every digit", async () => {
    const data = "x-data: { b: 9223372036854775807, 10: 1.10, 2: 1e400, a: 0x1F, no: no, day: 2026-03-01, none: [] }";
    const [node] = (await split(`${HEAD}paths: {}\n${data}`)).nodes;
    expect(documentText(node, "json").replace(/\s/g, "")).toContain(
      '{"b":9223372036854775807,"10":1.10,"2":1e400,"a":31,"no":"no","day":"2026-03-01","none":[]}',
    );
    expect(documentText(node, "yaml")).toContain(
      '  b: 9223372036854775807\n  "10": 1.10\n  "2": 1e400\n  a: 31\n  "no": "no"\n  day: "2026-03-01"\n  none: []\n',
    );
  });

  test("reads back the same in another parser, as YAML 1.1 and 1.2", async () => {
    const awkward = fc.string({
      unit: fc.constantFrom(..."\n\n\r\t  #:-'\"\\<~01.|é\u0085\u2028\0", "yes", "<<", "1e1"),
    });
    const values = fc.sample(fc.oneof(fc.dictionary(awkward, awkward), fc.jsonValue()), { seed: 6, numRuns: 400 });
    const data = JSON.parse(JSON.stringify(values));
    const { contract } = await resolve({ openapi: "3.1.0", "x-data": data });
    const node = contract.root.entries.get("x-data");
    expect(documentText(node, "json")).toBe(`${JSON.stringify(data, null, 2)}\n`);
    for (const version of ["1.1", "1.2"]) expect(parse(documentText(node, "yaml"), { version })).toEqual(data);
  });
});
