import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const sources = fileURLToPath(new URL("../src/", import.meta.url));
const page = readFileSync(new URL("../../docs/architecture.md", import.meta.url), "utf8");

/** What each file imports, types included. Paths start below node/src. */
const importsOf = new Map(
  readdirSync(sources, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => {
      const file = name.replaceAll("\\", "/");
      const targets = readFileSync(sources + file, "utf8").matchAll(/(?:from |import[ (])"(\.[^"]+)"/g);
      return [file, Array.from(targets, ([, target]) => posix.join(posix.dirname(file), target))];
    }),
);

/** The rows of the table under a heading: a folder, and the text of its last column. */
function tableUnder(heading) {
  const [section] = page.split(`\n## ${heading}\n`)[1].split("\n## ");
  const rows = section.matchAll(/^\| `(\w+)` +\|(?:[^|\n]*\|)*?([^|\n]*)\|$/gm);
  return new Map(Array.from(rows, ([, folder, last]) => [folder, last]));
}

/** The folder directly within `root` that holds the file, at any depth. */
function folderOf(file, root) {
  const steps = file.startsWith(root) ? file.slice(root.length).split("/") : [];
  return steps.length > 1 && steps[0] !== ".." ? steps[0] : undefined;
}

function foldersWithin(root) {
  return [...new Set([...importsOf.keys()].flatMap((file) => folderOf(file, root) ?? []))].sort();
}

/** The other folders within `root` that a folder's files import. */
function importedBy(folder, root) {
  const targets = [...importsOf].flatMap(([file, imports]) => (folderOf(file, root) === folder ? imports : []));
  return [...new Set(targets.flatMap((target) => folderOf(target, root) ?? []))]
    .filter((each) => each !== folder)
    .sort();
}

describe("the engine", () => {
  const allowed = new Map(Array.from(tableUnder("The engine"), ([folder, text]) => [folder, text.match(/\w+/g) ?? []]));

  test("the table has every folder, and lets each import only those above it", () => {
    const rows = [...allowed.keys()];
    expect(rows.toSorted()).toEqual(foldersWithin(""));
    for (const [folder, imports] of allowed)
      expect(rows.slice(0, rows.indexOf(folder))).toEqual(expect.arrayContaining(imports));
  });

  test.each([...allowed])("%s imports what the table says", (folder, imports) => {
    expect(importedBy(folder, "")).toEqual(imports.toSorted());
  });
});

describe("the Spring stage", () => {
  const rows = [...tableUnder("The Spring stage").keys()];

  test("the table has every folder, and only the entry point lies outside them", () => {
    expect(rows.toSorted()).toEqual(foldersWithin("spring/"));
    expect([...importsOf.keys()].filter((file) => posix.dirname(file) === "spring")).toEqual(["spring/generate.ts"]);
  });

  test.each(rows)("%s imports only the folders above it in the table", (folder) => {
    const above = rows.slice(0, rows.indexOf(folder));
    expect(importedBy(folder, "spring/").filter((each) => !above.includes(each))).toEqual([]);
  });
});

/** Each import that leaves its folder and leads back to the importing file. */
function cyclesAcrossFolders(graph) {
  const leadsTo = (start, goal) => {
    const reached = new Set([start]);
    for (const file of reached) for (const target of graph.get(file) ?? []) reached.add(target);
    return reached.has(goal);
  };
  return [...graph].flatMap(([file, targets]) =>
    targets
      .filter((target) => posix.dirname(target) !== posix.dirname(file) && leadsTo(target, file))
      .map((target) => `${file} -> ${target}`),
  );
}

test("no cycle of imports crosses a folder, at any depth", () => {
  expect(cyclesAcrossFolders(importsOf)).toEqual([]);
  const withCycle = new Map(importsOf).set("spring/platform/libraries.ts", ["spring/context/context.ts"]);
  expect(cyclesAcrossFolders(withCycle)).toContain("spring/platform/libraries.ts -> spring/context/context.ts");
});
