import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { changelogOf } from "../../src/history/changelog/build-changelog.ts";
import { Comparison } from "../../src/history/compare/comparison.ts";
import { overviewOf } from "../../src/history/report/overview.ts";
import { pack, unpackApi } from "../../src/history/report/packing.ts";
import { Run } from "../../src/run/run.ts";
import { readApis } from "../../src/run/versions.ts";
import { call, project } from "../cli/calling.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";
import { EDITS } from "./edits.mjs";

async function apisOf(text) {
  const run = new Run({ settings: { inputSpec: "api.yaml" }, baseDir: scratchFolder({ "api.yaml": text }) });
  return readApis(run, await run.readOptions());
}

test("each operation and schema has one row, with a mark for each version", async () => {
  const { operations, schemas } = overviewOf(
    await apisOf(readFileSync(new URL("fixtures/shop.yaml", import.meta.url))),
  );
  const lines = [...operations, ...schemas].map(({ method = "", name, cells }) =>
    [method, name, ...cells.map(({ mark, deprecated }) => mark + (deprecated ? "*" : ""))].join(" ").trim(),
  );
  expect(lines).toEqual([
    "GET /books same changed changed breaking same",
    "GET /books/{isbn}/cover same same same* same* removed",
    "GET /books/{isbn}/reviews absent absent absent added changed",
    "POST /orders same breaking changed same breaking",
    "DELETE /orders/{id} same removed added same same",
    "PATCH /orders/{id} absent added changed same breaking",
    "GET /health same same same same same",
    "Book same changed same changed same",
    "Isbn same same same same changed",
    "Order same same changed same changed",
    "Payment same same same same changed",
    "Wrapping absent absent added same same*",
  ]);
});

test("what the page carries compares as the contract itself does", async () => {
  for (const { name, before, after } of EDITS.filter(({ name }) => !/undone$|^(query|response) \w+:/.test(name))) {
    const apis = [...(await apisOf(JSON.stringify(before))), ...(await apisOf(JSON.stringify(after)))];
    const packed = JSON.parse(JSON.stringify(pack(overviewOf(apis), apis)));
    const inPage = changelogOf(new Comparison(unpackApi(packed, 0), unpackApi(packed, 1)));
    expect(inPage, name).toMatchObject(changelogOf(new Comparison(...apis)));
  }
});

test("the page carries `becomes`, `before` and `fallback`", async () => {
  const apis = await apisOf(readFileSync(new URL("fixtures/successors.yaml", import.meta.url)));
  const packed = JSON.parse(JSON.stringify(pack(overviewOf(apis), apis)));
  const inPage = changelogOf(new Comparison(unpackApi(packed, 0), unpackApi(packed, 1)));
  expect(inPage).toMatchObject(changelogOf(new Comparison(...apis)));
  expect(inPage.operations[0].changes.map(({ marker }) => marker)).toContain("fallback: other");
});

test("the command writes one file, the same each time", async () => {
  const cwd = project();
  const line = "report -i api.yaml -o site/versions.html";
  expect(await call(cwd, line)).toEqual({ exitCode: 0, out: `Wrote ${join("site", "versions.html")}\n`, err: "" });
  const first = treeOf(join(cwd, "site"));
  expect(Object.keys(first)).toEqual(["versions.html"]);
  expect((await call(cwd, line)).exitCode).toBe(0);
  expect(treeOf(join(cwd, "site"))).toEqual(first);
});

test("it replaces no file of the user's, and writes nothing for a contract with errors", async () => {
  const cwd = project({ "notes.html": "mine", "broken.yaml": "a: [" });
  const before = treeOf(cwd);
  for (const target of ["notes.html", "api.yaml", "parts", "notes.html/in.html"]) {
    const result = await call(cwd, `report -i api.yaml -o ${target}`);
    expect(result).toMatchObject({ exitCode: 1, err: expect.stringContaining("AV605") });
  }
  for (const input of ["api.yaml", "parts/pet.yaml"])
    expect((await call(cwd, `report -i api.yaml -o ${input} --force`)).err).toContain("it is an input");
  expect((await call(cwd, "report -i broken.yaml")).exitCode).toBe(1);
  expect(treeOf(cwd)).toEqual(before);
  expect((await call(cwd, "report -i api.yaml -o notes.html --force")).exitCode).toBe(0);
  expect(treeOf(cwd)["notes.html"]).toMatch(/^<!doctype html>/);
});

test.skipIf(process.platform === "win32")("a page that is replaced keeps its permissions", async () => {
  const cwd = project({ "report.html": "" });
  chmodSync(join(cwd, "report.html"), 0o666);
  expect((await call(cwd, "report -i api.yaml")).exitCode).toBe(0);
  expect(statSync(join(cwd, "report.html")).mode & 0o777).toBe(0o666);
});
