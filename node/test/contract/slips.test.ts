import { expect, test } from "vitest";
import { HEAD, resolve } from "./support.ts";

const operation = (fields) => `paths: { /a: { get: { ${fields} } } }`;
const body = (media) => operation(`requestBody: { content: { application/json: { ${media} } } }`);
const schema = (fields) => `components: { schemas: { A: { ${fields} } } }`;

test.each([
  ["paths: { /a: { GET: {} } }", "`get`"],
  ["component: {}", "`components`"],
  [operation("response: {}"), "`responses`"],
  [operation("parameters: [{ name: a, in: query, requried: true }]"), "`required`"],
  [operation("responses: { 200: { schema: {} } }"), "under `content`"],
  [body("properties: {}"), "under `schema`"],
  [`${body('$ref: "#/components/schemas/A"')}\n${schema("")}`, "under `schema`"],
  [schema("maxlength: 5"), "`maxLength`"],
  [schema("oneof: []"), "`oneOf`"],
])("a key that would be lost gets a warning: %s", async (text, remedy) => {
  const { diagnostics } = await resolve(HEAD + text);
  expect(diagnostics).toMatchObject([{ code: "AV022", line: 3, help: expect.stringContaining(remedy) }]);
});

test.each([
  HEAD + schema("x-maxlength: 5, $comment: a, id: b, units: kg, properties: { maxlength: {} }, example: { oneof: 1 }"),
  `swagger: "2.0"\n${operation("responses: { 200: { schema: {} } }")}`,
])("names, data, extensions and keys of one's own get none: %s", async (text) => {
  expect((await resolve(text)).codes).toEqual([]);
});
