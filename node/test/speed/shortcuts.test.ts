import fc from "fast-check";
import Mustache from "mustache";
import { expect, test } from "vitest";
import { withFastSpreads } from "../../scripts/fast-spreads.mjs";
import { child, itemsOf, textOf } from "../../src/contract/node.ts";
import { parseDocument } from "../../src/contract/read-document.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { foldLongLines } from "../../src/java/fold.ts";
import { Imports } from "../../src/java/imports.ts";
import { javaType } from "../../src/java/types.ts";
import { Renderer } from "../../src/spring/mustache.ts";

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
        fc.constantFrom("\n", "  ", "x<", "{{! note }}", ...partials),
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
  const first = new Imports(javaType("model.Parcel"));
  const fragment = first.fragment(() => first.name(javaType("java.util.UUID")));
  const second = new Imports(javaType("model.Locker"));
  expect(second.adopts(fragment)).toBe(true);
  expect(second.names).toEqual(["java.util.UUID"]);
  expect(new Imports(javaType("model.UUID")).adopts(fragment)).toBe(false);
});

test("the bundler names a prototype only in a literal that starts with a spread and goes on", () => {
  const untouched = 'const { ...rest } = { ...a }; f("{ ...a, b }", { b, ...a });';
  expect(withFastSpreads(`${untouched} f({ ...a, b: { ...c, ...d } });`)).toBe(
    `${untouched} f({__proto__: Object.prototype, ...a, b: {__proto__: Object.prototype, ...c, ...d } });`,
  );
});
