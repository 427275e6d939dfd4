import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { decimalOf, jsonText } from "../../src/contract/json-text.ts";
import { NodeBuilder } from "../../src/contract/node-builder.ts";
import { parseJson } from "../../src/contract/parse-json.ts";
import { parseYamlFast } from "../../src/contract/parse-yaml-fast.ts";
import { parseYaml } from "../../src/contract/parse-yaml.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { positionOf } from "../../src/diagnostics/place.ts";
import { HEAD, nodeAt, outline, resolve } from "./support.ts";

function parsed(parser, text) {
  const builder = new NodeBuilder({ path: "file", text }, new Diagnostics());
  expect(parser(text, builder)).toEqual([]);
  return builder.root;
}

describe("the parsers give the same nodes at the same places", () => {
  test.each([
    readFileSync(new URL("depot.yaml", import.meta.url), "utf8"),
    "%YAML 1.2\n---\n# note\na: 1\n...\n",
    "- \n- ''\n- |+\n  x\n\n- >-\n  y\n  z\n- !!str 1\n- !!int '2'\n- !own x\n",
    "? a\n? b\n: [c: 1, {d}, 'e''f', \"\\u00e9\\n\"]\n",
    "- &a [1]\n- *a\n- &b x\n- *b : 2\n- &c\n  k: v\n- <<: [*c, {k: w, l: 1}]\n  l: 2\n",
    "a: one\n  two\n\n  three\nb:\n- 0x1F\n- ~\n- No\n",
  ])("sample %#", (text) => {
    expect(outline(parsed(parseYamlFast, text))).toEqual(outline(parsed(parseYaml, text)));
  });

  test("any value, in any style", () => {
    const style = fc.record({
      collectionStyle: fc.constantFrom("block", "flow"),
      defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"),
    });
    const agree = fc.property(fc.jsonValue({ maxDepth: 4 }), style, (value, options) => {
      const [yaml, json] = [stringify(value, options), JSON.stringify(value, null, 2)];
      expect(outline(parsed(parseYamlFast, yaml))).toEqual(outline(parsed(parseYaml, yaml)));
      expect(outline(parsed(parseJson, json))).toEqual(outline(parsed(parseYaml, json)));
      expect(jsonText(parsed(parseJson, json))).toBe(JSON.stringify(value));
    });
    fc.assert(agree, { seed: 3, numRuns: 300 });
  });
});

test.each([
  ["a control character", "x-a: one\x07two\n", "one\x07two"],
  ["a quoted one", 'x-a: "one\x1btwo"\n', "one\x1btwo"],
  ["a closing bracket that is not indented", "x-a: [\n  1,\n]\n", [1]],
])("%s is read alike in a small file and a large one", async (_, text, value) => {
  for (const size of [1, 500_000]) {
    const { codes, each } = await resolve(`${HEAD}paths: {}\n${text}# ${"x".repeat(size)}\n`);
    expect([codes, each("x-a")]).toEqual([[], [value]]);
  }
});

test("a value in a map stands at its key, and an item at itself", () => {
  const root = parsed(parseYamlFast, 'a:\n  b:\n    - x\n    - "y"\n');
  expect(positionOf(nodeAt(root, "a", "b"))).toEqual({ line: 2, column: 3 });
  expect(positionOf(nodeAt(root, "a", "b", "1"))).toEqual({ line: 4, column: 7 });
});

test("keys and numbers keep their text, and YAML 1.1's surprises stay text", () => {
  const root = parsed(
    parseYamlFast,
    "1.10: 9223372036854775807\n200: [1.10, no, 2026-03-01, 1_000, 12:30, .inf]\n__proto__: 1",
  );
  expect(jsonText(root)).toBe(
    '{"1.10":9223372036854775807,"200":[1.10,"no","2026-03-01","1_000","12:30",".inf"],"__proto__":1}',
  );
});

test("a map's own keys win over merged ones, and the first merged over later ones", () => {
  const root = parsed(parseYamlFast, "- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- {x: 3, <<: [*a, *b], z: 3, '<<': 4}");
  expect(jsonText(root.items[2])).toBe('{"x":3,"y":1,"z":3,"<<":4}');
});

test.each([
  ["0x1F", "31"],
  ["0xFFFFFFFFFFFFFFFFFF", "4722366482869645213695"],
  ["0o17", "15"],
  ["+1", "1"],
  [".5", "0.5"],
  ["-.5e3", "-0.5e3"],
  ["5.", "5"],
  ["007", "7"],
  ["-00.10", "-0.10"],
  ["1E+400", "1E+400"],
])("the number %s is %s in JSON", (written, decimal) => {
  expect(decimalOf(parsed(parseYamlFast, written))).toBe(decimal);
});
