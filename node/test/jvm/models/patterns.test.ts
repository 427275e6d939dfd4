import fc from "fast-check";
import { expect, test } from "vitest";
import { wholeTextPattern } from "../../../src/java/regex.ts";
import { project } from "../harness/index.ts";

const MATCHER = `package com.acme;
import java.util.*;
import java.util.regex.*;
public class Matching {
  public String call(String patterns, String texts) {
    StringJoiner lines = new StringJoiner("\\n");
    for (String pattern : patterns.split("¦", -1)) {
      StringBuilder line = new StringBuilder();
      try {
        for (String text : texts.split("¦", -1)) line.append(Pattern.compile(pattern).matcher(text).matches() ? 1 : 0);
      } catch (PatternSyntaxException e) {
        line.append(e.getDescription());
      }
      lines.add(line);
    }
    return lines.toString();
  }
}`;

const PIECES = String.raw`a b - & && ^ $ . | ( ) (?: (?= (?<! (?<n_1> \k<n_1> \1 \8 \47 [ [ [^ ] ] { } {2} {1,} * ? \d \w \b \- \. \i \x \x61 \u0062 \0 \/`;
const TEXTS = [
  "",
  "a",
  "b",
  "ab",
  "aa",
  "ba",
  "a\n",
  "\na",
  "-",
  "&",
  "[",
  "]",
  "a]",
  "{",
  "^",
  ".",
  "1",
  "8",
  "'",
  "i",
  "x",
];

test("Java takes the texts that JavaScript does, for random patterns", async () => {
  const unit = fc.constantFrom(...PIECES.split(" "));
  const written = fc.sample(fc.string({ unit, minLength: 1, maxLength: 7 }), { seed: 5, numRuns: 6_000 });
  // A reference to a group that took no part matches nothing in Java, and the empty text in JavaScript.
  const refers = (pattern) => pattern.includes("(") && /\\[1k]/.test(pattern);
  const patterns = written.filter((pattern) => wholeTextPattern(pattern) !== undefined);
  expect(patterns.length).toBeGreaterThan(2_000);

  const contract = { openapi: "3.0.3", info: { title: "Empty", version: "1" }, paths: {} };
  const made = await project({ contract, sources: [MATCHER] });
  const answers = await made.call("com.acme.Matching", patterns.map(wholeTextPattern).join("¦"), TEXTS.join("¦"));
  const differing = answers.split("\n").flatMap((answer, index) => {
    const pattern = patterns[index];
    const expected = TEXTS.map((text) => Number(new RegExp(pattern).test(text))).join("");
    return answer === expected || (refers(pattern) && /^\d+$/.test(answer)) ? [] : `${pattern} ${answer} ${expected}`;
  });
  expect(differing).toEqual([]);
});
