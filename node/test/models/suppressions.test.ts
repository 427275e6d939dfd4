import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";
import { generated } from "./generating.ts";

// javac warns where one of these is missing, and Eclipse where one is needless.

test.each([
  ["properties: { p: { type: string }, q: { enum: [a] }, r: #B }", false],
  ["properties: { p: { type: [array, 'null'], items: #B } }", false],
  ["properties: { p: { type: array, items: #B } }", true],
  ["properties: { p: { type: object } }", true],
  ["properties: { p: #Mapped }", true],
  ["properties: { p: #B }, additionalProperties: #B", true],
])("a serializable class with %s suppresses javac's warning of its fields: %s", async (schema, suppresses) => {
  const others = "B: { properties: { b: { type: integer } } }, Mapped: { properties: { m: { type: integer } } }";
  const options = { serializableModel: true, schemaMappings: { Mapped: "com.acme.Mapped" } };
  const { source } = await generated(`A: { ${schema} }, ${others}`, options);
  expect(source("A").includes('@SuppressWarnings("serial")')).toBe(suppresses);
});

test.each([true, false])("a method that uses a deprecated model is deprecated: %s", async (deprecated) => {
  const schema = { deprecated: true, properties: { id: { type: "string" } } };
  const get = { deprecated, responses: { 200: { description: "OK", content: { "application/json": { schema } } } } };
  const contract = { openapi: "3.0.3", info: { title: "T", version: "1" }, paths: { "/a": { get } } };
  const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
  await generate({ inputSpec: "api.json", output: "out" }, { baseDir: folder });
  const api = treeOf(folder)["out/src/main/java/org/openapitools/api/Av1Api.java"];
  expect(api.includes('@SuppressWarnings("deprecation")')).toBe(!deprecated);
});
