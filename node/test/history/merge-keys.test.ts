import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { check, merge, versions as listVersions } from "../../src/index.ts";
import { scratchFolder } from "../support/folders.ts";

/** Merges the documents as versions 1, 2 and so on, and holds that `check` has no word to say on the keys. */
async function merged(...texts) {
  const head = (text) => (text.includes("swagger") ? "" : "openapi: 3.0.3\n");
  const files = texts.map((text, at) => [
    `${at + 1}.yaml`,
    `${head(text)}info: { title: T, version: "${at + 1}" }\n${text}`,
  ]);
  const baseDir = scratchFolder(Object.fromEntries(files));
  const { diagnostics } = await merge(
    { documents: files.map(([path]) => ({ path })), output: "all.yaml" },
    { baseDir },
  );
  const checked = await check({ inputSpec: "all.yaml" }, { baseDir });
  expect(checked.diagnostics.filter(({ code, severity }) => severity === "error" || code.startsWith("AV1"))).toEqual(
    [],
  );
  const text = readFileSync(join(baseDir, "all.yaml"), "utf8");
  const { versions } = await listVersions({ inputSpec: "all.yaml" }, { baseDir });
  return {
    text,
    diagnostics,
    routes: versions.flatMap(({ prefix, operations }) => operations.map(({ path }) => prefix + path)),
    written: text.match(/\b(becomes|before|fallback): (\[.*?\]|[^,}\n]*[^,}\s])/g) ?? [],
    suggested: diagnostics.filter(({ code }) => code === "AV667").map(({ help }) => /`(.*)`/.exec(help)[1]),
  };
}

const OK = 'responses: { "200": { description: OK } }';
const json = (schema, type = "application/json") => `content: { "${type}": { schema: ${schema} } }`;
const operation = (fields, path = "/a") => `paths: { "${path}": { post: { ${fields} } } }\n`;
const sends = (schema) => operation(`requestBody: { ${json(schema)} }, ${OK}`);
const gets = (schema) => operation(`responses: { "200": { description: OK, ${json(schema)} } }`);
const object = (properties, required = "") =>
  `{ ${required && `required: [${required}], `}properties: { id: {}, ${properties} } }`;
const TEXT = "{ type: string }";
const values = (list) => `{ type: string, enum: [${list}] }`;
const state = (list, required) => object(`state: ${values(list)}`, required);
const takes = (name, where = "query") =>
  operation(`parameters: [{ name: ${name}, in: ${where}, schema: ${TEXT} }], ${OK}`);
const header = (name) =>
  operation(`responses: { "200": { description: OK, headers: { ${name}: { schema: ${TEXT} } } } }`);
const named = (name, schema) =>
  `${gets(`{ $ref: "#/components/schemas/${name}" }`)}components: { schemas: { ${name}: ${schema} } }`;
const error = (status, type) => operation(`responses: { "${status}": { description: Bad, ${json(TEXT, type)} } }`);
const CITY = "city: { type: string, description: The town }";

// The documents, the keys that are written, and those that are suggested.
// prettier-ignore
test.each([
  ["a property respelled", [sends(object(`zip_code: ${TEXT}`)), sends(object(`zipCode: ${TEXT}`, "zipCode"))], ["becomes: zipCode"], []],
  ["a property of another type", [sends(object(`zip_code: ${TEXT}`)), sends(object("zipCode: { type: integer }"))], [], []],
  ["a name with a dot", [sends(object(`zip_code: ${TEXT}`)), sends(object(`zip.code: ${TEXT}`))], ["becomes: [ zip.code ]"], []],
  ["a prefix that becomes an object", [sends(object(`accountName: ${TEXT}`)), sends(object(`account: ${object(`name: ${TEXT}`)}`))], ["becomes: account.name"], []],
  ["a property that moves with its description", [sends(object(CITY)), sends(object(`address: ${object(CITY)}`))], ["becomes: address.city"], []],
  ["a property that may have moved", [sends(object(`city: ${TEXT}`)), sends(object(`address: ${object(CITY)}`))], [], ["becomes: address.city"]],
  ["a required property with one value", [sends(object("")), sends(object(`kind: ${values("web")}`, "kind"))], ["before: web"], []],
  ["any other required property", [sends(object("")), sends(object(`kind: ${TEXT}`, "kind"))], [], ["before: VALUE"]],
  ["a required property of a response", [gets(object("")), gets(object(`kind: ${TEXT}`, "kind"))], [], []],
  ["a parameter respelled", [takes("page_size"), takes("pageSize")], ["becomes: pageSize"], []],
  ["a parameter that may be a header now", [takes("tenant"), takes("X-Tenant", "header")], [], ["becomes: header.X-Tenant"]],
  ["a parameter that moves into the body", [takes("team"), sends(object(`team: ${TEXT}`))], ["becomes: body.team"], []],
  ["a header that loses its X", [header("X-Total"), header("Total")], ["becomes: Total"], []],
  ["a header that may be renamed", [header("X-Total"), header("Count")], [], ["becomes: Count"]],
  ["a status", [error(400), error(422)], [], ['becomes: "422"']],
  ["a media type", [error(400), error(400, "application/problem+json")], [], ['becomes: "application/problem+json"']],
  ["a schema with most of its properties", [named("Client", object("a: {}")), named("Customer", object("a: {}, b: {}"))], ["becomes: Customer"], []],
  ["a schema with few of them", [named("Client", object("a: {}, b: {}")), named("Job", object("c: { type: integer }, d: { type: integer }"))], [], ["becomes: Job"]],
  ["an enum value respelled", [gets(state("a, in_use")), gets(state("a, IN-USE"))], ["becomes: IN-USE"], []],
  ["an enum value that may be renamed", [sends(state("a, shut")), sends(state("a, closed"))], [], ["values: { shut: { becomes: closed } }", "fallback: null"]],
  ["a response's enum with a catch-all", [gets(state("a, other")), gets(state("a, b, other")), gets(state("a, b, c, other"))], ["fallback: other"], []],
  ["a request's enum with a catch-all", [sends(state("a, b, other")), sends(state("a, other"))], [], ["fallback: other"]],
  ["an optional enum without one", [gets(state("a")), gets(state("a, b"))], [], ["fallback: null"]],
  ["a required enum without one", [gets(state("a", "state")), gets(state("a, b", "state"))], [], ["fallback: VALUE"]],
  ["a request's enum that only grows", [sends(state("a, other")), sends(state("a, b, other"))], [], []],
  ["an operation that may have moved", [operation(`summary: Add, ${OK}`), operation(`summary: Add, operationId: add, ${OK}`, "/b")], [], ["becomes: add"]],
  ["a path respelled, and then its parameter", [takes("a_b").replace("/a", "/my_things"), takes("aB").replace("/a", "/my-things")], ["becomes: aB", "becomes: POST /my-things"], []],
])("merge writes what is sure and suggests the rest: %s", async (_, documents, written, suggested) => {
  const result = await merged(...documents);
  expect({ written: result.written, suggested: result.suggested }).toEqual({ written, suggested });
});

test("a suggestion stands at its element in the merged contract", async () => {
  const { text, diagnostics } = await merged(
    sends(object(`a_b: {}, city: ${TEXT}`)),
    sends(object(`aB: {}, address: ${object(CITY)}`)),
  );
  expect(diagnostics).toMatchObject([{ file: expect.stringMatching(/all\.yaml$/) }]);
  expect(text.split("\n")[diagnostics[0].line - 1].trim()).toBe("city:");
});

describe("the version in paths", () => {
  const paths = (...all) => `paths: { ${all.map((path) => `"${path}": { get: { ${OK} } }`)} }\n`;

  // The documents, the routes of the merged contract, and the warnings.
  // prettier-ignore
  test.each([
    ["is taken off", [paths("/v1/a"), paths("/v2/a")], ["/v1/a", "/v2/a"], []],
    ["takes what precedes it to the servers", [paths("/api/v1/a"), paths("/api/v2/a")], ["/api/v1/a", "/api/v2/a"], []],
    ["does so in Swagger 2.0", [1, 2].map((at) => `swagger: "2.0"\nbasePath: /x/\n${paths(`/api/v${at}/a`)}`), ["/x/api/v1/a", "/x/api/v2/a"], []],
    ["may be in the servers of another document", [`servers: [{ url: /api/v1 }]\n${paths("/a")}`, `servers: [{ url: /api }]\n${paths("/v2/a")}`], ["/api/v1/a", "/api/v2/a"], []],
    ["is given to a path without it, with a warning", [paths("/v1/a", "/health"), paths("/v2/a")], ["/v1/a", "/v1/health", "/v2/a"], ["AV666"]],
    ["is respelled as the version's name, with a warning", [paths("/v1.0/a"), paths("/v2/a")], ["/v1/a", "/v2/a"], ["AV666"]],
    ["stays where two paths would become one", [paths("/v1/a", "/a")], ["/v1/v1/a", "/v1/a"], ["AV665"]],
    ["stays behind different prefixes", [paths("/a/v1/x", "/b/v1/y")], ["/v1/a/v1/x", "/v1/b/v1/y"], ["AV665"]],
  ])("%s", async (_, documents, routes, codes) => {
    const result = await merged(...documents);
    expect([result.routes, result.diagnostics.map(({ code }) => code)]).toEqual([routes, codes]);
  });

  test("leaves one path for all versions, which pointers and a path's own server follow", async () => {
    const document = (at) => `paths:
      /v${at}/a: { servers: [{ url: /files }], get: { ${OK} } }
      /v${at}/b: { get: { responses: { "200": { $ref: "#/paths/~1v${at}~1a/get/responses/200" } } } }`;
    expect(parse((await merged(document(1), document(2))).text).paths).toEqual({
      "/a": { servers: [{ url: "/files" }], get: { responses: { 200: { description: "OK" } } } },
      "/b": { get: { responses: { 200: { $ref: "#/paths/~1a/get/responses/200" } } } },
    });
  });
});
