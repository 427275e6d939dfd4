import { basename } from "node:path";
import { expect, test } from "vitest";
import { project } from "../harness/index.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

test("a migration that is too large for one class file calls ahead into its later parts", async () => {
  const wide = { properties: numbered(200, (index) => [`p${index}`, { type: "string" }]) };
  const small = { properties: { a: { type: "string" } } };
  const gapped = {
    properties: { a: { type: "string", "x-av-versions": { definitions: { 2: { type: "boolean" } } } } },
  };
  const readOnly = (name) => ({ allOf: [ref(name)], readOnly: true });
  const schemas = {
    First: {
      properties: {
        // Converters come in the order in which their models are first met.
        ...numbered(16, (index) => [`wide${index}`, ref(`Wide${index}`)]),
        plain: ref("Plain"),
        listed: { type: "array", items: ref("Listed") },
        idle: readOnly("Idle"),
        leftOut: readOnly("Gapped"),
        speed: { type: "string", default: "slow", "x-av-versions": { from: 2 } },
        state: { type: "string", enum: ["open"] },
      },
    },
    ...numbered(16, (index) => [`Wide${index}`, wide]),
    ...{ Plain: small, Listed: small, Idle: small, Gapped: gapped },
  };
  const patch = { requestBody: { content: { "application/json": { schema: ref("First") } } }, responses: {} };
  const made = await project({
    contract: {
      openapi: "3.0.3",
      info: { title: "Large", version: "1" },
      paths: { "/first": { patch } },
      components: { schemas },
    },
    options: { bridges: true, documentationProvider: "none", openApiNullable: false },
  });

  const migrations = made.generated.map((path) => basename(path)).filter((name) => name.startsWith("Migration"));
  expect(migrations.sort()).toEqual(["Migrationv1Tov2.java", "Migrationv1Tov2Part1.java"]);
  expect(made.source("Migrationv1Tov2Part1").match(/(?<=^ {2}(?!default)\S+ )up\w+/gm)).toEqual(
    expect.arrayContaining(["upPlain", "upListed", "upIdle", "upFirstLeftOut", "upFirstStateEnum"]),
  );
  await made.compile();
});
