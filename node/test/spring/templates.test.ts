import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { BUILT_IN } from "../../src/spring/templates/built-in.ts";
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

test("docs/templates.md names every template", () => {
  const page = readFileSync(new URL("../../../docs/templates.md", import.meta.url), "utf8");
  expect(Object.keys(BUILT_IN).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
