import { basename } from "node:path";
import { expect } from "vitest";
import { generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

/** Generates a contract that has these schemas, given in YAML's flow style; `#Name` is short for a reference to one. */
export async function generated(schemas, options = {}, { openapi = "3.1.0", top = "paths: {}", files = {} } = {}) {
  const text = `openapi: ${openapi}\ninfo: { title: T, version: "1" }\n${top}\ncomponents:\n  schemas: { ${schemas} }`;
  const references = /(?<=[\s[])#([\w.-]+)/g;
  const folder = scratchFolder({
    ...files,
    "api.yaml": text.replace(references, '{ $ref: "#/components/schemas/$1" }'),
  });
  const settings = { inputSpec: "api.yaml", output: "out", useSpringBoot3: true, scaffolding: false, ...options };
  const { ok, diagnostics } = await generate(settings, { baseDir: folder });
  const sources = Object.entries(treeOf(folder)).filter(([path]) => path.endsWith(".java"));
  const short = (path) => basename(path, ".java").replace(/v1(?!\d)/i, "");
  const models = Object.fromEntries(
    sources.filter(([path]) => path.includes("/model/")).map(([path, source]) => [short(path), source]),
  );
  return {
    ok,
    classes: sources.map(([path]) => short(path)).sort(),
    models: Object.keys(models).sort(),
    findings: diagnostics.map(({ code, message }) => `${code} ${message}`),
    /** A model's source on one line, without the version in its names. */
    source(name) {
      expect(Object.keys(models)).toContain(name);
      return models[name].replace(/v1(?!\d)/g, "").replace(/\s+/g, " ");
    },
  };
}

/** The type of `A.p`'s field, where `schema` is that property's. */
export async function typeOf(schema, { others = "", options = {}, openapi = undefined } = {}) {
  const result = await generated(`A: { properties: { p: ${schema} } }, ${others}`, options, { openapi });
  return { ...result, type: /private ([^;=]+?) p[ ;]/.exec(result.source("A"))?.[1] };
}
