import fc from "fast-check";
import { expect, test } from "vitest";
import { foldLongLines } from "../../src/java/fold.ts";
import {
  commentText,
  cutAtWords,
  javadoc,
  proseLiteral,
  stringExpression,
  stringLiteral,
} from "../../src/java/text.ts";

const seeded = { seed: 5, numRuns: 300 };
const pieces = fc.constantFrom('"', "\\", "u", "*", "/", "@", "{", " ", "\n", "\0", "\u2028", "é", "😀", "word");
const hostile = fc.string({ unit: pieces, maxLength: 200, size: "max" });

test("a literal spells its text on one line, and in ASCII unless it is prose", () => {
  const property = fc.property(hostile, (text) => {
    expect([JSON.parse(stringLiteral(text)), JSON.parse(proseLiteral(text))]).toEqual([text, text]);
    expect(stringLiteral(text)).toMatch(/^[ -~]+$/);
    // The compiler would read these escapes before it reads the literal.
    expect(proseLiteral(text).replaceAll("\\\\", "")).not.toMatch(/\\u00(0a|0d|22|5c)|\n/);
  });
  fc.assert(property, seeded);
});

test("text too long for one constant is joined at run time", () => {
  const parts = stringExpression("a".repeat(50_000)).match(/a{2,}/g);
  expect(parts.map(({ length }) => length)).toEqual([21_000, 21_000, 8_000]);
});

test("a comment cannot be ended, given a tag or made to hide an escape", () => {
  expect(commentText("a */ <b> @see x@y \\u000a")).toBe("a *&#47; &lt;b&gt; &#64;see x@y &#92;u000a");
  const property = fc.property(hostile, (text) => {
    const inside = javadoc([text], 2).join("\n").slice(3, -2);
    expect(inside).not.toMatch(/\*\/|\\u|[ {]@/);
  });
  fc.assert(property, seeded);
});

test("cut text adds up, and no character is cut in two", () => {
  const property = fc.property(hostile, (text) => {
    const cut = cutAtWords(text, 9);
    expect(cut.join("")).toBe(text);
    expect(cut.every((piece) => piece.isWellFormed())).toBe(true);
  });
  fc.assert(property, seeded);
});

const [A, B] = ["A".repeat(60), "b".repeat(60)];

test.each([
  [`  public ${A} set(${A} b) {`, [`  public ${A} set(`, `      ${A} b) {`]],
  [`    ${A} that = (${A}) other;`, [`    ${A} that =`, `        (${A}) other;`]],
  [`    return f(${B}, 1) ? ${B} : c;`, [`    return f(${B}, 1)`, `        ? ${B} : c;`]],
  [`    f("${A}, ${A}");`, [`    f("${A}, ${A}");`]],
  [`   * ${A} ${A}`, [`   * ${A} ${A}`]],
  [`  // ${A} ${A}`, [`  // ${A} ${A}`]],
])("a long line is folded outside literals and comments: %#", (line, lines) => {
  expect(foldLongLines(line).split("\n")).toEqual(lines);
});
