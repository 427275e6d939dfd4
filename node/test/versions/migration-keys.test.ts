import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { movesBetween } from "../../src/api/moves.ts";
import { readApi } from "../../src/api/read-api.ts";
import * as successors from "../../src/api/successors.ts";
import { enumValuesOf } from "../../src/api/types.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { checkMigrationKeys } from "../../src/history/migration-keys/check-keys.ts";
import { check } from "../../src/index.ts";
import { folderWith, resolve } from "../contract/support.ts";

/** YAML in which `@{ … }` is short for a marker, and `#Name` for a reference to a schema. */
function contractOf({ paths = "", schemas = "", components = "", head = "openapi: 3.1.0" }) {
  const rest = head.startsWith("swagger") ? "" : `components: { schemas: { ${schemas} }, ${components} }`;
  return `${head}\ninfo: { title: T, version: "1" }\nx-av-versions: { versions: [1, 2, 3] }\npaths: { ${paths} }\n${rest}`
    .replaceAll("@{", "x-av-versions: {")
    .replace(/#([A-Z]\w*)/g, '$ref: "#/components/schemas/$1"');
}

async function read(parts) {
  const { snapshots, diagnostics: early } = await resolve(contractOf(parts));
  const diagnostics = new Diagnostics();
  const apis = snapshots.map((snapshot) => readApi(snapshot, diagnostics));
  checkMigrationKeys(apis, snapshots[0].migrationKeys, diagnostics);
  const findings = [...early, ...diagnostics.all].map(({ code, message, help }) => `${code} ${message}; ${help}`);
  return { apis, findings, model: (version, name) => apis[version - 1].models.find((each) => each.name === name) };
}

const user = (properties, more = "") => ({ schemas: `User: { properties: { id: {}, ${properties} } }, ${more}` });
const operation = (fields, more = "") => ({ paths: `/a: { post: { operationId: a, ${fields} } }, ${more}` });
const parameters = (list, fields = "") => operation(`parameters: [${list}], ${fields}`);
const query = (name, marker, schema = "type: string") =>
  `{ name: ${name}, in: query, schema: { ${schema} }, ${marker} }`;
const state = (marker, values = "a, b, c") => ({ schemas: `State: { type: string, enum: [${values}], ${marker} }` });
const body = (properties) =>
  `requestBody: { content: { application/json: { schema: { properties: { ${properties} } } } } }`;
const added = (schema, value) => user(`n: { ${schema}, @{ from: 2, before: ${value} } }`);
const ADDRESS = "address: { properties: { city: {}, zip.code: {} }, @{ from: 2 } }";

describe("a key that is right gives no word", () => {
  test.each([
    ["into an object", user(`city: { @{ to: 1, becomes: address.city } }, ${ADDRESS}`)],
    ["an awkward name", user(`zip: { @{ to: 1, becomes: [address, zip.code] } }, ${ADDRESS}`)],
    ["an accepted loss", user("fax: { @{ to: 2, becomes: null } }")],
    ["a successor that exists already", user("key: { @{ to: 1, becomes: id } }")],
    ["a successor by its first name", user("a: { @{ to: 2, becomes: b } }, b: { @{ renamed: { 2: c } } }")],
    ["a successor after a hole", user("a: { @{ exclude: [2], becomes: b } }, b: { @{ from: 2 } }")],
    ["a new value", added("type: array, items: { type: integer }", "[1, 2]")],
    ["a value that becomes required", user("n: { type: string, @{ required: { from: 3 }, before: x } }")],
    ["a default that is added", user("n: { type: string, @{ definitions: { 2: { default: x } }, before: null } }")],
    ["a fallback that nothing needs yet", state("@{ fallback: c }")],
    ["a fallback that comes later", state("@{ fallback: c, values: { c: { from: 3 } } }")],
    [
      "a route",
      operation("@{ to: 1, becomes: 'get /b/{x}' }", "'/b/{id}': { get: { parameters: [{ name: id, in: path }] } }"),
    ],
    [
      "a method",
      { paths: "/a: { patch: { @{ to: 1, becomes: b } }, put: { operationId: b, @{ from: 2, before: patch } } }" },
    ],
    ["an operation's differences", operation("@{ before: { 2: [security] } }")],
    ["a body that goes", operation("requestBody: { content: { text/plain: {} }, @{ to: 1, becomes: null } }")],
    [
      "a new status",
      operation("responses: { 400: {}, 422: { @{ from: 2, before: 400 } }, 429: { @{ from: 3, before: null } } }"),
    ],
    ["a new media type", operation("responses: { 200: { content: { a/b: {}, c/d: { @{ from: 2, before: A/B } } } } }")],
  ])("%s", async (_, parts) => {
    expect((await read(parts)).findings).toEqual([]);
  });
});

test.each([
  [user("a: { @{ to: 1, becomes: a..b } }"), "AV101", "a path of properties"],
  [parameters(query("a", "@{ to: 1, becomes: [a, b] }")), "AV101", "header.X-Tenant"],
  [operation("responses: { 400: { @{ to: 1, becomes: [422] } } }"), "AV101", 'becomes: "422"'],
  [operation("requestBody: { content: { text/plain: {} }, @{ to: 1, becomes: x } }"), "AV101", "must be null"],
  [operation("@{ before: { 2: security } }"), "AV101", "for each version a list"],
  [operation("@{ before: { 1: [security] } }"), "AV128", "a version that has a predecessor"],
  [user("a: { @{ to: 1, become: id } }"), "AV123", "did you mean `becomes`?"],
  [user("a: { type: string, becomes: id, @{ to: 1 } }"), "AV124", "belongs directly under"],
  [{ paths: "/a: { @{ becomes: b } }" }, "AV128", "only a property, a parameter"],
  [{ schemas: "A: { @{ before: 1 } }" }, "AV128", "only a property, a parameter"],
  [
    { schemas: "A: { oneOf: [{ type: string }, { type: integer, @{ to: 1, becomes: B } }] }" },
    "AV128",
    "the schema that this member",
  ],
  [user("a: { @{ becomes: id } }"), "AV128", "something that ends"],
  [user("a: { @{ to: 3, becomes: null } }"), "AV128", "something that ends"],
  [{ schemas: "A: { @{ to: 1 }, properties: { a: { @{ becomes: b } } } }" }, "AV128", "lives on or has a successor"],
  [user("a: { @{ before: 1 } }"), "AV128", "something that is new"],
  [user("a: { @{ definitions: { 2: { @{ before: 1 } } } } }"), "AV128", "the element's own marker"],
  [user("a: { type: string, @{ fallback: x } }"), "AV128", "beside the `enum`"],
  [user("a: { #State, @{ fallback: a } }", state("").schemas), "AV128", "beside the `enum`"],
  [state("@{ values: { a: { becomes: b } } }"), "AV128", "something that ends"],
  [
    user(`city: { @{ to: 1, becomes: adress.city } }, ${ADDRESS}`),
    "AV131",
    "not a property of User in version 2; did you mean `address`?",
  ],
  [user(`city: { @{ to: 1, becomes: address.town } }, ${ADDRESS}`), "AV131", "name one of city, zip.code"],
  [user("city: { @{ to: 1, becomes: id.city } }"), "AV131", '"id", which is not an object'],
  [user("a: { @{ to: 1, becomes: b } }, b: { @{ from: 3 } }"), "AV131", "in version 2"],
  [
    {
      schemas: "Client: { properties: { a: {} }, @{ to: 1, becomes: Costumer } }, Customer: { properties: { a: {} } }",
    },
    "AV131",
    "`Customer`?",
  ],
  [state("@{ values: { a: { to: 1, becomes: d } } }"), "AV131", "not a value of the enum in version 2"],
  [state("@{ values: { a: { from: 2, before: b }, b: { from: 2 } } }"), "AV131", "in version 1"],
  [state("@{ fallback: othr }", "a, other"), "AV131", "did you mean `other`?"],
  [operation("@{ to: 1, becomes: findUser }", "/b: { get: { operationId: findUsers } }"), "AV131", "`findUsers`?"],
  [
    parameters(`${query("a", "@{ to: 1, becomes: header.b }")}, ${query("b", "")}`),
    "AV131",
    "not a header parameter of POST /a",
  ],
  [parameters(query("a", "@{ to: 1, becomes: body.taem }"), body("team: {}")), "AV131", "`team`?"],
  [operation("responses: { 400: { @{ to: 1, becomes: 422 } }, 409: {} }"), "AV131", "not a response of POST /a"],
  [operation("responses: { 400: {}, 422: { @{ from: 2, before: 404 } } }"), "AV131", "in version 1"],
  [
    operation("responses: { 200: { headers: { A: { @{ to: 1, becomes: B } } } } }"),
    "AV131",
    "not a header of this response",
  ],
  [
    { paths: "/a: { patch: { @{ to: 1, becomes: b } }, put: { operationId: b, @{ from: 2, before: POST } } }" },
    "AV131",
    "PATCH",
  ],
  [added("type: integer", "many"), "AV132", '`before: "many"` does not fit n in version 2: it takes a whole number'],
  [added("type: integer, minimum: 1", "0"), "AV132", "outside its limits"],
  [added("enum: [a, b]", "c"), "AV132", "one of a, b"],
  [added("type: string, format: date", "2026-02-30"), "AV132", "a date"],
  [added("type: array, items: { type: boolean }", "[1]"), "AV132", "for each element, it takes true or false"],
  [added("required: [a], properties: { a: {}, b: {} }", "{ b: 1 }"), "AV132", "requires a"],
  [user("n: { @{ from: 2, required: { from: 2 }, before: null } }"), "AV132", "it is required"],
  [parameters(query("n", "@{ from: 2, before: x }", "type: number")), "AV132", "a number"],
  [user("a: { @{ to: 1, becomes: c } }, b: { @{ to: 1, becomes: c } }, c: { @{ from: 2 } }"), "AV133", "both b and a"],
  [parameters(`${query("a", "@{ to: 1, becomes: b }")}, ${query("b", "")}`), "AV133", "both a and b"],
])("%j gives %s", async (parts, code, words) => {
  const { findings } = await read(parts);
  expect(findings).toEqual([expect.stringContaining(words)]);
  expect(findings[0].slice(0, 5)).toBe(code);
});

test("`check` reports a key at its own place", async () => {
  const text = contractOf({ schemas: "A: { properties: { a: { @{ to: 1,\n   becomes: b } } } }, Z: {}" }).replace(
    "a: {",
    "z: {}, a: {",
  );
  const { ok, diagnostics } = await check({ inputSpec: join(folderWith({ "api.yaml": text }), "api.yaml") });
  expect([ok, diagnostics]).toMatchObject([false, [{ code: "AV131", line: 6, column: 4 }]]);
});

test("the keys change no snapshot", async () => {
  const written = (keys) =>
    user(
      `a: { #State, @{ to: 1, ${keys("becomes: b")} } }, b: { #State, @{ from: 2, ${keys("before: a")} } }`,
      state(`@{ values: { c: { from: 2, ${keys("before: a")} } }, ${keys("fallback: b")} }`).schemas,
    );
  const [withKeys, without] = await Promise.all([String, () => ""].map((keys) => resolve(contractOf(written(keys)))));
  expect(withKeys.each()).toEqual(without.each());
});

describe("between two versions", () => {
  const dotted = (path) => path.map(({ name }) => name).join(".");
  const movesOf = ({ model }, older) =>
    movesBetween(model(older, "User"), model(older + 1, "User")).map(
      ({ from, to }) => `${dotted(from)} > ${dotted(to)}`,
    );

  test("a property moves only when it ends, also if another takes its name", async () => {
    const result = await read(user("a: { @{ to: 2, becomes: b } }, b: {}, c: { @{ renamed: { 3: a } } }"));
    expect([result.findings, movesOf(result, 1), movesOf(result, 2)]).toEqual([[], [], ["a > b"]]);
  });

  test("a property moves out of an object that ends here, and stays where that lives on", async () => {
    const result = await read(
      user(
        "home: { #Place, @{ to: 1 } }, work: { #Place }, town: { @{ from: 2 } }",
        "Place: { properties: { next: { #Place }, city: { @{ becomes: town } } } }",
      ),
    );
    expect([result.findings, movesOf(result, 1)]).toEqual([[], ["home.city > town"]]);
  });

  test.each([
    [
      "another of its own properties",
      "Author: { properties: { name: { @{ to: 1, becomes: title } }, title: { @{ from: 2 } } } }",
    ],
    [
      "a property of its successor",
      "Author: { @{ to: 1, becomes: Writer }, properties: { name: { @{ becomes: title } } } }, Writer: { properties: { title: {} } }",
    ],
  ])("a property that becomes %s does not move out of an object that ends", async (_, author) => {
    const result = await read(user("author: { #Author, @{ to: 1 } }, title: {}", author));
    expect([result.findings, movesOf(result, 1)]).toEqual([[], []]);
  });

  test("a property does not take the successor of its schema", async () => {
    const { model } = await read(
      user(
        "a: { #Old, @{ to: 1, values: { y: { to: 1 } } } }",
        "Old: { enum: [x, y], @{ to: 1, becomes: New } }, New: { enum: [x, y] }",
      ),
    );
    expect([model(1, "User").properties[1].becomes, model(1, "Old").becomes.successor]).toEqual([undefined, "New"]);
  });

  test("equal inline schemas share a model only if their keys agree", async () => {
    const inline = (to) => `{ properties: { a: { @{ to: 1, becomes: ${to} } }, b: {}, c: {} } }`;
    const { model } = await read(user(`x: ${inline("b")}, y: ${inline("c")}, z: ${inline("b")}`));
    const [, ...held] = model(1, "User").properties.map(({ schema }) => schema.type.model?.name);
    expect(held).toEqual(["User_x", "User_y", "User_x"]);
  });

  test("each use of a shared parameter has its own keys", async () => {
    const uses = (marker) =>
      `{ parameters: [{ $ref: "#/components/parameters/P", ${marker} }, ${query("q", "@{ from: 2 }")}, ${query("r.s", "@{ from: 2 }")}] }`;
    const { apis, findings } = await read({
      paths: `/a: { get: ${uses("")}, put: ${uses("@{ becomes: query.r.s }")} }`,
      components: `parameters: { P: ${query("p", "@{ to: 1, becomes: q }")} }`,
    });
    const names = apis[0].operations.map(
      ({ parameters: [first] }, at) => successors.successorOfParameter(first, apis[1].operations[at].parameters).name,
    );
    expect([findings, names]).toEqual([[], ["q", "r.s"]]);
  });

  test("Swagger 2.0 has the keys on its form fields, responses and enums", async () => {
    const { apis, findings } = await read({
      head: 'swagger: "2.0"',
      ...parameters(
        `{ name: a, in: formData, type: string, @{ to: 1, becomes: b } }, { name: b, in: formData, type: string, @{ from: 2 } },
         { name: e, in: query, type: string, enum: [x, y], @{ fallback: y } }`,
        "responses: { 400: { @{ to: 1, becomes: 4xx } }, 4XX: { @{ from: 2 } } }",
      ),
    });
    const [older, newer] = apis.map(({ operations }) => operations[0]);
    const [[e, a], fields] = [older, newer].map(successors.parametersAndFieldsOf);
    expect([
      findings,
      successors.successorOfParameter(a, fields).name,
      successors.successorOfResponse(older.responses[0], newer.responses).status,
      successors.fallbackOf(e.schema).value,
    ]).toEqual([[], "b", "4XX", "y"]);
  });

  test("an enum's value goes by its own key first, and then by the fallback", async () => {
    const { apis } = await read(
      state(
        `@{ fallback: other, values: { a: { to: 1, becomes: x }, b: { to: 1, becomes: x }, c: { to: 1, becomes: y }, d: { to: 1 },
          e: { to: 1, becomes: null }, f: { to: 1, becomes: same }, x: { from: 2 }, y: { from: 2, before: same }, z: { from: 2 } } }`,
        "same, other, a, b, c, d, e, f, x, y, z",
      ),
    );
    const [older, newer] = apis.map(({ components }) => components.get("State"));
    const table = (from, to, direction) =>
      enumValuesOf(from)
        .flatMap((value) => {
          const counterpart = successors.counterpartOf(value, from, to, direction);
          return counterpart ? `${value.text}>${counterpart.value?.text ?? ""}` : [];
        })
        .join(" ");
    expect(table(older, newer, "up")).toBe("a>x b>x c>y d>other e> f>same");
    expect(table(newer, older, "down")).toBe("x>a y>same z>other");
  });
});
