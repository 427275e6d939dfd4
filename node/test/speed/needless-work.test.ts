import { statSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { markedContract } from "../../bench/resources.mjs";
import { call } from "../cli/calling.ts";
import { putFiles, scratchFolder, treeOf } from "../support/folders.ts";

const GENERATE = "generate -i api.json -o out -p useSpringBoot3=true,interfaceOnly=true";
const LONG_AGO = new Date("2001-01-01");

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
