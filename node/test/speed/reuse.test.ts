import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { SchemaReader } from "../../src/api/schemas/schema-reader.ts";
import { generate } from "../../src/index.ts";
import { Imports } from "../../src/java/imports.ts";
import { KnownArguments } from "../../src/spring/apis/arguments.ts";
import { Reprints } from "../../src/spring/models/reprints.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

// Few names and few schemas, so that most come again, and in a file where a name means something else.

const MODELS = ["Node", "UUID", "List", "StatusEnum", "Size"];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const listOf = (items, more = {}) => ({ type: "array", items, ...more });

const PLAIN = [
  { type: "string" },
  { type: "string", writeOnly: true },
  { type: "string", readOnly: true },
  { type: "string", deprecated: true, description: "Nul \0 here" },
  { type: "string", maxLength: 3, default: "a" },
  { type: "string", maxLength: 3, default: "too long" },
  { type: "string", pattern: "(" },
  { type: "string", description: "Unlike Nodev1 in model.v1", default: "Sizev2" },
  { type: "string", format: "uuid" },
  { type: "string", format: "byte" },
  { type: ["integer", "null"], multipleOf: 2 },
  { enum: ["a", "b"], default: "a" },
  { enum: ["a", "b"], "x-enum-varnames": ["UUID", "List"] },
  listOf({ enum: ["a", "b"] }, { default: ["b"] }),
  listOf({ type: "string", format: "uuid" }, { uniqueItems: true }),
];
const WITH_MODELS = [
  { additionalProperties: { type: "integer" }, default: { b: 1, a: 2 } },
  ...["Node", "List"].flatMap((name) => [ref(name), listOf(ref(name)), { ...ref(name), default: { status: "a" } }]),
];
const MARKERS = [undefined, undefined, { from: "2" }, { renamed: { 2: "other" } }, { required: { from: "3" } }];
const OPTIONS = [
  { shareModels: true },
  { versionLayout: "suffix" },
  { useTags: true },
  { bridges: true },
  { library: "spring-cloud" },
  { useOptional: true, openApiNullable: false },
  { enumUnknownDefaultCase: true, generateBuilders: true, withXml: true },
];

const name = fc.constantFrom("id", "status", "Status", "UUID", "rev_1");
const marker = fc.constantFrom(...MARKERS);
const schemas = fc.array(fc.constantFrom(...PLAIN, ...WITH_MODELS), { minLength: 4, maxLength: 4 });

const contracts = schemas.chain((few) => {
  const schema = fc.constantFrom(...few);
  const properties = fc
    .dictionary(name, fc.tuple(schema, marker), { minKeys: 2 })
    .map((all) =>
      Object.fromEntries(
        Object.entries(all).map(([key, [each, marked]]) => [
          key,
          { ...each, "x-av-versions": marked?.renamed ? { renamed: { 2: `${key}2` } } : marked },
        ]),
      ),
    );
  const model = fc.record({
    properties,
    deprecated: fc.boolean(),
    required: fc.subarray(["id"]),
    discriminator: fc.constantFrom(undefined, undefined, { propertyName: "kind" }),
  });
  const parameter = fc.record({ name, in: fc.constantFrom("query", "header"), schema, "x-av-versions": marker });
  const use = fc.record({
    key: fc.constantFrom("P", "Q"),
    marked: marker,
    body: fc.constantFrom(...MODELS),
    header: name,
  });
  return fc
    .record({
      models: fc.record(Object.fromEntries(MODELS.map((each) => [each, model]))),
      parameters: fc.record({ P: parameter, Q: parameter }),
      header: schema,
      uses: fc.array(use, { minLength: 3, maxLength: 4 }),
    })
    .map(contractOf);
});

function contractOf({ models, parameters, header, uses }) {
  const operationOf = ({ key, marked, body, header: headerName }) => ({
    parameters: [
      { name: "ID", in: "cookie", schema: { type: "string" } },
      { $ref: `#/components/parameters/${key}`, "x-av-versions": marked },
    ],
    responses: {
      200: {
        description: "OK",
        headers: { [headerName]: { $ref: "#/components/headers/H" } },
        content: { "application/json": { schema: ref(body) } },
      },
    },
  });
  return {
    openapi: "3.1.0",
    info: { title: "Reuse", version: "3" },
    "x-av-versions": { versions: ["1", "2", "3"] },
    paths: Object.fromEntries(uses.map((use, index) => [`/r${index % 2}/s${index}`, { get: operationOf(use) }])),
    components: { schemas: models, parameters, headers: { H: { schema: header } } },
  };
}

async function outcomeOf(contract, options) {
  const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
  const settings = {
    inputSpec: "api.json",
    output: "out",
    useSpringBoot3: true,
    scaffolding: false,
    versionLayout: "package",
    ...options,
  };
  const { ok, diagnostics } = await generate(settings, { baseDir: folder });
  const files = Object.entries(treeOf(folder)).filter(([path]) => path.startsWith("out/src"));
  return { ok, files: Object.fromEntries(files), diagnostics: diagnostics.map((each) => ({ ...each, file: "" })) };
}

const [TEXT, NUMBER] = [{ type: "string" }, { type: "integer" }];
const [LIST, MAP, ENUM] = [listOf(TEXT), { additionalProperties: TEXT }, { enum: ["a", "b"] }];

/** For each field that decides whether a property's Java is reused: a schema, and what changes only that field. */
const DIFFERENCES = [
  [TEXT, { type: ["string", "null"] }],
  [TEXT, { readOnly: true }],
  [TEXT, { writeOnly: true }],
  [TEXT, { deprecated: true }],
  [TEXT, { description: "Words" }],
  [TEXT, { "x-field-extra-annotation": "@Deprecated" }],
  [{ ...TEXT, default: "a" }, { default: "b" }],
  [{ ...TEXT, example: "a" }, { example: "b" }],
  [{ ...LIST, example: ["a"] }, { example: ["b"] }],
  [TEXT, { type: "boolean" }],
  [TEXT, { format: "uuid" }],
  [TEXT, { minLength: 1 }],
  [TEXT, { maxLength: 1 }],
  [TEXT, { pattern: "a" }],
  [ENUM, { enum: ["a", "c"] }],
  [ENUM, { enum: ["a"] }],
  [NUMBER, { type: "number" }],
  [NUMBER, { format: "int64" }],
  [{ ...NUMBER, minimum: 1 }, { minimum: 2 }],
  [{ ...NUMBER, maximum: 1 }, { maximum: 2 }],
  [
    { type: "number", minimum: 1 },
    { minimum: undefined, exclusiveMinimum: 1 },
  ],
  [NUMBER, { multipleOf: 2 }],
  [{ ...NUMBER, enum: [1] }, { enum: [2] }],
  [{ type: "boolean" }, { enum: [true] }],
  [{ oneOf: [{ const: "a" }, { const: "b" }] }, { oneOf: [{ const: "a", description: "Words" }, { const: "b" }] }],
  [LIST, { uniqueItems: true }],
  [LIST, { minItems: 1 }],
  [LIST, { maxItems: 1 }],
  [LIST, { items: NUMBER }],
  [MAP, { minProperties: 1 }],
  [MAP, { maxProperties: 1 }],
  [MAP, { additionalProperties: NUMBER }],
  [ref("Node"), ref("Size")],
];

test("properties that differ in one field only each get their own Java", async () => {
  const propertiesOf = (pick) => Object.fromEntries(DIFFERENCES.map((row, index) => [`p${index}`, pick(...row)]));
  const changed = propertiesOf((schema, change) => ({ ...schema, ...change }));
  const schemas = {
    A: { properties: { ...propertiesOf((schema) => schema), needed: TEXT, "a-b": TEXT } },
    // `aB` takes the Java name that `a-b` has in A.
    B: { properties: { ...changed, needed: TEXT, aB: TEXT, "a-b": TEXT }, required: ["needed"] },
    Node: { properties: { id: TEXT } },
    Size: { properties: { id: TEXT } },
  };
  const contract = { openapi: "3.1.0", info: { title: "Reuse", version: "1" }, paths: {}, components: { schemas } };
  const reused = await outcomeOf(contract, {});
  vi.spyOn(Imports.prototype, "accepts").mockReturnValue(false);
  expect(reused).toEqual(await outcomeOf(contract, {}));
  const [, source] = Object.entries(reused.files).find(([path]) => path.endsWith("/B.java"));
  expect(source).toContain('"p2", access = JsonProperty.Access.WRITE_ONLY');
});

afterEach(() => vi.restoreAllMocks());

test("what is reused is what reading and printing afresh gives", async () => {
  const cases = fc.sample(fc.tuple(contracts, fc.subarray(OPTIONS, { maxLength: 2 })), { seed: 1, numRuns: 40 });
  const verdicts = [];
  let generated = 0;
  for (const [index, [contract, chosen]] of cases.entries()) {
    const options = Object.assign({}, ...chosen);
    const accepts = vi.spyOn(Imports.prototype, "accepts");
    const reused = await outcomeOf(contract, options);
    verdicts.push(...accepts.mock.results.map(({ value }) => value));
    generated += Number(reused.ok);

    accepts.mockReturnValue(false);
    vi.spyOn(KnownArguments.prototype, "of").mockImplementation((_, make) => make());
    vi.spyOn(Reprints.prototype, "enter").mockReturnValue();
    vi.spyOn(SchemaReader.prototype, "isShared").mockReturnValue(false);
    expect(reused, `case ${index}`).toEqual(await outcomeOf(contract, options));
    vi.restoreAllMocks();
  }
  expect(generated).toBeGreaterThan(30);
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
}, 120_000);

const STEADY = {
  Money: { properties: { amount: NUMBER, unit: ENUM } },
  Kind: ENUM,
  Pet: { properties: { kind: TEXT, price: ref("Money") }, discriminator: { propertyName: "kind" } },
  Cat: { allOf: [ref("Pet"), { properties: { lives: { ...ref("Kind"), default: "a" } } }] },
};
const LOOKALIKES = {
  Either: { oneOf: [ref("Kind"), NUMBER] },
  Noted: { description: "See Notedv1, Notedv10 and org.openapitools.model.v1.", properties: { id: TEXT } },
  Revised: { properties: { rev_1: TEXT, rev_10: TEXT } },
  Rev_1: { properties: { id: TEXT } },
  Grown: { properties: { id: { ...TEXT, "x-av-versions": { from: "3" } } } },
  Holder: { properties: { grown: ref("Grown") } },
};

test.each([
  ["suffix", ["1", "2", "3"], 8],
  ["package", ["1", "2", "3"], 8],
  ["package", ["3", "4", "5"], 8],
  ["suffix", ["3", "4", "5"], 4],
  ["suffix", ["1.0", "3", "4", "10"], 4],
  ["suffix", [{ name: "1", deprecated: "2026-01-01" }, "2", "3"], 4],
])(
  "in the %s layout with versions %j, a model that stays the same is built once",
  async (versionLayout, versions, least) => {
    const contract = {
      openapi: "3.1.0",
      info: { title: "Reuse", version: "1" },
      "x-av-versions": { versions },
      paths: {},
      components: { schemas: { ...STEADY, ...LOOKALIKES } },
    };
    const { fileOf } = Reprints.prototype;
    let [asked, built] = [0, 0];
    vi.spyOn(Reprints.prototype, "fileOf").mockImplementation(function (model, context, build) {
      asked++;
      return fileOf.call(this, model, context, () => (built++, build()));
    });
    const reused = await outcomeOf(contract, { versionLayout, generateBuilders: true });
    expect(asked - built).toBeGreaterThanOrEqual(least);
    vi.spyOn(Reprints.prototype, "enter").mockReturnValue();
    expect(reused).toEqual({ ...(await outcomeOf(contract, { versionLayout, generateBuilders: true })), ok: true });
  },
);

test("a model that stays the same gets its warning in the version that first sends XML", async () => {
  const content = { "application/xml": { schema: ref("Note") } };
  const get = { "x-av-versions": { from: "2" }, responses: { 200: { description: "OK", content } } };
  const contract = {
    openapi: "3.1.0",
    info: { title: "Reuse", version: "1" },
    paths: { "/notes": { get } },
    components: { schemas: { Note: { properties: { tags: { ...LIST, type: ["array", "null"] } } } } },
  };
  const { diagnostics } = await outcomeOf(contract, { withXml: true });
  expect(diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining("within a JsonNullable"));
});
