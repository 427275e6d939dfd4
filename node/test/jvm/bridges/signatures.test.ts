import { expect, test } from "vitest";
import { project, untidinessOf } from "../harness/index.ts";
import { contract as everyStyle } from "../wire/contract.ts";

const library = new URL("contract.yaml", import.meta.url);

test.each([
  [3, {}],
  [4, { reactive: true, useOptional: true }],
])("bridges carry every kind of parameter and body on Boot %i with %j", async (boot, options) => {
  const contract = { ...everyStyle, "x-av-versions": { versions: [1, 2] } };
  const made = await project({ contract, boot, options: { bridges: true, ...options } });
  expect(made.source("Migrationv1Tov2")).toContain("All of it follows from the contract");
  await made.compile();
});

test.each([
  [3, { useResponseEntity: false, useOptional: true, unhandledException: true }],
  [3, { useResponseEntity: false, reactive: true, openApiNullable: false }],
  [2, { responseWrapper: "Callable", delegatePattern: true, interfaceOnly: true }],
  [
    4,
    {
      async: true,
      useResponseEntity: false,
      useSealed: true,
      useRecords: true,
      versionLayout: "package",
      shareModels: true,
    },
  ],
])("bridges compile on Boot %i with %j", async (boot, options) => {
  const made = await project({ contract: library, boot, options: { bridges: true, ...options } });
  await made.compile();
  expect(untidinessOf(made)).toEqual([]);
});

test("an operation with as many parameters as Java allows has no hooks, and its bridge converts", async () => {
  const content = { "application/json": { schema: { properties: { id: { type: "string" } } } } };
  const parameters = Array.from({ length: 251 }, (_, index) => ({
    name: `p${index}`,
    in: "query",
    schema: { type: "string" },
  }));
  const post = {
    operationId: "act",
    parameters,
    requestBody: { content },
    responses: { 200: { description: "OK", content } },
  };
  const contract = {
    openapi: "3.0.3",
    info: { title: "T", version: "1" },
    "x-av-versions": { versions: [1, 2, 3] },
    paths: { "/boxes": { post: { ...post, "x-av-versions": { exclude: [2] } } } },
  };
  const made = await project({ contract, options: { bridges: true, reactive: true, documentationProvider: "none" } });
  expect(made.source("Migrationv1Tov3")).not.toMatch(/forwardAct|respondToAct/);
  expect(made.source("Boxesv1ApiBridge")).toContain("migration::down");
  await made.compile();
});
