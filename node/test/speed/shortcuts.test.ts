import fc from "fast-check";
import Mustache from "mustache";
import { expect, test } from "vitest";
import { child, itemsOf, textOf } from "../../src/contract/node.ts";
import { parseDocument } from "../../src/contract/read-document.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { positionOf } from "../../src/diagnostics/place.ts";
import { foldLongLines } from "../../src/java/fold.ts";
import { Imports } from "../../src/java/imports.ts";
import { unicodePattern } from "../../src/java/letters.ts";
import { commentText, javadoc } from "../../src/java/text.ts";
import { javaType, nested } from "../../src/java/types.ts";
import { Renderer } from "../../src/spring/templates/mustache.ts";

// Each of these is a faster way to a result that a plainer way defines.

const seeded = { seed: 1, numRuns: 500 };

test("templates print as the Mustache library prints them", () => {
  const name = fc.constantFrom("a", "b", "a.b", "a.length", "b.a.length", "absent", ".");
  const templateWith = (partials) =>
    fc.letrec((tie) => ({
      all: fc
        .array(fc.oneof({ maxDepth: 3 }, tie("leaf"), tie("section")), { maxLength: 6 })
        .map((all) => all.join("")),
      leaf: fc.oneof(
        fc.constantFrom("\n", "  ", "x<", "{\n \n}\ny\n", "{{! note }}", "{{!\na\nb\nc\n}}", ...partials),
        name.chain((each) => fc.constantFrom(`{{${each}}}`, `{{{${each}}}}`)),
      ),
      section: fc
        .tuple(fc.constantFrom("#", "^"), name, tie("all"))
        .map(([sign, each, inner]) => `{{${sign}${each}}}${inner}{{/${each}}}`),
    })).all;
  const { view } = fc.letrec((tie) => ({
    view: fc.record({ a: tie("value"), b: tie("value") }, { requiredKeys: [], noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(undefined, null, true, false, 0, 7, "", "<\n"),
      fc.array(fc.oneof(fc.constantFrom("", "item"), tie("view")), { maxLength: 2 }),
      tie("view"),
    ),
  }));
  fc.assert(
    fc.property(templateWith(["{{>part}}"]), templateWith([]), view, (whole, part, data) => {
      const wanted = Mustache.render(whole, data, { part }, { escape: String });
      expect(new Renderer({ whole, part }).render("whole", data)).toBe(wanted);
    }),
    { ...seeded, numRuns: 3000 },
  );
});

test("a file is folded as each of its lines would be", () => {
  const line = fc.constantFrom(0, 1, 60, 119, 120, 121, 300).map((width) => "word, ".repeat(50).slice(0, width));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const folded = foldLongLines(lines.join("\n"));
      expect(folded).toBe(lines.map(foldLongLines).join("\n"));
      expect(folded).not.toMatch(/.{121}/);
    }),
    seeded,
  );
});

test.each(["json", "yaml"])("%s keeps the text and the place of every string, however it is indented", (format) => {
  const value = fc.string({ unit: fc.constantFrom("a", " ", "é", "—", "😀", "\n", '"', "\\", "\u0122") });
  const margin = fc.constantFrom("", " ", "\n ", "\n      ", "\n \n  \t");
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(margin, value)), async (items) => {
      const list = `[${items.map(([before, each]) => before + JSON.stringify(each)).join(",")}]`;
      const text = format === "json" ? `{\n  "ключ": ${list}\n}` : `ключ: ${list}`;
      const nodes = itemsOf(child(await parseDocument({ path: `a.${format}`, text }, new Diagnostics()), "ключ"));
      expect(nodes.map(textOf)).toEqual(items.map(([, each]) => each));
      for (const node of nodes) expect(text.startsWith(JSON.stringify(textOf(node)), node.offset)).toBe(true);
    }),
    seeded,
  );
});

test("a fragment goes into another file only where its names mean the same", () => {
  const [parcel, uuid] = [javaType("model.Parcel"), javaType("java.util.UUID")];
  const fragment = Imports.fragment(parcel, (imports) => imports.name(uuid));
  const locker = new Imports(javaType("model.Locker"));
  expect(locker.accepts(fragment)).toBe(true);
  expect(locker.names).toEqual([]);
  expect(locker.include(fragment)).toBe("UUID");
  expect(locker.names).toEqual(["java.util.UUID"]);
  expect(new Imports(javaType("model.UUID")).accepts(fragment)).toBe(false);
  locker.reserve(["UUID"]);
  expect(locker.accepts(fragment)).toBe(false);

  const qualified = Imports.fragment(javaType("model.UUID"), (imports) => imports.name(uuid));
  expect(new Imports(parcel).accepts(qualified)).toBe(false);
  expect(Imports.fragment(parcel, (imports) => imports.name(nested(parcel, "State"))).ownTypes).toEqual(["State"]);
});

test("a name that is reserved late keeps the import of what was printed before", () => {
  const imports = new Imports(javaType("model.Parcel"));
  const creator = javaType("jackson.JsonCreator");
  expect(imports.name(creator)).toBe("JsonCreator");
  imports.reserve(["JsonCreator"]);
  expect([imports.name(creator), imports.names]).toEqual(["jackson.JsonCreator", ["jackson.JsonCreator"]]);
});

test("a comment that looks plain is one that escaping leaves alone", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a /*@{\\u&<>\n\té~[]"), maxLength: 6 });
  // A line break at the end takes any text the long way, and is trimmed there.
  const property = fc.property(text, (each) => void expect(commentText(each)).toBe(commentText(`${each}\n`)));
  fc.assert(property, { ...seeded, numRuns: 5000 });
});

test("a comment has as many words on each line as fit", () => {
  const word = fc.constantFrom(1, 7, 58, 116, 117, 118).map((length) => "w".repeat(length));
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), (words) => {
      const lines = javadoc([words.join(" "), "End."], 0).slice(1, -3);
      expect(lines.map((line) => line.slice(3)).join(" ")).toBe(words.join(" "));
      for (const [index, line] of lines.entries()) {
        if (line.length > 120) expect(line).toMatch(/^ \* w+$/);
        if (index > 0) expect(`${lines[index - 1]} ${line.split(" ")[2]}`.length).toBeGreaterThan(120);
      }
    }),
    seeded,
  );
});

test("a place has its line and column in whatever order places are asked for", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("a", "\n") }), fc.array(fc.nat()), (text, numbers) => {
      const file = { path: "a.yaml", text };
      for (const offset of numbers.map((each) => each % (text.length + 1))) {
        const lines = text.slice(0, offset).split("\n");
        expect(positionOf({ file, offset })).toEqual({ line: lines.length, column: lines.at(-1).length + 1 });
      }
    }),
    seeded,
  );
});

test.each(["L", "Lu", "Ll", "N", "Nd", "Mn", "Mc"])("the class %s has the same characters in either form", (name) => {
  const [pattern, full] = [unicodePattern(`^[\\p{${name}}]$`), new RegExp(`^\\p{${name}}$`, "u")];
  for (const sign of Array.from({ length: 0x400 }, (_, code) => String.fromCharCode(code)))
    expect(pattern(sign).test(sign), sign).toBe(full.test(sign));
});
