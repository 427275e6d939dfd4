import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { diff, generate, report, split } from "../../src/index.ts";
import { putFiles, scratchFolder } from "../support/folders.ts";
import { OPTION_SETS } from "./option-sets.ts";

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 9), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
const FIXTURES = ["texts.yaml", "../jvm/bridges/contract.yaml", "../history/fixtures/shop.yaml"];

const KEYWORDS = `type format enum const default items prefixItems properties additionalProperties required allOf oneOf
  anyOf discriminator nullable readOnly pattern minimum multipleOf maxLength title schema content style name in tags`;
const WORDS = `object array string integer number null binary date byte path query header matrix deepObject __proto__
  constructor toString ( { 1e400 */*`;

const placesIn = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(placesIn)] : [];

/** Edits that mostly leave the contract valid, so that they get past the reader to the later steps. */
function editsOf(document) {
  const names = Object.keys(document.components.schemas);
  const keyword = fc.constantFrom(...KEYWORDS.split(/\s+/));
  const word = fc.constantFrom(...WORDS.split(/\s+/), "", true, false, null, 0, -1.5);
  const reference = fc.constantFrom(...names).map((name) => ({ $ref: `#/components/schemas/${name}` }));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      word,
      reference,
      fc.array(fc.oneof(reference, tie("value")), { maxLength: 3 }),
      fc.dictionary(fc.oneof(keyword, word.map(String)), tie("value"), { maxKeys: 2 }),
    ),
  }));
  const kind = fc.constantFrom("set", "replace", "remove", "redefine");
  return fc.array(fc.tuple(kind, fc.nat(placesIn(document).length - 1), keyword, value), {
    minLength: 1,
    maxLength: 5,
  });
}

function edited(original, edits) {
  const document = structuredClone(original);
  const places = placesIn(document);
  const newest = document["x-av-versions"]?.versions.at(-1) ?? "9";
  for (const [kind, at, keyword, value] of edits) {
    const keys = Object.keys(places[at]);
    const present = keys[keyword.length % keys.length];
    if (kind === "remove") Reflect.deleteProperty(places[at], present);
    else if (kind !== "redefine") places[at][kind === "set" ? keyword : present] = value;
    else places[at]["x-av-versions"] = { definitions: { [newest.name ?? newest]: { [keyword]: value } } };
  }
  return JSON.stringify(document);
}

test.each(FIXTURES)("no edit of %s crashes a command", { timeout: 600_000 }, async (fixture) => {
  const original = parse(readFileSync(new URL(fixture, import.meta.url), "utf8").replaceAll("§", ""), { merge: true });
  const baseDir = scratchFolder();
  let generated = 0;
  const survives = fc.asyncProperty(
    editsOf(original),
    fc.constantFrom(...OPTION_SETS),
    fc.constantFrom(diff, report, split),
    async (edits, options, command) => {
      putFiles(baseDir, { "api.json": edited(original, edits) });
      const inputSpec = "api.json";
      const { ok, diagnostics } = await generate({ inputSpec, output: "out", dryRun: true, ...options }, { baseDir });
      expect(diagnostics.filter(({ file, severity }) => severity === "error" && !file)).toEqual([]);
      if (!ok) return;
      generated++;
      await command({ inputSpec, output: command.name }, { baseDir });
    },
  );
  await fc.assert(survives, RUNS);
  expect(generated).toBeGreaterThan(RUNS.numRuns / 5);
});
