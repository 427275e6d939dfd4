import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { SOURCE_SETS } from "../../src/spring/runtime/source-sets.ts";
import { BUILT_IN } from "../../src/spring/templates/built-in.ts";
import { REPLACED_BY_CLASSES, REPLACED_BY_TEMPLATE } from "../../src/spring/templates/replaced.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const CONTRACT = `
openapi: 3.0.3
info: { title: Pier, version: "1" }
paths:
  /boats:
    get: { operationId: listBoats, responses: { "204": { description: None. } } }
`;

async function generateWith(templates) {
  const files = Object.entries(templates).map(([name, text]) => [`templates/${name}.mustache`, text]);
  const folder = scratchFolder({ "api.yaml": CONTRACT, ...Object.fromEntries(files) });
  const settings = { inputSpec: "api.yaml", output: "out", templateDirectory: "templates" };
  const { diagnostics } = await generate(settings, { baseDir: folder });
  return { diagnostics, tree: treeOf(folder) };
}

test("a template or a partial of the folder replaces ours, and the others stay", async () => {
  const { diagnostics, tree } = await generateWith({
    "file-head": `// Our licence\r\n${BUILT_IN["file-head"]}`,
    api: BUILT_IN.api.replace("{{name}} {", "{{name}} extends com.acme.Audited {"),
  });
  expect(diagnostics).toEqual([]);
  const [api, controller] = ["", "Controller"].map(
    (end) => tree[`out/src/main/java/org/openapitools/api/Boatsv1Api${end}.java`],
  );
  expect(api).toMatch(/^\/\/ Our licence\n[^]*interface Boatsv1Api extends com.acme.Audited \{[^]*listBoatsv1\(\)/);
  expect(controller).toMatch(/^\/\/ Our licence\n[^]*class Boatsv1ApiController/);
});

test.each([
  ["one of openapi-generator's by its name", "pojo", "class X {}", "AV307", 1],
  ["one of openapi-generator's by its data", "api", "package {{package}};\n{{#operations}}{{/operations}}", "AV307", 2],
  ["one that is malformed", "api", "\n{{#methods}}", "AV308", 2],
  ["one that includes what we do not have", "api", "\n\n{{>licence}}", "AV308", 3],
])("%s is refused at its place, and nothing is written", async (_, name, text, code, line) => {
  const { diagnostics, tree } = await generateWith({ [name]: text });
  expect(diagnostics).toMatchObject([{ code, line, file: expect.stringContaining(`${name}.mustache`) }]);
  expect(Object.keys(tree).filter((path) => path.startsWith("out"))).toEqual([]);
});

test.each([
  ["version-router", "plain Java replaces it: VersionRouter"],
  ["routing-mvc", "plain Java replaces it: MvcVersionFilter, MvcPathVersionFilter"],
  ["client-factory", "the template http-clients replaces it"],
])("an override of %s, which has gone, says what replaces it", async (name, replacement) => {
  const { diagnostics, tree } = await generateWith({ [name]: "{{>package-line}}" });
  expect(diagnostics).toMatchObject([{ code: "AV312", message: `the template ${name} is gone; ${replacement}` }]);
  expect(Object.keys(tree).filter((path) => path.startsWith("out"))).toEqual([]);
});

test("each template of the first release is still ours, or is replaced by something that exists", () => {
  const classes = SOURCE_SETS.flatMap((set) => set.classes);
  const replaced = [...REPLACED_BY_CLASSES.keys(), ...REPLACED_BY_TEMPLATE.keys()];
  const released = readFileSync(new URL("released-templates.txt", import.meta.url), "utf8")
    .split(/\s+/)
    .filter(Boolean);
  expect(replaced.sort()).toEqual(released.filter((name) => !(name in BUILT_IN)).sort());
  expect(classes).toEqual(expect.arrayContaining([...REPLACED_BY_CLASSES.values()].flat()));
  expect(Object.keys(BUILT_IN)).toEqual(expect.arrayContaining([...REPLACED_BY_TEMPLATE.values()]));
});

test("package-line heads each copied class", async () => {
  const { tree } = await generateWith({ "package-line": "// Our licence\npackage {{package}};\n" });
  expect(tree["out/src/main/java/org/openapitools/configuration/pier/Overlay.java"]).toMatch(
    /^\/\/ Our licence\npackage org.openapitools.configuration.pier;\n\nimport /,
  );
});

test("docs/templates.md names every template", () => {
  const page = readFileSync(new URL("../../../docs/templates.md", import.meta.url), "utf8");
  expect(Object.keys(BUILT_IN).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
