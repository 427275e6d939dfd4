import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "../jvm/harness/index.ts";

const json = { content: { "application/json": { schema: { $ref: "#/components/schemas/Box" } } } };
const [REQUEST, RESPONSE] = [
  { requestBody: json, responses: {} },
  { responses: { 200: { description: "OK", ...json } } },
];

function contractOf(size, operation = { ...REQUEST, ...RESPONSE }, versions = [1, 2]) {
  const schemas = {
    Box: { properties: { id: { type: "string" }, size } },
    Lid: { properties: { a: { type: "string" } } },
    Cap: { properties: { b: { type: "string" } } },
  };
  return {
    openapi: "3.0.3",
    info: { title: "T", version: "1" },
    "x-av-versions": { versions },
    paths: { "/boxes": { post: operation } },
    components: { schemas },
  };
}

const generated = (contract) => project({ contract, options: { bridges: true } });

async function gapsOf(contract) {
  const source = (await generated(contract)).source("Migrationv1Tov2");
  return Array.from(source.matchAll(/^ {2}(?!default)\S+ (\w+)\(/gm), ([, name]) => name).sort();
}

const marked = (schema, marker) => ({ ...schema, "x-av-versions": marker });
const becomes = (schema, later) => marked(schema, { definitions: { 2: later } });
const [text, whole] = [{ type: "string" }, { type: "integer" }];
const [lid, cap] = ["Lid", "Cap"].map((name) => ({ $ref: `#/components/schemas/${name}` }));
const [UP, DOWN] = ["upBoxSize", "downBoxSize"];

test.each([
  ["renamed", marked(text, { renamed: { 2: "extent" } }), []],
  ["new and optional", marked(text, { from: 2 }), []],
  ["new and required", marked(text, { from: 2, required: { from: 2 } }), [UP]],
  ["new, required and with a default", marked({ ...text, default: "s" }, { from: 2, required: { from: 2 } }), []],
  ["new, required and read-only", marked({ ...text, readOnly: true }, { from: 2, required: { from: 2 } }), []],
  ["removed and optional", marked(text, { to: 1 }), []],
  ["removed and required", marked(text, { to: 1, required: { to: 1 } }), [DOWN]],
  ["removed, required and write-only", marked({ ...text, writeOnly: true }, { to: 1, required: { to: 1 } }), []],
  ["required from now on", marked(text, { required: { from: 2 } }), [UP]],
  ["an enum, and required from now on", marked({ ...text, enum: ["s"] }, { required: { from: 2 } }), [UP]],
  ["required no longer", marked(text, { required: { to: 1 } }), [DOWN]],
  ["given the format that it had anyway", becomes(whole, { format: "int32" }), []],
  ["widened to 64 bits", becomes(whole, { format: "int64" }), [DOWN]],
  ["widened to a number", becomes(whole, { type: "number" }), [DOWN]],
  ["widened from a UUID to text", becomes({ ...text, format: "uuid" }, { format: null }), [DOWN]],
  ["made nullable", becomes(text, { nullable: true }), [DOWN]],
  ["given a limit", becomes(text, { maxLength: 3 }), [UP]],
  ["given a limit on its items", becomes({ type: "array", items: text }, { items: { ...text, maxLength: 3 } }), [UP]],
  ["made a set", becomes({ type: "array", items: text }, { uniqueItems: true }), [UP]],
  ["given another type", becomes(whole, text), [DOWN, UP]],
  ["given another schema", becomes(lid, cap), [DOWN, UP]],
  ["made an enum", becomes(text, { enum: ["s"] }), [UP]],
  [
    "given an enum value",
    marked({ ...text, enum: ["s", "x-l"] }, { values: { "x-l": { from: 2 } } }),
    ["downBoxSizeXL"],
  ],
  ["rid of an enum value", marked({ ...text, enum: ["s", "m"] }, { values: { m: { to: 1 } } }), ["upBoxSizeM"]],
  ["given a member", { oneOf: [lid, whole, marked(cap, { from: 2 })] }, ["downBoxSizeCap"]],
  ["made a choice", { oneOf: [lid, marked(cap, { from: 2 })] }, ["downBoxSizeCap"]],
])("a property that is %s has the gaps %j", async (_, size, gaps) => {
  expect(await gapsOf(contractOf(size))).toEqual(gaps);
});

describe("a gap", () => {
  const retyped = becomes(whole, text);

  test("must be filled only in the direction that an operation uses", async () => {
    expect([await gapsOf(contractOf(retyped, REQUEST)), await gapsOf(contractOf(retyped, RESPONSE))]).toEqual([
      [UP],
      [DOWN],
    ]);
  });

  test("in the other direction throws rather than guesses", async () => {
    const source = (await generated(contractOf(retyped, REQUEST))).source("Migrationv1Tov2");
    expect(source).toMatch(/default Integer downBoxSize\(Boxv2 source\) \{\s+throw new UnsupportedOperationException/);
  });
});

test("a dropped value is reported only where clients send it, and strict lets it pass", async () => {
  const warnings = async (operation) => {
    const made = await project({
      contract: contractOf(marked(text, { to: 1 }), operation),
      options: { bridges: true, strict: true },
    });
    return made.diagnostics.map(({ message, help }) => `${message}; ${help}`);
  };
  expect(await warnings(REQUEST)).toEqual([
    "Box.size has no place in v2, so the bridge from v1 drops it; name its successor with `becomes` in its marker; or write `becomes: null`, and if need be keep it in Migrationv1Tov2.keepBoxSize",
  ]);
  const inResponses = await generated(contractOf(marked(text, { to: 1 }), RESPONSE));
  expect(inResponses.diagnostics.map(({ code }) => code)).toEqual(["AV370"]);
});

test("the project's README asks for beans, since there is no controller to edit", async () => {
  const readme = readFileSync(join((await generated(contractOf(text))).folder, "README.md"), "utf8");
  expect(readme).toContain("`@RestController` for each interface of `v2`");
  expect(readme).not.toMatch(/501|edit its controller/);
});

test("the code grows in step with the number of versions", async () => {
  const sizeFor = async (count) => {
    const versions = Array.from({ length: count }, (_, index) => index + 10);
    const made = await generated({
      ...contractOf(marked(text, { exclude: [11] }), undefined, versions),
      info: { title: "T", version: "10" },
    });
    const names = made.generated.flatMap((path) => /(Migration\w+|\w+ApiBridge)\.java$/.exec(path)?.[1] ?? []);
    return names.map((name) => made.source(name).length).reduce((sum, length) => sum + length);
  };
  expect((await sizeFor(40)) / (await sizeFor(10))).toBeLessThan(4.5);
});
