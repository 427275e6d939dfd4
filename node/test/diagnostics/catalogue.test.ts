import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { PAGES } from "../../scripts/pages.ts";
import { CATALOGUE } from "../../src/diagnostics/catalogue.ts";
import { formatDiagnostic } from "../../src/diagnostics/format.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8").replaceAll("\r\n", "\n");

test("the catalogue holds every rule, each with a code of its own", () => {
  const sources = readdirSync(new URL("../../src/diagnostics/rules", import.meta.url));
  const written = sources.flatMap((name) => read(`../../src/diagnostics/rules/${name}`).match(/(?<=")AV\d{3}(?=",)/g));
  expect(CATALOGUE.map(({ code }) => code)).toEqual(written.sort());
  expect(written).toEqual([...new Set(written)]);
});

test.each(Object.keys(PAGES))("docs/%s is current; if not, `npm run docs`", (name) => {
  expect(read(`../../../docs/${name}`)).toBe(PAGES[name]);
});

test("a diagnostic reads like a compiler's, and contract text cannot forge a line", () => {
  const file = resolve("api/a.yaml");
  const diagnostic = { file, line: 4, column: 2, severity: "error", code: "AV012", message: "a\n\x1b[2Jb", help: "c" };
  expect(formatDiagnostic(diagnostic, resolve())).toBe(
    `${join("api", "a.yaml")}:4:2: error AV012: a\\n\\x1b[2Jb\n  help: c`,
  );
  expect(formatDiagnostic(diagnostic, resolve("elsewhere"))).toContain(`${file}:4:2: `);
});
