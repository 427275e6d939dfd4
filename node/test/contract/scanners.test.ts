import { readFileSync } from "node:fs";
import fc from "fast-check";
import { dump } from "js-yaml";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { NodeBuilder } from "../../src/contract/node-builder.ts";
import { parseJson } from "../../src/contract/parse-json.ts";
import { parseYamlFast } from "../../src/contract/parse-yaml-fast.ts";
import { scanJson } from "../../src/contract/scan-json.ts";
import { scanYaml } from "../../src/contract/scan-yaml.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { outline } from "./support.ts";

// A scanner may give up on any text. What it does read, the library must read alike and without a diagnostic.
// `SCANNER_RUNS=1000000` searches for longer.
const seeded = { seed: 19, numRuns: Number(process.env.SCANNER_RUNS ?? 2000) };
const timeout = Math.max(30_000, seeded.numRuns * 2);

/** Whether the scanner read the text. */
function agrees(scan, parse, text) {
  const file = { path: "file", text };
  const scanned = scan(file);
  if (!scanned) return false;
  const diagnostics = new Diagnostics();
  const builder = new NodeBuilder(file, diagnostics);
  const found = JSON.stringify([parse(text, builder), diagnostics.all, outline(builder.root)]);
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
function expectAgreement(scan, parse, texts, share) {
  let read = 0;
  fc.assert(
    fc.property(texts, (text) => void (agrees(scan, parse, text) && read++)),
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

  test("all of strict JSON", () => expectAgreement(scanJson, parseJson, texts, 1));
  test("with slips", () => expectAgreement(scanJson, parseJson, edited(texts, signs), 0.2));

  test("a string is not taken for an earlier one that it looks like before unescaping", () => {
    expect(agrees(scanJson, parseJson, String.raw`["\\n", "\n", "\\n", {"\\n": 1, "\n": 1.0}]`)).toBe(true);
  });

  test.each(['{"a": 1, "a": 1}', "[1,]", "[1] // note", "[01]", "[".repeat(201) + "]".repeat(201)])(
    "it leaves %.20s to the library",
    (text) => expect(scanJson({ path: "file", text })).toBeUndefined(),
  );
});

describe("the YAML scanner reads as js-yaml does", { timeout }, () => {
  const words = ["a", "b", "word", "two words", "1", "é—", " ", " ", "\n"];
  const signs = [
    ...":#-?,[]{}'\"\\|>+2.<&*!%~\t\xA0\u2028",
    " ",
    "  ",
    "\n",
    "\n  ",
    ": ",
    " #",
    "- ",
    "---",
    "...",
    "<<",
  ];
  const values = valuesWith(fc.oneof(textOf(words, 8), textOf([...words, ...signs], 4)));
  const style = fc.record({
    collectionStyle: fc.constantFrom("any", "block"),
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_FOLDED", "BLOCK_LITERAL"),
    defaultKeyType: fc.constantFrom("PLAIN", "QUOTE_SINGLE"),
    doubleQuotedMinMultiLineLength: fc.constant(5),
    indent: fc.constantFrom(1, 2, 4),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(12, 80),
    minContentWidth: fc.constant(5),
  });
  const texts = fc.oneof(
    fc.tuple(values, style).map(([value, options]) => stringify(value, { ...options, aliasDuplicateObjects: false })),
    fc.tuple(values, fc.constantFrom(-1, 1, 2)).map(([value, flowLevel]) => dump(value, { flowLevel, noRefs: true })),
  );
  const line = fc.tuple(
    fc.constantFrom("", "", " ", "  ", "   ", "    "),
    fc.constantFrom("", "", "a:", "b: ", "c: ", "'d': ", "-", "- ", "- - ", "- e: ", "# "),
    fc.oneof(
      fc.constantFrom("", "", "x", "|", ">-", "|+", "|1", ">2", "'x", "x'", '"x\\', 'x"', "[x,", "x]", "{k:", "v}"),
      textOf(["x", "x", " ", ...signs], 3),
    ),
  );
  const lines = fc
    .tuple(fc.constantFrom("k:\n", "k: ", "- ", ""), fc.array(line, { maxLength: 4 }), fc.constantFrom("\n", ""))
    .map(([start, all, end]) => start + all.map((parts) => parts.join("")).join("\n") + end);

  test("what the libraries write", () => expectAgreement(scanYaml, parseYamlFast, texts, 0.4));
  test("with slips", () => expectAgreement(scanYaml, parseYamlFast, edited(texts, signs), 0.2));
  test("any few lines", () => expectAgreement(scanYaml, parseYamlFast, lines, 0.1));

  test.each([
    readFileSync(new URL("../../../examples/depot/openapi.yaml", import.meta.url), "utf8"),
    "# note\n---\na: one\n  two\n\n  - three # note\nb:\n- -1\n-\n- - ../c.yaml#/d\n/e/{f}: { g: [1, 'h''i',\n  ~], }",
    'a: |2-\n   b\n\n  c\n # note\nd: >\n\n  e\n  f\ng:\n  "h\\\n  \\u00e9"\nurn:i: http://j\n',
  ])("sample %#", (text) => expect(agrees(scanYaml, parseYamlFast, text)).toBe(true));

  test.each([
    "a: 1\na: 1",
    "a: &b 1",
    "a: !!str 1",
    "<<: {a: 1}",
    "\xA0a: 1",
    "a: 1\n---\nb: 1",
    "a:\n\tb: 1",
    "- ".repeat(201),
  ])("it leaves %j to the libraries", (text) => expect(scanYaml({ path: "file", text })).toBeUndefined());
});
