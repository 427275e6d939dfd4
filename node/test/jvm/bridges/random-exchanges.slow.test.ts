/**
 * The promise of bridges, for random histories with every kind of everyday change: in each old version, a valid request
 * arrives whole, and each response is valid by that version's plain OpenAPI. Otherwise generation has named the place.
 *
 * `SEED=7` tries other histories. `ONLY=r3x` runs one of them, and prints its contract.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { generate, split } from "../../../src/index.ts";
import { scratchFolder } from "../../support/folders.ts";
import { project } from "../harness/index.ts";
import { filledMigrations } from "./histories.ts";
import { newestVersion } from "./random/application.ts";
import { Judge, PlainVersion } from "./random/judge.ts";
import { contractOf, Dealer, NEWEST, Resource, VERSIONS } from "./random/resources.ts";

const SEED = Number(process.env.SEED ?? 20261220);
const RESOURCES = 20;
const ROUNDS = 4;

/** The diagnostics of bridges. */
const BRIDGE_CODE = /^AV3[4-7]\d$/;

test.each([
  ["classes and MVC on Boot 3", SEED, 3, { useSpringBoot3: true }],
  [
    "records and WebFlux on Boot 4",
    SEED + 1,
    4,
    { useSpringBoot4: true, useJackson3: true, useRecords: true, reactive: true },
  ],
  ["the plain layout", SEED + 2, 3, { versionLayout: "plain" }],
])("old versions of random histories keep working, with %s", async (_, seed, boot, chosen) => {
  const dealer = new Dealer(seed);
  const all = Array.from({ length: RESOURCES }, (_, index) => new Resource(index, dealer));
  const resources = all.filter(({ name }) => name === (process.env.ONLY ?? name));
  const contract = contractOf(resources);
  if (process.env.ONLY) console.log(stringify(contract));

  const options = { bridges: true, useTags: true, documentationProvider: "none", ...chosen };
  const inFolder = { baseDir: scratchFolder({ "api.json": JSON.stringify(contract) }) };
  const read = (path) => readFileSync(join(inFolder.baseDir, path), "utf8");
  const { log, diagnostics } = await generate({ inputSpec: "api.json", output: ".", ...options }, inFolder);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const warnings = diagnostics.filter(({ code }) => BRIDGE_CODE.test(code));
  const named = [
    ...log.filter((line) => /^ +(up|down)\w+: /.test(line)),
    ...warnings.map(({ code, message }) => `${code} ${message}`),
  ];
  if (process.env.ONLY) console.log(named.join("\n"));

  await split({ inputSpec: "api.json", output: "plain", format: "json" }, inFolder);
  const versions = VERSIONS.map((it) => new PlainVersion(it, JSON.parse(read(`plain/v${it}.json`))));
  const suffix = chosen.versionLayout === "plain" ? "" : `v${NEWEST}`;
  const api = `Things${suffix}Api`;
  const platform = {
    suffix,
    reactive: chosen.reactive,
    jackson: boot === 4 ? "tools.jackson" : "com.fasterxml.jackson",
  };
  const sources = [
    ...newestVersion(api, read(`src/main/java/org/openapitools/api/${api}.java`), platform),
    filledMigrations(log),
  ];
  const app = await (await project({ contract, options, boot, sources })).start();

  const judge = new Judge(app, versions.at(-1), named, seed);
  // The newest version is judged too: a fault there is the test's own, or none of the bridges'.
  for (const version of versions) for (const resource of resources) await judge.exchange(resource, version, ROUNDS);
  expect([...judge.faults], (await app.log()).slice(0, 3000)).toEqual([]);
  if (process.env.ONLY) return;
  expect(judge.exchanges).toBeGreaterThan(RESOURCES * VERSIONS.length * ROUNDS * 2);
  expect(judge.crossed.size, [...judge.crossed].sort().join("\n")).toBeGreaterThan(60);
});
