import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const sources = fileURLToPath(new URL("../src", import.meta.url));
const page = readFileSync(new URL("../../docs/architecture.md", import.meta.url), "utf8");

/** Each row of the engine's table: a folder, and those that it may import. */
const allowed = new Map(
  Array.from(page.matchAll(/^\| `(\w+)` +\|[^|\n]*\|([^|\n]*)\|$/gm), ([, folder, imports]) => [
    folder,
    imports.match(/\w+/g) ?? [],
  ]),
);

const folderOf = (path) => relative(sources, path).split(sep)[0];

test("the table has every folder, and lets each import only those above it", () => {
  const folders = readdirSync(sources, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const rows = [...allowed.keys()];
  expect(rows.toSorted()).toEqual(folders.map(({ name }) => name).sort());
  for (const [folder, imports] of allowed)
    expect(rows.slice(0, rows.indexOf(folder))).toEqual(expect.arrayContaining(imports));
});

test.each([...allowed])("%s imports what the table says", (folder, imports) => {
  const files = readdirSync(join(sources, folder), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imported = files.flatMap((name) => {
    const path = join(sources, folder, name);
    const targets = Array.from(
      readFileSync(path, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g),
      ([, target]) => target,
    );
    return targets.map((target) => folderOf(join(dirname(path), target)));
  });
  expect([...new Set(imported)].filter((each) => each !== folder && allowed.has(each)).sort()).toEqual(
    imports.toSorted(),
  );
});
