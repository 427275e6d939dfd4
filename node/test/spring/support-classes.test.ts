import { basename } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const text = { type: "string" };
const texts = { type: "array", items: text };
const map = { type: "object", additionalProperties: text };

const parameter = (definition) => ({ parameters: [{ name: "p", in: "query", ...definition }] });
const body = (mediaType, media) => ({ requestBody: { required: true, content: { [mediaType]: media } } });

/** The support classes of a contract with this one operation, apart from those that nearly every contract has. */
async function supportClassesOf(operation, options = {}) {
  const contract = {
    openapi: "3.2.0",
    info: { title: "Pier", version: "1" },
    paths: { "/boats": { post: { ...operation, responses: { 204: { description: "Done." } } } } },
    components: { schemas: { Tide: { ...text, enum: ["low-water"] } } },
  };
  const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
  // Later generations of Boot would add the classes for metrics.
  const settings = { documentationProvider: "none", useBeanValidation: false, useSpringBoot3: false, ...options };
  const { ok } = await generate({ inputSpec: "api.json", output: "out", ...settings }, { baseDir: folder });
  expect(ok).toBe(true);
  return Object.keys(treeOf(folder))
    .filter((path) => path.includes("/configuration/pier/"))
    .map((path) => basename(path, ".java"))
    .filter((name) => !/^(SpringAvGenerated|PierWebConfiguration)$/.test(name))
    .sort();
}

const CONVERSIONS = "MvcConversions ParameterConversion";
const STYLED =
  "ApplicationJson Json MvcStyledResolver ParameterSource ParameterStyle Styled StyledReader StyledRequest";
const BODIES =
  "ApplicationJson BodyConverter BodyFormat ContractEncoding ContractFacts Json MvcBodies MvcBodyConverter";

test.each([
  ["a string", parameter({ schema: text }), ""],
  [
    "an enum",
    parameter({ schema: { $ref: "#/components/schemas/Tide" } }),
    `${CONVERSIONS} ContractFacts EnumConversion EnumEditors EnumParser PierValueBinding TextEditor`,
  ],
  [
    "Base64",
    parameter({ schema: { ...text, format: "byte" } }),
    `${CONVERSIONS} AnnotatedConverter Base64Conversion Base64Editor Base64Encoded PierValueBinding TextEditor`,
  ],
  ["an exploded list", parameter({ schema: texts }), `${CONVERSIONS} AnnotatedConverter Exploded ExplodedConversion`],
  ["a deep object", parameter({ schema: map, style: "deepObject" }), `${STYLED} BracketStyle PlainStyle QuerySource`],
  [
    "an object in a cookie",
    parameter({ in: "cookie", schema: map, explode: false }),
    `${STYLED} BracketStyle CookieSource DelimitedStyle PercentEncoding`,
  ],
  ["an object in a header", parameter({ in: "header", schema: map }), `${STYLED} DelimitedStyle HeaderSource`],
  ["a string as JSON", body("application/json", { schema: text }), `${BODIES} TextFormat`],
  ["JSON Lines", body("application/jsonl", { itemSchema: map }), `${BODIES} JsonSequenceFormat SequenceFormat`],
  ["events", body("text/event-stream", { itemSchema: map }), `${BODIES} EventStreamFormat SequenceFormat`],
])("%s gets only its own support classes", async (_, operation, expected) => {
  expect(await supportClassesOf(operation)).toEqual(expected.split(" ").filter(Boolean).sort());
});

test("models read no ContractFacts, so their jar cannot hide the one of the APIs", async () => {
  const properties = { note: { type: ["string", "null"] }, id: { oneOf: [text, { type: "integer" }] } };
  const operation = body("application/json", { schema: { type: "object", properties } });
  expect(await supportClassesOf(operation, { generateApis: false })).toEqual([
    "JsonFit",
    "ModelShape",
    "PierJacksonConfiguration",
    "ShapedJson",
    "ShapedJsonReader",
  ]);
});
