import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { expectValid } from "./documents.ts";
import { roundTrip } from "./merging.ts";

const OK = 'responses: { "200": { description: OK } }';
const documentOf = (text) => ({ openapi: "3.0.3", info: { title: "T", version: "0" }, paths: {}, ...parse(text) });
const merged = (...texts) => roundTrip(texts.map(documentOf), "all.yaml");
const yaml = (text) => parse(text.replaceAll("AV", "x-av-versions"));

const withSchema = (text) => `components: { schemas: { A: ${text}, B: {}, C: {} } }`;
const schemaOf = async (...forms) => (await merged(...forms.map(withSchema))).merged.components.schemas.A;
const withItem = (text) => `paths: { /a: ${text} }`;
const itemOf = async (...forms) => (await merged(...forms.map(withItem))).merged.paths["/a"];
const [B, C] = ["B", "C"].map((name) => `{ $ref: "#/components/schemas/${name}" }`);
const query = (name, more = "") => `{ name: ${name}, in: query, schema: {}, ${more} }`;

test("the contract reads as if written by hand", async () => {
  const pet = (more) =>
    `components: { schemas: { Pet: { type: object, required: [name], properties: { name: { type: string }, ${more} } } } }`;
  const { text } = await merged(
    `paths: { /pets: { get: { summary: List, ${OK} } } }\n${pet("")}`,
    `paths: { /pets: { get: { summary: List, deprecated: true, ${OK} } } }\n${pet("age: { type: integer }")}`,
  );
  expect(text).toBe(`openapi: 3.0.3
info:
  title: T
  version: "1"
x-av-versions: { versions: [ "1", "2" ] }
paths:
  /pets:
    get:
      summary: List
      x-av-versions: { definitions: { "2": { deprecated: true } } }
      responses:
        "200":
          description: OK
components:
  schemas:
    Pet:
      type: object
      required:
        - name
      properties:
        name:
          type: string
        age:
          type: integer
          x-av-versions: { from: "2" }
`);
});

describe("a marker stands at the deepest place that differs", () => {
  // prettier-ignore
  test.each([
    ["a gap", ["{ properties: { a: {} } }", "{ properties: {} }", "{ properties: { a: {} } }"], '{ properties: { a: { AV: { exclude: ["2"] } } } }'],
    ["a child that comes with its parent", ["{ properties: {} }", "{ properties: { a: { properties: { b: {} } } } }", "{ properties: { a: { properties: { b: {}, c: {} } } } }"],
      '{ properties: { a: { AV: { from: "2" }, properties: { b: {}, c: { AV: { from: "3" } } } } } }'],
    ["a limit that returns", ["{ items: { maximum: 1 } }", "{ items: { maximum: 2 } }", "{ items: { maximum: 2 } }", "{ items: { maximum: 1 } }"],
      '{ items: { maximum: 1, AV: { definitions: { "2": { maximum: 2 }, "4": {} } } } }'],
    ["values of an enum", ["{ enum: [a, b] }", "{ enum: [c, a] }"], '{ enum: [c, a, b], AV: { values: { c: { from: "2" }, b: { to: "1" } } } }'],
    ["a property that becomes required", ["{ properties: { a: {} } }", "{ required: [a, b], properties: { a: {}, b: {} } }"],
      '{ required: [b], properties: { a: { AV: { required: { from: "2" } } }, b: { AV: { from: "2" } } } }'],
    ["members", [`{ oneOf: [${B}, { properties: { a: {} } }] }`, `{ oneOf: [${C}, ${B}, { properties: { z: {} } }, { properties: { a: { title: T } } }] }`],
      `{ oneOf: [{ $ref: "#/components/schemas/C", AV: { from: "2" } }, ${B}, { properties: { z: {} }, AV: { from: "2" } }, { properties: { a: { AV: { definitions: { "2": { title: T } } } } } }] }`],
    ["a mapping that follows the members", [`{ oneOf: [${B}], discriminator: { propertyName: k, mapping: { b: B } } }`, `{ oneOf: [${B}, ${C}], discriminator: { propertyName: k, mapping: { b: B, c: C } } }`],
      `{ oneOf: [${B}, { $ref: "#/components/schemas/C", AV: { from: "2" } }], discriminator: { propertyName: k, mapping: { b: B, c: C } } }`],
    ["a reference that is swapped", [B, C], `{ $ref: "#/components/schemas/B", AV: { definitions: { "2": ${C} } } }`],
    ["a null that is a value", ["{ default: 1 }", "{ default: null }"], '{ default: null, AV: { definitions: { "1": { default: 1 }, "2": {} } } }'],
    ["nothing but order", ["{ required: [a, b], enum: [1, 2] }", "{ enum: [2, 1], required: [b, a] }"], "{ required: [a, b], enum: [1, 2] }"],
    ["an enum whose order has meaning", ["{ enum: [1, 2], x-enum-varnames: [A, B] }", "{ enum: [2, 1], x-enum-varnames: [A, B] }"],
      '{ enum: [1, 2], x-enum-varnames: [A, B], AV: { definitions: { "2": { enum: [2, 1] } } } }'],
  ])("%s", async (_, forms, expected) => {
    expect(await schemaOf(...forms)).toEqual(yaml(expected));
  });

  test("an operation's first parameter, and one that becomes required", async () => {
    const forms = [
      "",
      `parameters: [${query("q", "required: false")}],`,
      `parameters: [${query("q", "required: true")}],`,
    ];
    const { get } = await itemOf(...forms.map((form) => `{ get: { ${form} ${OK} } }`));
    expect(get).toEqual(yaml(`{ parameters: [${query("q", 'AV: { from: "2", required: { from: "3" } }')}], ${OK} }`));
  });

  test("items that a pointer counts stay where they are", async () => {
    const document = (members) =>
      `components: { schemas: { A: { oneOf: [${members}] }, B: { $ref: "#/components/schemas/A/oneOf/0" } } }`;
    const { split } = await merged(document("{ type: string }"), document("{ type: integer }, { type: string }"));
    expect(split.map(({ components }) => components.schemas.A.oneOf[0].type)).toEqual(["string", "integer"]);
  });
});

describe("an element is verbatim only where markers would say too much", () => {
  test("tags that change", async () => {
    const { get } = await itemOf(`{ get: { tags: [a], ${OK} } }`, `{ get: { tags: [b], ${OK} } }`);
    expect(get["x-av-versions"]).toEqual({ verbatim: true, definitions: { 2: { tags: ["b"] } } });
  });

  test("a parameter that overrides its path's in some versions", async () => {
    const item = (own) => `{ parameters: [${query("q")}], get: { ${own} ${OK} }, put: { ${OK} } }`;
    const { get, put } = await itemOf(item(""), item(`parameters: [${query("q", "required: true")}],`));
    expect([get, put].map((operation) => operation["x-av-versions"])).toEqual([{ verbatim: true }, undefined]);
  });

  test("a name that is required before it is declared", async () => {
    expect(await schemaOf("{ required: [a], properties: {} }", "{ required: [a], properties: { a: {} } }")).toEqual(
      yaml('{ required: [a], AV: { verbatim: true }, properties: { a: { AV: { from: "2" } } } }'),
    );
  });

  test("fields that are named like a marker's", async () => {
    expect(await schemaOf("{ to: x, values: [1] }", "{ to: z }")).toHaveProperty("x-av-versions.verbatim", true);
  });

  test("a path without operations, and a path variable without its parameter", async () => {
    expect(await itemOf("{ summary: S }", `{ summary: S, get: { ${OK} } }`)).toHaveProperty(
      "x-av-versions.verbatim",
      true,
    );
    const path = (list) => `paths: { "/a/{id}": { get: { ${list} ${OK} } } }`;
    expect((await merged(path(""), path("parameters: [{ name: id, in: path }],"))).text).toContain("verbatim");
  });
});

describe("servers", () => {
  const document = (root, own) =>
    `servers: [{ url: "${root}" }]\npaths: { /a: { get: { servers: [{ url: "${own}" }], ${OK} } } }`;

  test("lose the version that ends them all, and get it back", async () => {
    const { merged: all, split } = await merged(
      document("https://example.com/v1.0/", "/up/v1"),
      document("https://example.com/v2", "/up/v2"),
    );
    expect([all.servers, all.paths["/a"].get.servers]).toEqual([[{ url: "https://example.com" }], [{ url: "/up" }]]);
    expect(split[1].servers).toEqual([{ url: "https://example.com/v2" }]);
    for (const each of split) await expectValid(each);
  });

  test("that have the version in only some documents get a warning, whose remedy ends it", async () => {
    const codesOf = async (first) =>
      (await merged(document(first, "/up"), document("/api/v2", "/up"))).diagnostics.map(({ code }) => code);
    expect(await codesOf("/api")).toEqual(["AV668"]);
    expect(await codesOf("/api/v1")).toEqual([]);
  });

  test("of one operation are kept from getting a version that they never had", async () => {
    const { merged: all } = await merged(document("/api/v1", "/up"), document("/api/v1", "/up"));
    expect(all.servers).toEqual([{ url: "/api/v1" }]);
    expect(all.paths["/a"].get.servers).toEqual([{ url: "/up", "x-av-versions": { verbatim: true } }]);
  });
});

test("OpenAPI 3.0 merges with 3.1", async () => {
  const { split } = await merged(
    withSchema("{ type: string, nullable: true }"),
    `openapi: 3.1.0\n${withSchema('{ type: [string, "null"] }')}`,
  );
  for (const each of split) await expectValid(each);
});

describe("a likely rename", () => {
  const suggested = async (...texts) => {
    const { diagnostics, text } = await merged(...texts);
    expect(text).not.toContain("renamed");
    return diagnostics.map(({ message }) => message.match(/(?<=`)[^` ]+(?=`)/g).join(" > "));
  };
  const properties = (text) => withSchema(`{ properties: { ${text} } }`);

  test("is suggested for a property, a parameter and a path's variable", async () => {
    expect(
      await suggested(
        properties("surname: { type: string }"),
        properties("familyName: { type: string }, age: { type: integer }"),
      ),
    ).toEqual(["surname > familyName"]);
    expect(
      await suggested(...["max", "limit"].map((name) => withItem(`{ get: { parameters: [${query(name)}], ${OK} } }`))),
    ).toEqual(["max > limit"]);
    const path = (name) => `paths: { "/a/{${name}}": { get: { parameters: [{ name: ${name}, in: path }], ${OK} } } }`;
    expect(await suggested(path("id"), path("code"))).toEqual(["/a/{id} > /a/{code}"]);
  });

  test("needs a clue where several would fit", async () => {
    const before = properties("zip_code: {}, a: { description: D }, b: {}, c: {}");
    const after = properties("zipCode: {}, x: { description: D }, y: {}, z: {}");
    expect(await suggested(before, after)).toEqual(["a > x"]);
    expect((await merged(before, after)).text).toContain("becomes: zipCode");
  });
});
