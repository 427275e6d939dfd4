import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { jsonText } from "../../src/contract/json-text.ts";
import { folderWith, resolveFile } from "./support.ts";

const text = readFileSync(new URL("depot.yaml", import.meta.url), "utf8");
const document = JSON.stringify(parse(text, { merge: true, schema: "failsafe" }));
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 9), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

/** Whatever the input, the answer is snapshots that can be walked, or errors with a place. */
async function expectNoCrash(path, content) {
  writeFileSync(path, content);
  const { contract, snapshots, diagnostics } = await resolveFile(path);
  if (snapshots.length === 0) expect(diagnostics.map(({ severity }) => severity)).toContain("error");
  for (const { file, message, help, line = 1, column = 1 } of diagnostics) {
    expect([file, message !== "", help !== "", line >= 1, column >= 1]).toEqual([path, true, true, true, true]);
  }
  for (const snapshot of snapshots) {
    JSON.parse(jsonText(snapshot.root));
    for (const reference of contract.references.keys()) snapshot.follow(reference);
  }
}

test("damaged bytes never crash the reader", { timeout: 600_000 }, async () => {
  const path = join(folderWith({}), "api.yaml");
  const signs = fc.constantFrom(..."\n\t :-?[]{},#&*!|>'\"%\\~\0\xFF", "<<: ", "*text", "---\n", "!!int ", "");
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), signs), { minLength: 1, maxLength: 4 });
  const survives = fc.asyncProperty(fc.constantFrom(text, document), edits, (original, changes) => {
    const damaged = changes.reduce(
      (each, [at, cut, sign]) => each.slice(0, at) + sign + each.slice(at + cut),
      original,
    );
    return expectNoCrash(path, Buffer.from(damaged.replace(/[^\0-\x7F\xFF]/g, "e"), "latin1"));
  });
  await fc.assert(survives, RUNS);
});

test("any marker at any place never crashes the resolver", { timeout: 600_000 }, async () => {
  const path = join(folderWith({}), "api.json");
  const placesIn = (value, pointer = "#") =>
    value && typeof value === "object"
      ? [
          { value, pointer },
          ...Object.entries(value).flatMap(([key, each]) => placesIn(each, `${pointer}/${key.replaceAll("/", "~1")}`)),
        ]
      : [];
  const pointers = placesIn(JSON.parse(document)).map(({ pointer }) => pointer);
  const version = fc.constantFrom("1.0", "1.10", "beta", "v1", "7");
  const word = fc.constantFrom(
    ...["from", "to", "exclude", "required", "definitions", "renamed", "values", "versions", "x-av-versions", "$ref"],
    ...["properties", "allOf", "schema", "parameters", "name", "kind", "lost", "enum", "get", "$id", "__proto__"],
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(version, word, fc.constantFrom(null, true, "", ...pointers)),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.oneof(word, version), tie("value"), { maxKeys: 3 }),
      fc.record({ $ref: fc.constantFrom(...pointers) }),
      fc.record({
        definitions: fc.dictionary(version, fc.dictionary(word, tie("value"), { maxKeys: 2 }), { maxKeys: 2 }),
      }),
      fc.record({ from: version, to: version }, { requiredKeys: [] }),
    ),
  }));
  const key = fc.oneof(fc.constant("x-av-versions"), word);
  const edits = fc.array(fc.tuple(fc.nat(pointers.length - 1), key, value), { minLength: 1, maxLength: 6 });
  const survives = fc.asyncProperty(edits, fc.constantFrom("3.0.3", "3.1.0"), (changes, openapi) => {
    const changed = { ...JSON.parse(document), openapi };
    const places = placesIn(changed);
    for (const [at, name, content] of changes) {
      if (Array.isArray(places[at].value)) places[at].value.unshift(content);
      else places[at].value[name] = content;
    }
    return expectNoCrash(path, JSON.stringify(changed));
  });
  await fc.assert(survives, RUNS);
});
