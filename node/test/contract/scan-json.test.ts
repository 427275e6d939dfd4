import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NodeBuilder } from "../../src/contract/node-builder.ts";
import { parseJson } from "../../src/contract/parse-json.ts";
import { scanJson } from "../../src/contract/scan-json.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { outline } from "./support.ts";

// The scanner may give up on any text. What it does read, the library must read alike and without a diagnostic.
// `SCANNER_RUNS=1000000` searches for longer.
const seeded = { seed: 19, numRuns: Number(process.env.SCANNER_RUNS ?? 2000) };
const timeout = Math.max(30_000, seeded.numRuns * 2);

/** Whether the scanner read the text. */
function agrees(text) {
  const file = { path: "file", text };
  const scanned = scanJson(file);
  if (!scanned) return false;
  const diagnostics = new Diagnostics();
  const builder = new NodeBuilder(file, diagnostics);
  const found = JSON.stringify([parseJson(text, builder), diagnostics.all, outline(builder.root)]);
  expect(JSON.stringify([[], [], outline(scanned)])).toBe(found);
  return true;
}

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

function valuesWith(text) {
  return fc.letrec((tie) => ({
    map: fc.dictionary(text, tie("value"), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, text, fc.constantFrom(null, true, false, 0, -1.5, 1e21, [], {})),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("map"),
    ),
  })).map;
}

/** Each text with up to three places changed. */
function edited(texts, units) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...units));
  return fc.tuple(texts, fc.array(edit, { maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((text, [place, removed, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + removed);
    }, original),
  );
}

/** Also that the search is not idle: the scanner must read a fair share of the texts. */
function expectAgreement(texts, share) {
  let read = 0;
  fc.assert(
    fc.property(texts, (text) => void (agrees(text) && read++)),
    seeded,
  );
  expect(read / seeded.numRuns).toBeGreaterThanOrEqual(share);
}

describe("the JSON scanner reads as jsonc-parser does", { timeout }, () => {
  const units = [...'abn1é—😀 \n\t\x01\x7F"\\/', "__proto__", "\\n"];
  const signs = [...'{}[],:"\\-+.0e \n\t\r\x01', "//", "/**/", "\\u00e9", "\\u12", "true", "null", '"a":1,'];
  const texts = fc
    .tuple(valuesWith(textOf(units, 4)), fc.constantFrom("", " ", "\t"))
    .map(([value, indent]) => JSON.stringify(value, null, indent));

  test("all of strict JSON", () => expectAgreement(texts, 1));
  test("with slips", () => expectAgreement(edited(texts, signs), 0.2));

  test("a string is not taken for an earlier one that it looks like before unescaping", () => {
    expect(agrees(String.raw`["\\n", "\n", "\\n", {"\\n": 1, "\n": 1.0}]`)).toBe(true);
  });

  test.each(['{"a": 1, "a": 1}', "[1,]", "[1] // note", "[01]", "[".repeat(201) + "]".repeat(201)])(
    "it leaves %.20s to the library",
    (text) => expect(scanJson({ path: "file", text })).toBeUndefined(),
  );
});
