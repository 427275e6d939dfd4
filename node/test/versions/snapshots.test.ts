import { describe, expect, test } from "vitest";
import { HEAD, nodeAt, plain, resolve } from "../contract/support.ts";

const S = "#/components/schemas";

async function tidy(text, others?) {
  const result = await resolve(text.startsWith("\n") ? HEAD + text : text, others);
  expect(result.diagnostics).toEqual([]);
  return result;
}

async function schemas(text, others?) {
  const result = await tidy(`\ncomponents:\n schemas:${text}`, others);
  const nodes = (...steps) => result.snapshots.map(({ root }) => nodeAt(root, "components", "schemas", ...steps));
  const targets = (...steps) => nodes(...steps, "$ref").map((text, at) => text && result.snapshots[at].follow(text));
  return { ...result, nodes, targets, each: (...steps) => nodes(...steps).map(plain) };
}

describe("required", () => {
  test("is decided by the marker alone, and never holds an absent property", async () => {
    const { each } = await schemas(`
  A:
    required: [a, b, unknown]
    properties:
      a: { x-av-versions: { required: { to: 1 } } }
      b: { x-av-versions: { to: 2, renamed: { 2: bb } } }
      c: { x-av-versions: { from: 2, required: { from: 3 } } }`);
    expect(each("A", "required")).toEqual([
      ["a", "b", "unknown"],
      ["bb", "unknown"],
      ["unknown", "c"],
    ]);
  });

  test("is overruled within an allOf, but not in a subtype or an alternative", async () => {
    const { each } = await schemas(`
  A:
    required: [a]
    allOf: [{ properties: { a: { x-av-versions: { required: { from: 2 } } } } }, { required: [a] }]
    oneOf: [{ required: [a] }]
  B: { allOf: [{ $ref: "${S}/A" }], required: [a] }`);
    expect(each("A")[0]).toEqual({ allOf: [{ properties: { a: {} } }, {}], oneOf: [{ required: ["a"] }] });
    expect(each("B", "required")).toEqual([["a"], ["a"]]);
  });

  test("follows a property of another member, and one that a definition takes away", async () => {
    const { each } = await schemas(`
  Base: { properties: { a: { x-av-versions: { to: 1 } }, b: { x-av-versions: { renamed: { 2: c } } } } }
  A: { allOf: [{ $ref: "${S}/Base" }, { required: [a, b] }] }
  B: { allOf: [{ $ref: "${S}/Base" }], required: [a], dependentRequired: { a: [b], b: [a] } }
  C: { required: [a], properties: { a: {} }, x-av-versions: { definitions: { 2: { properties: { b: {} } } } } }`);
    expect(each("A", "allOf", "1", "required")).toEqual([["a", "b"], ["c"]]);
    expect(each("B", "required")).toEqual([["a"], undefined]);
    expect(each("B", "dependentRequired")[1]).toEqual({ c: [] });
    expect(each("C", "required")).toEqual([["a"], undefined]);
  });
});

describe("values", () => {
  test("leave the enum together with their names", async () => {
    const { each } = await schemas(`
  A: { enum: [1, 2.50, null], x-enum-varnames: [ONE, MORE, NONE], x-av-versions: { values: { 2.50: { from: 2 }, null: { to: 1 } } } }`);
    expect(each("A")).toEqual([
      { enum: [1, null], "x-enum-varnames": ["ONE", "NONE"] },
      { enum: [1, 2.5], "x-enum-varnames": ["ONE", "MORE"] },
    ]);
  });

  test("beside a reference narrow that use alone", async () => {
    const { each } = await schemas(`
  A: { enum: [x, y] }
  B: { $ref: "${S}/A", x-av-versions: { values: { y: { from: 2 } } } }`);
    expect(each("B", "enum")).toEqual([["x"], ["x", "y"]]);
    expect(each("A", "enum")[0]).toEqual(["x", "y"]);
  });
});

describe("references", () => {
  test("lead to the very node that the snapshot holds", async () => {
    const { nodes, targets } = await schemas(`
  A: { items: { $ref: "${S}/A" }, x-av-versions: { definitions: { 2: { title: new } } } }`);
    targets("A", "items").forEach((target, at) => expect(target.node).toBe(nodes("A")[at]));
  });

  test("are written for the contract, and follow an item or a property that moves", async () => {
    const { each, targets } = await schemas(`
  A: { oneOf: [{ x-av-versions: { to: 1 } }, { properties: { a: { title: it, x-av-versions: { renamed: { 2: b } } } } }] }
  B: { $ref: "${S}/A/oneOf/1/properties/a" }`);
    expect(each("B", "$ref")).toEqual([`${S}/A/oneOf/1/properties/a`, `${S}/A/oneOf/0/properties/b`]);
    expect(targets("B").map(({ node, pointer }) => [plain(node).title, pointer.at(-1)])).toEqual([
      ["it", "a"],
      ["it", "b"],
    ]);
  });

  test("lead through a redefined parent, also into another file", async () => {
    const { targets } = await schemas(
      `
  A: { properties: { a: { title: one } }, x-av-versions: { definitions: { 2: { properties: { a: { title: two }, b: { $ref: b.yaml } } } } } }
  B: { $ref: "${S}/A/properties/a" }
  C: { $ref: "${S}/A/properties/b", x-av-versions: { from: 2 } }
  D: { $ref: "d.yaml#/D/items" }`,
      {
        "b.yaml": {},
        "d.yaml": "D: { items: { title: one }, x-av-versions: { definitions: { 2: { items: { title: two } } } } }",
      },
    );
    for (const name of ["B", "D"]) expect(targets(name).map(({ node }) => plain(node).title)).toEqual(["one", "two"]);
    expect(plain(targets("C")[1].node)).toEqual({ $ref: "b.yaml" });
  });

  test("in another file count only in the versions that reach them", async () => {
    const { names } = await schemas(
      `
  A: { $ref: a.yaml, x-av-versions: { from: 2 } }`,
      { "a.yaml": "items: { $ref: b.yaml }", "b.yaml": "x-av-versions: { from: 2 }" },
    );
    expect(names).toEqual(["1", "2"]);
  });

  test("are swapped by a definition, and written out where 3.0 would ignore it", async () => {
    const { each } = await schemas(`
  A: { type: string, title: a }
  B: { $ref: "${S}/A", x-av-versions: { definitions: { 2: { maxLength: 3, title: null }, 3: { $ref: "${S}/C" }, 4: { $ref: null, type: integer } } } }
  C: { items: { $ref: "${S}/C", x-av-versions: { definitions: { 2: { maxItems: 1 } } } } }`);
    expect(each("B")).toEqual([
      { $ref: `${S}/A` },
      { type: "string", maxLength: 3 },
      { $ref: `${S}/C` },
      { type: "integer" },
    ]);
  });

  test("are written out in 3.1 where a definition's enum would only narrow the target's", async () => {
    const { snapshots } = await tidy(`${HEAD.replace(/3\.0\.\d/, "3.1.0")}
components:
 schemas:
  A: { type: string, enum: [a] }
  B: { $ref: "${S}/A", x-av-versions: { definitions: { 2: { enum: [a, b] }, 3: { title: t } } } }`);
    expect(snapshots.slice(0, 3).map(({ root }) => plain(nodeAt(root, "components", "schemas", "B")))).toEqual([
      { $ref: `${S}/A` },
      { type: "string", enum: ["a", "b"] },
      { $ref: `${S}/A`, title: "t" },
    ]);
  });

  test("to anything shared but a schema drop with it", async () => {
    const { each } = await tidy(`
paths:
  /a:
    post:
      parameters: [{ $ref: "#/components/parameters/Alias" }]
      requestBody: { $ref: "#/components/requestBodies/B" }
      responses:
        200: { headers: { H: { $ref: "#/components/headers/H" } } }
        404: { $ref: "#/components/responses/R" }
  /b: { $ref: "#/components/pathItems/I" }
components:
  parameters: { Alias: { $ref: "#/components/parameters/P" }, P: &late { x-av-versions: { from: 2 } } }
  requestBodies: { B: *late }
  headers: { H: *late }
  responses: { R: *late }
  pathItems: { I: { get: *late } }`);
    expect(each("paths")[0]).toEqual({ "/a": { post: { responses: { 200: {} } } } });
    expect(JSON.stringify(each("paths")[1]).match(/\$ref/g)).toHaveLength(5);
  });
});

describe("a discriminator", () => {
  test("loses the subtypes that are absent, or no alternative, and follows its property", async () => {
    const { each, nodes, snapshots } = await schemas(`
  Pet:
    oneOf: [{ $ref: "${S}/Cat" }, { $ref: "${S}/Dog", x-av-versions: { from: 2 } }]
    discriminator: { propertyName: kind, mapping: { cat: Cat, dog: "${S}/Dog", eel: Eel }, defaultMapping: Eel }
  Cat: { properties: { kind: { x-av-versions: { renamed: { 2: type } } } } }
  Dog: { allOf: [{ $ref: "${S}/Cat" }] }
  Eel: { x-av-versions: { to: 1 } }`);
    expect(each("Pet", "discriminator")).toEqual([
      { propertyName: "kind", mapping: { cat: "Cat", eel: "Eel" }, defaultMapping: "Eel" },
      { propertyName: "type", mapping: { cat: "Cat", dog: `${S}/Dog` } },
    ]);
    expect(snapshots[1].follow(nodes("Pet", "discriminator", "mapping", "cat")[1]).node).toBe(nodes("Cat")[1]);
  });

  test("follows its property in Swagger 2.0", async () => {
    const { each } = await tidy(
      "swagger: 2.0\ndefinitions: { A: { discriminator: a, properties: { a: { x-av-versions: { renamed: { 2: b } } } } } }",
    );
    expect(each("definitions", "A", "discriminator")).toEqual(["a", "b"]);
  });
});

describe("parameters", () => {
  test("an operation's own hides the path item's even where it is absent, and a definition hides all", async () => {
    const { snapshots } = await tidy(`
paths:
  /a:
    parameters: [{ name: X-A, in: header }, { name: b, in: query }]
    get: { parameters: [{ $ref: "#/components/parameters/A" }], x-av-versions: { definitions: { 3: { parameters: [] } } } }
    put: {}
components: { parameters: { A: { name: x-a, in: header, x-av-versions: { from: 2 } } } }`);
    const hidden = (method) =>
      snapshots.map((snapshot) => {
        const operation = nodeAt(snapshot.root, "paths", "/a", method);
        return [
          snapshot.hides(operation, "header", "X-A"),
          snapshot.hides(operation, "query", "b"),
          snapshot.isRedefined(operation),
        ];
      });
    expect(hidden("get")).toEqual([
      [true, false, false],
      [false, false, false],
      [true, true, true],
    ]);
    expect(hidden("put").flat()).not.toContain(true);
  });

  test("the path follows a renamed one, also beside a reference", async () => {
    const { each, snapshots } = await tidy(`
paths:
  /a/{id}.{format}:
    get:
      parameters:
        - { $ref: "#/components/parameters/Id", x-av-versions: { renamed: { 2: key } } }
        - { name: q, in: query, x-av-versions: { required: { from: 2 } } }
components: { parameters: { Id: { name: id, in: path } } }`);
    expect(each("paths").flatMap(Object.keys)).toEqual(["/a/{id}.{format}", "/a/{key}.{format}"]);
    const parameters = nodeAt(snapshots[1].root, "paths", "/a/{key}.{format}", "get", "parameters");
    expect(plain(parameters)).toEqual([
      { name: "key", in: "path" },
      { name: "q", in: "query", required: true },
    ]);
    expect(parameters.items.map((each) => snapshots[1].writtenName(each))).toEqual(["id", undefined]);
  });

  test("a path item goes with its last operation, unless its parameters are borrowed", async () => {
    const { each } = await tidy(`
paths:
  /a: { get: &old { x-av-versions: { to: 1 } } }
  /b: { get: *old, parameters: [{ name: p, in: query }] }
  /c: { get: { parameters: [{ $ref: "#/paths/~1b/parameters/0" }], x-av-versions: { from: 2 } } }
  /d: {}`);
    expect(each("paths").map(Object.keys)).toEqual([
      ["/a", "/b", "/d"],
      ["/b", "/c", "/d"],
    ]);
  });
});

test("a renamed property keeps its place, its written name and its encoding", async () => {
  const { each, snapshots } = await tidy(`
components:
  mediaTypes:
    M:
      schema: { properties: { a: { x-av-versions: { renamed: { 2: b } } }, b: { x-av-versions: { to: 1 } }, c: {} } }
      encoding: { a: { style: form }, b: {} }`);
  expect(each("components", "mediaTypes", "M", "encoding")[1]).toEqual({ b: { style: "form" } });
  const names = snapshots.map((snapshot) =>
    [...nodeAt(snapshot.root, "components", "mediaTypes", "M", "schema", "properties").entries].map(
      ([name, node]) => `${name}<${snapshot.writtenName(node) ?? ""}`,
    ),
  );
  expect(names).toEqual([
    ["a<a", "b<", "c<"],
    ["b<a", "c<"],
  ]);
});

test("`responses: []` leaves none, the root can be redefined, and a definition can carry a marker", async () => {
  const { each } = await tidy(`
x-av-versions: { definitions: { 2: { servers: [{ url: /new }] } } }
paths:
  /a: { get: { responses: { 200: {} }, x-av-versions: { definitions: { 2: { responses: [], x-av-versions: { exclude: [3] } } } } } }`);
  expect(each("paths", "/a", "get")).toEqual([{ responses: { 200: {} } }, { responses: {} }, undefined]);
  expect(each("servers", "0", "url")).toEqual([undefined, "/new", "/new"]);
});

describe("sharing", () => {
  test("an unmarked contract is its own snapshot", async () => {
    const { contract, snapshots } = await schemas(`\n  A: { items: { $ref: "${S}/A" } }`);
    expect(snapshots[0].root).toBe(contract.root);
  });

  test("what no marker touches is the written node, and what stays the same is the last version's", async () => {
    const { contract, nodes } = await schemas(`
  A: { items: { $ref: "${S}/B" } }
  B: { required: [a], properties: { a: { x-av-versions: { from: 2 } } } }
  C: { x-av-versions: { from: 3 } }`);
    for (const node of nodes("A")) expect(node).toBe(nodeAt(contract.root, "components", "schemas", "A"));
    expect(nodes("B")[1]).not.toBe(nodes("B")[0]);
    expect(nodes("B")[2]).toBe(nodes("B")[1]);
  });
});

describe("a verbatim element", () => {
  test("follows its own marker and its properties' `required`, but no other", async () => {
    const { each, diagnostics } = await resolve(`${HEAD}
components:
  schemas:
    A:
      x-av-versions: { verbatim: true }
      required: [late, old, loosened]
      properties:
        late: { x-av-versions: { from: 2 } }
        old: { x-av-versions: { renamed: { 2: new } } }
        loosened: { x-av-versions: { required: { to: 1 } } }`);
    expect(diagnostics).toEqual([]);
    expect(each("components", "schemas", "A", "required")).toEqual([
      ["late", "old", "loosened"],
      ["late", "old"],
    ]);
  });

  test("is said with true or false", async () => {
    expect((await resolve(`${HEAD}paths: { /a: { x-av-versions: { verbatim: [2] } } }`)).codes).toEqual(["AV101"]);
  });
});

test("Swagger 2.0's schemas are no marker's `definitions`, whatever their names", async () => {
  const { each, diagnostics } = await resolve(
    'swagger: "2.0"\nx-av-versions: { versions: [1] }\ndefinitions: { v1.Pod: {} }',
  );
  expect([diagnostics, each("definitions")]).toEqual([[], [{ "v1.Pod": {} }]]);
});
