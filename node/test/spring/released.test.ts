import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { generate } from "../../src/index.ts";
import { BUILT_IN } from "../../src/spring/templates/built-in.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";
import { declarationsIn } from "./released/declarations.mjs";

// Users' code and users' templates were written against the first release. `released/templates` and `released/names.json`
// are that release's, and are never brought up to date.

const read = (name) => readFileSync(new URL(`released/${name}`, import.meta.url), "utf8");
const OPTION_SETS = JSON.parse(read("option-sets.json"));
const TEMPLATES = readdirSync(new URL("released/templates", import.meta.url));

async function generated(contract, options, templates = {}) {
  const overrides = Object.entries(templates).map(([name, text]) => [`templates/${name}`, text]);
  const folder = scratchFolder({ "api.yaml": contract, ...Object.fromEntries(overrides) });
  const templateDirectory = overrides.length > 0 ? "templates" : undefined;
  const { ok } = await generate(
    { inputSpec: "api.yaml", output: "out", templateDirectory, ...options },
    { baseDir: folder },
  );
  expect(ok).toBe(true);
  return Object.fromEntries(Object.entries(treeOf(folder)).filter(([path]) => path.startsWith("out/")));
}

test.each(Object.entries(JSON.parse(read("names.json"))))(
  "the released names are generated: %s",
  async (set, names) => {
    const today = new Set(declarationsIn(await generated(read("contract.yaml"), OPTION_SETS[set])));
    expect(names.filter((name) => !today.has(name))).toEqual([]);
  },
);

test("the released templates still get all their data", async () => {
  // Each tag leaves its number in the output: a section when it is entered, a value around what it prints.
  const tags = [];
  const traced = (name) =>
    read(`templates/${name}`).replace(/\{\{([#^]?)[\w.]+\}\}/g, (tag, section, offset) => {
      const number = tags.push(`${name} at ${offset}: ${tag}`) - 1;
      return section ? `${tag}«${number}:entered»` : `«${number}:${tag}»`;
    });
  const templates = Object.fromEntries(TEMPLATES.map((name) => [name, traced(name)]));
  // A class with this many properties has object methods of another form.
  const contract = parse(read("contract.yaml"));
  const secrets = Array.from({ length: 255 }, (_, index) => [`p${index}`, { type: "string", format: "password" }]);
  contract.components.schemas.Large = { properties: Object.fromEntries(secrets) };
  // Only a retiring version has lifecycle headers.
  contract["x-av-versions"].versions[0] = { name: "1.0", deprecated: "2026-03-01" };

  let output = "";
  for (const options of Object.values(OPTION_SETS))
    output += Object.values(await generated(JSON.stringify(contract), options, templates)).join("\n");
  const printed = new Set(Array.from(output.matchAll(/«(\d+):(?!»)/g), ([, number]) => Number(number)));
  expect(tags.filter((_, number) => !printed.has(number))).toEqual([]);
  expect(output.match(/«\d+:(\[object Object\]|true»|false»)/g)).toBeNull();
});

test.each(TEMPLATES)("%s chooses only whole lines", (file) => {
  const lines = BUILT_IN[file.replace(".mustache", "")].split("\n");
  expect(lines.filter((line) => /\{\{[#^/]/.test(line) && !/^\{\{[#^/][\w.]+\}\}$/.test(line))).toEqual([]);
});
