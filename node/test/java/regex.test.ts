import { expect, test } from "vitest";
import { wholeTextPattern } from "../../src/java/regex.ts";

// test/jvm/models/patterns.test.ts has Java run random ones.

test.each([
  ["^a+$", "^a+$"],
  ["^a$|^b$", "^a$|^b$"],
  ["a", "(?s:.*?)a(?s:.*)"],
  ["^a", "^a(?s:.*)"],
  ["^a|b$", "(?s:.*?)(?:^a|b\\z)(?s:.*)"],
  ["/^a$/i", "(?i)^a$"],
  ["^/a/$", "^/a/$"],
  ["(?i)^a$", "(?i)^a$"],
  ["^a{,2}{b}$", "^a\\{,2}\\{b}$"],
  ["^[[\\]a&&b]$", "^[\\[\\]a&\\&b]$"],
  ["^[\\w-.]$", "^[\\w\\-.]$"],
  ["^[^][]$", "^(?s:.)(?!)$"],
  ["^[\\000-\\177\\b]\\0\\v$", "^[\\x00-\\x7f\\x08]\\x00\\x0B$"],
  ["^\\_\\e\\i$", "^\\_ei$"],
  ["^\\u{1F600}$", "^\\x{1F600}$"],
  ["^(?<a_b>x)\\k<a_b>(?P<c>y)\\2$", "^(x)(?:\\1)(y)\\2$"],
  ["^\\pL\\p{Letter}\\p{Script=Greek}\\P{Alpha}$", "^\\pL\\p{L}\\p{IsGreek}\\P{Alpha}$"],
  ["^[[:alnum:]_]++\\Q[*\\E$", "^[\\p{Alnum}_]++\\Q[*\\E$"],
])("%s is %s in Java", (written, java) => {
  expect(wholeTextPattern(written)).toBe(java);
});

test.each(["(", "a**", "[z-a]", "*", "\\", "\\p{Nonsense}", "(?<=(ab)*)c", "a{99999999999}"])(
  "%s is refused",
  (written) => {
    expect(wholeTextPattern(written)).toBeUndefined();
  },
);
