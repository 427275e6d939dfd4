import { describe, expect, test } from "vitest";
import { beforeTests, project, useProject } from "./harness/index.ts";
import { echoServer } from "./wire/contract.ts";

const SWAGGER_2 = `
swagger: "2.0"
info: { title: Old, version: "1" }
basePath: /old
paths:
  /lists/{ids}:
    get:
      operationId: lists
      parameters:
        - { name: ids, in: path, required: true, type: array, items: { type: integer }, collectionFormat: pipes }
        - { name: csv, in: query, type: array, items: { type: integer, maximum: 9 } }
        - { name: ssv, in: query, type: array, items: { type: string }, collectionFormat: ssv }
        - { name: tsv, in: query, type: array, items: { type: string }, collectionFormat: tsv }
        - { name: multi, in: query, type: array, items: { type: string }, collectionFormat: multi }
        - { name: limit, in: header, type: integer, default: 20 }
      responses: { 200: { description: OK, schema: { type: object } } }
  /boats:
    post:
      operationId: echoBoat
      parameters: [{ name: boat, in: body, required: true, schema: { $ref: "#/definitions/Boat" } }]
      responses: { 200: { description: OK, schema: { $ref: "#/definitions/Boat" } } }
  /uploads:
    post:
      operationId: upload
      consumes: [multipart/form-data]
      parameters:
        - { name: scan, in: formData, type: file, required: true }
        - { name: pages, in: formData, type: array, items: { type: integer } }
      responses: { 200: { description: OK, schema: { type: object } } }
definitions:
  Boat: { type: object, required: [name], properties: { name: { type: string } } }
`;

const OPENAPI_3_2 = `
openapi: 3.2.0
info: { title: New, version: "1" }
paths:
  /boats:
    query:
      operationId: search
      requestBody: { required: true, content: { application/json: { schema: { type: integer } } } }
      responses: { 200: { description: OK, content: { application/json: { schema: { type: integer } } } } }
    additionalOperations:
      COPY: { operationId: copy, responses: { 204: { description: Copied. } } }
  /ticks:
    get:
      operationId: ticks
      responses:
        200:
          description: OK
          content:
            application/jsonl: { itemSchema: { type: integer } }
            application/json: { schema: { type: array, items: { type: integer } } }
`;

/** The second tick waits for a request that the test sends only once it has the first. */
const NEWER = `package com.acme;
  import java.util.List;
  import java.util.concurrent.*;
  import java.util.stream.Stream;
  import org.springframework.http.ResponseEntity;
  @org.springframework.web.bind.annotation.RestController
  class Newer implements newer.DefaultApi {
    final CompletableFuture<Integer> second = new CompletableFuture<>();
    public ResponseEntity<Integer> searchv1(Integer body) { return ResponseEntity.ok(body + 1); }
    public ResponseEntity<Stream<Integer>> ticksv1() {
      return ResponseEntity.ok(Stream.of(1, 2).map(tick -> tick == 1 ? 1 : second.completeOnTimeout(-1, 30, TimeUnit.SECONDS).join()));
    }
    public ResponseEntity<List<Integer>> ticksv1AsJson() { second.complete(2); return ResponseEntity.ok(List.of(1)); }
  }`;

describe("Swagger 2.0 and OpenAPI 3.2 in one application", () => {
  const recipe = echoServer(4, { documentationProvider: "springdoc" });
  const made = useProject({ ...recipe, contract: SWAGGER_2, sources: [...recipe.sources, NEWER] });
  const app = beforeTests(async () => {
    await made.generate(OPENAPI_3_2, { useTags: true, interfaceOnly: true, apiPackage: "newer" }, "newer");
    return made.start();
  });

  test("each collectionFormat", async () => {
    const { json } = await app.get("/old/v1/lists/1%7C2?csv=3,4&ssv=a%20b&tsv=c%09d&multi=e,f");
    expect(json).toEqual({ ids: [1, 2], csv: [3, 4], ssv: ["a", "b"], tsv: ["c", "d"], multi: ["e,f"], limit: 20 });
    expect((await app.get("/old/v1/lists/1?csv=10")).status).toBe(400);
  });

  test("a body without consumes or produces is JSON", async () => {
    expect((await app.post("/old/v1/boats", { json: { name: "Ark" } })).json).toEqual({ name: "Ark" });
    expect((await app.post("/old/v1/boats", { json: {} })).status).toBe(400);
  });

  test("formData with a file", async () => {
    const body = new FormData();
    body.append("scan", new Blob(["dots"]), "a.png");
    body.append("pages", "1,2");
    expect((await app.post("/old/v1/uploads", { body })).json).toEqual({ scan: "a.png:dots", pages: [1, 2] });
  });

  test("QUERY", async () => expect((await app.send("QUERY", "/v1/boats", { json: 1 })).json).toBe(2));

  test("a method that Spring lacks is reported at its place", () => {
    const found = made.diagnostics.find(({ message }) => message.includes("COPY"));
    expect(found).toMatchObject({ code: "AV304", line: 11 });
  });

  test("items are sent as they come, or as one array", async () => {
    const { body } = await fetch(`${app.url}/v1/ticks`, { headers: { accept: "application/jsonl" } });
    const reader = body.getReader();
    const next = async () => Buffer.from((await reader.read()).value).toString();
    expect(await next()).toBe("1\n");
    expect((await app.get("/v1/ticks", { headers: { accept: "application/json" } })).json).toEqual([1]);
    expect(await next()).toBe("2\n");
  });

  test("both are documented", async () => {
    const pathsOf = async (group) => Object.keys((await app.get(`/v3/api-docs/${group}`)).json.paths);
    expect(await pathsOf("old-v1")).toContain("/old/v1/lists/{ids}");
    expect(await pathsOf("new-v1")).toContain("/v1/ticks");
  });
});

test("before Boot 4, a server cannot have QUERY, but an HTTP interface has any method", async () => {
  const server = await project({ contract: OPENAPI_3_2 });
  expect(server.diagnostics.map(({ code, line }) => [code, line])).toEqual([
    ["AV304", 6],
    ["AV304", 11],
  ]);
  const client = await project({ contract: OPENAPI_3_2, options: { library: "spring-http-interface" } });
  expect(client.diagnostics).toEqual([]);
  expect(client.source("DefaultApi")).toContain('@HttpExchange(method = "COPY", url = "/v1/boats")');
});

test.each([
  ["multipart/form-data", "schema: { properties: { a: { type: string } } }", /no converter/],
  ["text/csv", "itemSchema: { type: integer }", /apart into items/],
])("a %s response that Spring cannot write is reported at its place", async (mediaType, media, wording) => {
  const contract = OPENAPI_3_2.replace(
    "application/jsonl: { itemSchema: { type: integer } }",
    `${mediaType}: { ${media} }`,
  );
  const { diagnostics } = await project({ contract });
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ code: "AV304", line: 19, message: expect.stringMatching(wording) }),
  );
});

test("a query parameter that is an object without properties binds as in the original, with a warning", async () => {
  const get = { parameters: [{ name: "filter", in: "query", schema: { type: "object" } }], responses: {} };
  const made = await project({
    contract: { openapi: "3.0.3", info: { title: "T", version: "1" }, paths: { "/boats": { get } } },
  });
  expect(made.source("Boatsv1Api")).toContain('@RequestParam(value = "filter", required = false) Object filter');
  expect(made.diagnostics.map(({ code }) => code)).toEqual(["AV304"]);
});
