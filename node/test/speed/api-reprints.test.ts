import { afterEach, expect, test, vi } from "vitest";
import { generate } from "../../src/index.ts";
import { ApiInputs } from "../../src/spring/apis/api-inputs.ts";
import { Stencil } from "../../src/spring/files/stencil.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

afterEach(() => vi.restoreAllMocks());

const VERSIONS = ["1", "2", "3", "4", "5"];
const [TEXT, NUMBER] = [{ type: "string" }, { type: "integer" }];
const OBJECT = { type: "object", properties: { id: TEXT } };
const ENUM = { type: "string", enum: ["a", "b"] };

const ref = (kind, name) => ({ $ref: `#/components/${kind}/${name}` });
const body = (schema, mediaType = "application/json") => ({ content: { [mediaType]: { schema } } });
const answer = (schema, mediaType?) => ({ responses: { 200: { description: "OK", ...body(schema, mediaType) } } });
const query = (schema) => ({ parameters: [{ name: "q", in: "query", schema }] });
const listOf = (items) => ({ type: "array", items });
const posted = (schema) => ({ requestBody: body(schema), ...answer(schema) });
const form = (schema) => ({ requestBody: body(schema, "application/x-www-form-urlencoded") });
const fromFour = (element, change) => ({ ...element, "x-av-versions": { definitions: { 4: change } } });

/** A component, what changes in it in version 4, and an operation that refers to it but is itself the same node. */
const CHANGES = [
  ["schemas", OBJECT, { properties: { id: NUMBER } }, posted],
  ["schemas", OBJECT, { deprecated: true }, posted],
  ["schemas", OBJECT, { type: ["object", "null"] }, (schema) => posted(listOf(schema))],
  ["schemas", OBJECT, { ...ENUM, properties: null }, posted],
  ["schemas", OBJECT, { properties: { other: TEXT } }, query],
  ["schemas", OBJECT, { properties: { id: NUMBER } }, form],
  ["schemas", OBJECT, { properties: { data: OBJECT } }, (schema) => answer(listOf(schema), "text/event-stream")],
  ["schemas", { ...OBJECT, xml: { name: "a" } }, { xml: { name: "b" } }, (each) => answer(listOf(each), "text/xml")],
  ["schemas", ENUM, { enum: ["a", "c"] }, (schema) => query({ ...schema, default: "b" })],
  ["schemas", { ...ENUM, default: "a" }, { default: "b" }, query],
  ["schemas", { ...TEXT, maxLength: 1 }, { maxLength: 2 }, posted],
  ["schemas", { ...TEXT, maxLength: 1 }, { maxLength: 2 }, query],
  ["schemas", listOf(ref("schemas", "Pet")), { maxItems: 2 }, posted],
  ["schemas", listOf(ref("schemas", "Pet")), { minItems: 2 }, posted],
  ["schemas", listOf(ref("schemas", "Pet")), { uniqueItems: true }, posted],
  ["schemas", listOf(ref("schemas", "Pet")), { items: ref("schemas", "Cat") }, posted],
  ["schemas", { additionalProperties: TEXT }, { additionalProperties: NUMBER }, posted],
  ["parameters", query(TEXT).parameters[0], { required: true }, (each) => ({ parameters: [each] })],
  ["parameters", query(ref("schemas", "Kind")).parameters[0], { name: "r" }, (each) => ({ parameters: [each] })],
  ["requestBodies", body(ref("schemas", "Pet")), { required: true }, (requestBody) => ({ requestBody })],
  ["responses", { description: "Gone" }, { description: "Lost" }, (each) => ({ responses: { 410: each } })],
  [
    "headers",
    { schema: TEXT },
    { required: true },
    (header) => ({ responses: { 200: { description: "OK", headers: { H: header } } } }),
  ],
];

const STEADY = {
  // Texts that look like the names of some versions.
  "/pets": {
    description: "Unlike Petv1, PetV2, /v1/pets and API-Version=2, in model.v2 and since 2.",
    ...query(ref("schemas", "Kind")),
    ...posted(ref("schemas", "Pet")),
  },
  "/cats": { security: [{ key: [] }], ...answer(listOf(ref("schemas", "Cat"))) },
};

function contractOf(root = {}) {
  const components = {
    schemas: { Pet: OBJECT, Cat: OBJECT, Kind: ENUM },
    securitySchemes: { key: fromFour({ type: "apiKey", in: "header", name: "Key" }, { name: "Token" }) },
  };
  const operations = { ...STEADY, "/own": fromFour({ summary: "Old" }, { summary: "New" }) };
  for (const [index, [kind, component, change, use]] of CHANGES.entries()) {
    components[kind] = { ...components[kind], [`C${index}x`]: fromFour(component, change) };
    operations[`/c${index}x`] = use(ref(kind, `C${index}x`));
  }
  const pathOf = ([path, operation]) => [
    path,
    { post: { tags: [path.slice(1)], responses: { 204: { description: "Done" } }, ...operation } },
  ];
  return {
    openapi: "3.1.0",
    info: { title: "Reprints", version: "1" },
    paths: Object.fromEntries(Object.entries(operations).map(pathOf)),
    components,
    "x-av-versions": { versions: VERSIONS, ...root },
  };
}

/** Generates with reprints and without, expects the same, and gives the names of the files that were reprinted. */
async function reprintedOf(contract, options) {
  const outcome = async () => {
    const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
    const settings = { inputSpec: "api.json", output: "out", useSpringBoot3: true, scaffolding: false, ...options };
    const { ok, diagnostics } = await generate(settings, { baseDir: folder });
    const files = Object.entries(treeOf(folder)).filter(([path]) => path.startsWith("out/src"));
    return { ok, files: Object.fromEntries(files), diagnostics: diagnostics.map((each) => ({ ...each, file: "" })) };
  };
  const fileWith = vi.spyOn(Stencil.prototype, "fileWith");
  const reprinted = await outcome();
  const names = fileWith.mock.results.flatMap(({ value }) => value?.path.replace(/^.*\/api\/|\.java$/g, "") ?? []);
  vi.spyOn(ApiInputs.prototype, "isLike").mockReturnValue(false);
  expect(reprinted).toEqual({ ...(await outcome()), ok: true });
  return names;
}

test.each([
  [{ withXml: true }, ["Petsv3Api", "Petsv5ApiController", "Catsv5Api", "C0xv4Api"]],
  [{ versionLayout: "package", interfaceOnly: true, useJspecify: true }, ["v3/PetsApi", "v5/CatsApi"]],
  [{ versionLayout: "plain", useTags: true, versionStrategy: "header" }, ["PetsV2Api", "PetsV1Api"]],
  [{ delegatePattern: true, defaultVersion: "4" }, ["Petsv3ApiDelegate"]],
  [{ reactive: true, useSealedResponseInterfaces: true, versionStrategy: "media-type" }, ["Catsv5Api"]],
  [{ library: "spring-cloud", useTags: false, versionStrategy: "query" }, ["Petsv3ApiClient"]],
  [{ generateAliasAsModel: true, shareModels: true, useResponseEntity: false }, ["Catsv5Api"]],
])("with %j, an API that is reprinted is what building it gives", async (options, expected) => {
  expect(await reprintedOf(contractOf(), options)).toEqual(expect.arrayContaining(expected));
});

test.each([
  ["its server", { definitions: { 4: { servers: [{ url: "/other" }] } } }],
  ["a tag's description", { definitions: { 4: { tags: [{ name: "pets", description: "Animals" }] } } }],
  ["the document's security", { definitions: { 4: { security: [{ key: [] }] } } }],
  ["its dates", { versions: VERSIONS.map((name) => (name === "4" ? { name, deprecated: "2026-01-01" } : name)) }],
  ["the length of its name", { versions: ["1", "2", "3", "4", "50"] }],
])("an API is built for a version that differs in %s", async (_, root) => {
  const reprinted = await reprintedOf(contractOf(root), {});
  expect(reprinted).toContain("Petsv3Api");
  expect(reprinted).not.toContain("Petsv50Api");
});

const printing = (text, words, references = []) => ({ file: { path: "A.java", text, role: "api", references }, words });

test("a stencil replaces a word only where two versions differ in it", () => {
  const stencil = Stencil.between(printing("v1 v1 Av1", ["v1", "Av1"]), printing("v2 v1 Av2", ["v2", "Av2"]));
  expect(stencil.fileWith(["v3", "Av3"]).text).toBe("v3 v1 Av3");
  expect(Stencil.between(printing("v1 Bv1", ["v1"]), printing("v2 Bv2", ["v2"]))).toBeUndefined();
});

test.each([
  ["is longer", ["A30", "B3", "C"]],
  ["did not differ before", ["A3", "B3", "D"]],
  ["would be imported in another order", ["B3", "A3", "C"]],
  ["becomes the same as another", ["B3", "B3", "C"]],
  ["is the name of another class", ["A9", "B9", "C"]],
])("a stencil refuses a word that %s", (_, words) => {
  const [before, after] = [1, 2].map((n) => printing(`A${n} B${n} C`, [`A${n}`, `B${n}`, "C"], ["com.acme.B9"]));
  const stencil = Stencil.between(before, after);
  expect(stencil.fileWith(["A3", "B3", "C"]).text).toBe("A3 B3 C");
  expect(stencil.fileWith(words)).toBeUndefined();
});
