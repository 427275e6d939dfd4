import { statSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { markedContract } from "../../bench/resources.mjs";
import { call } from "../cli/calling.ts";
import { putFiles, scratchFolder, treeOf } from "../support/folders.ts";

const GENERATE = "generate -i api.json -o out -p useSpringBoot3=true,interfaceOnly=true";
const LONG_AGO = new Date("2001-01-01");
const JSON_TYPE = "application/json";
const queryOf = (schema) => ({ name: "q", in: "query", schema });
const listOf = (items) => ({ type: "array", items });

test("a changed property rewrites only the files that it touches", async () => {
  const contract = markedContract(3, 3);
  const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
  await call(folder, GENERATE);
  const paths = Object.keys(treeOf(join(folder, "out"))).map((path) => join(folder, "out", path));
  for (const path of paths) utimesSync(path, LONG_AGO, LONG_AGO);

  contract.components.schemas.Item2.properties.colour = { type: "string", "x-av-versions": { from: "3.0" } };
  putFiles(folder, { "api.json": JSON.stringify(contract) });
  await call(folder, GENERATE);
  const rewritten = paths.filter((path) => statSync(path).mtime > LONG_AGO).map((path) => basename(path));
  expect(rewritten.sort()).toEqual(["Item2v30.java", "manifest-default.json", "v3.0.json"]);
});

test.each([
  ["a model alone", () => {}, true],
  ["a model and a plain parameter", (post) => (post.parameters = [queryOf({ type: "string" })]), true],
  [
    "a model and a parameter with a limit",
    (post) => (post.parameters = [queryOf({ type: "string", maxLength: 3 })]),
    false,
  ],
  [
    "a model and a list with limits within",
    (post) => (post.parameters = [queryOf(listOf({ type: "integer", minimum: 1 }))]),
    false,
  ],
  [
    "a list of models",
    ({ requestBody: { content } }) => (content[JSON_TYPE].schema = listOf(content[JSON_TYPE].schema)),
    false,
  ],
])("a bridge's proxy skips its checks only if binding has made them all: %s", async (_, edit, skips) => {
  const contract = markedContract(1, 2);
  edit(contract.paths["/items1"].post);
  const folder = scratchFolder({ "api.json": JSON.stringify(contract) });
  await call(folder, `${GENERATE},bridges=true`);
  const bridge = treeOf(folder)["out/src/main/java/org/openapitools/api/Items1v10ApiBridge.java"];
  expect(bridge.includes("@ValidatedOnBinding")).toBe(skips);
});
