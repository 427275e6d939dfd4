import { join } from "node:path";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonText } from "../../../src/contract/json-text.ts";
import { readContract } from "../../../src/contract/read-contract.ts";
import { Diagnostics } from "../../../src/diagnostics/diagnostics.ts";
import { generate } from "../../../src/index.ts";
import { resolveVersions } from "../../../src/versions/resolve.ts";
import { project } from "../harness/index.ts";
import { contractOf, filledMigrations, stepsWithGaps, valueOf, VERSIONS } from "./histories.ts";

const SEED = Number(process.env.SEED ?? 20261219);
const RESOURCES = 24;
const INDEXES = Array.from({ length: RESOURCES }, (_, index) => index);

/** The newest version answers with what it is sent, and keeps it for the next GET. */
const controller = (typeOf) => `package com.acme;
  import org.openapitools.model.*;
  import org.springframework.http.ResponseEntity;
  @org.springframework.web.bind.annotation.RestController
  class Things implements org.openapitools.api.Thingsv5Api {
    private Object last;
    ${INDEXES.map(
      (index) => `
      public ResponseEntity<${typeOf(index)}> echo${index}xv5(${typeOf(index)} thing) { last = thing; return ResponseEntity.ok(thing); }
      public ResponseEntity<${typeOf(index)}> last${index}xv5() { return ResponseEntity.ok((${typeOf(index)}) last); }`,
    ).join("")}
  }`;

/** Less the properties whose names `lossy` has. */
function without(value, lossy) {
  if (Array.isArray(value)) return value.map((each) => without(each, lossy));
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(([key]) => !lossy.has(key.replace("Renamed", "")));
  return Object.fromEntries(kept.map(([key, each]) => [key, without(each, lossy)]));
}

test.each([
  ["classes", SEED, {}],
  ["shared records", SEED + 1, { useRecords: true, shareModels: true }],
])("bridges of random histories hold, with %s", async (_, seed, chosen) => {
  const [contract, options] = [
    contractOf(RESOURCES, seed),
    { bridges: true, documentationProvider: "none", ...chosen },
  ];
  const dry = await project({ contract, options });
  const inFolder = { baseDir: dry.folder };
  const { log } = await generate(
    { inputSpec: "default.yaml", useSpringBoot3: true, dryRun: true, ...options },
    inFolder,
  );
  const typeOf = (index) => new RegExp(`echo${index}xv5\\(.*?(Thing\\w+)`, "s").exec(dry.source("Thingsv5Api"))[1];
  const app = await (
    await project({ contract, options, sources: [controller(typeOf), filledMigrations(log)] })
  ).start();

  // What was reported may change on the way. An enum's gap is for a value that no older client can have sent.
  const reported = [
    ...log.filter((line) => !line.includes("exists in")),
    ...dry.diagnostics.filter(({ code }) => code === "AV342").map(({ message }) => message),
  ];
  const lossy = new Set(reported.join().match(/\b[pq]\d+n\d+x/g));
  const diagnostics = new Diagnostics();
  const snapshots = resolveVersions(await readContract(join(dry.folder, "default.yaml"), {}, diagnostics), diagnostics);
  const schemasOf = (version) => JSON.parse(jsonText(snapshots[version - 1].root)).components.schemas;
  const samples = (schemas, index) => fc.sample(valueOf(schemas[`Thing${index}x`], schemas), { numRuns: 3, seed });

  let compared = 0;
  for (const version of VERSIONS.slice(0, -1)) {
    const schemas = schemasOf(version);
    const closed = Object.fromEntries(
      Object.entries(schemas).map(([name, schema]) => [name, { ...schema, additionalProperties: false }]),
    );
    const ajv = new Ajv({ strict: false, formats: { date: /^\d{4}-\d\d-\d\d$/, int32: true, int64: true } }).addSchema(
      { components: { schemas: closed } },
      "api",
    );
    for (const index of INDEXES) {
      const path = `/v${version}/things/${index}`;
      const expectValid = ({ status, json }, sent) => {
        const valid = ajv.validate(`api#/components/schemas/Thing${index}x`, json);
        expect([status, valid || ajv.errorsText()], `${path} after ${JSON.stringify(sent)}`).toEqual([200, true]);
      };
      for (const json of samples(schemas, index)) {
        const answer = await app.post(path, { json });
        expectValid(answer, json);
        expect(without(answer.json, lossy), path).toEqual(without(json, lossy));
        compared += Object.keys(without(json, lossy)).length;
      }
      for (const json of samples(schemasOf(5), index)) {
        expect((await app.post(`/v5/things/${index}`, { json })).status).toBe(200);
        expectValid(await app.get(path), json);
      }
    }
  }
  expect(compared).toBeGreaterThan(RESOURCES * 10);
  expect(stepsWithGaps(log).length).toBeGreaterThan(0);
});
