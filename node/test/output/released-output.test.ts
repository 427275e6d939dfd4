import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";
import RELEASED from "./released-output.json";

// released-output.json is a contract and the output folder that the first release wrote for it, with its manifest of
// format 1. Users have such folders, so never regenerate it.

const SETTINGS = {
  inputSpec: "api.yaml",
  output: "out",
  interfaceOnly: true,
  documentationProvider: "none",
  scaffolding: false,
};
const DROPPED = "out/src/main/java/org/openapitools/configuration/pier/ParameterConverter.java";

async function generateIn(files) {
  const baseDir = scratchFolder(files);
  const { diagnostics } = await generate(SETTINGS, { baseDir });
  return { diagnostics, tree: treeOf(baseDir) };
}

test("an output folder of the first release becomes what a fresh run writes, and its stale classes go", async () => {
  const upgraded = await generateIn(RELEASED);
  expect(upgraded.diagnostics).toEqual([]);
  expect(upgraded.tree).toEqual((await generateIn({ "api.yaml": RELEASED["api.yaml"] })).tree);
  expect([DROPPED in RELEASED, DROPPED in upgraded.tree]).toEqual([true, false]);
});

test("a file that the user edited under the first release is not lost", async () => {
  const edited = { ...RELEASED, [DROPPED]: `${RELEASED[DROPPED]}// Ours\n` };
  const { diagnostics, tree } = await generateIn(edited);
  expect(diagnostics).toMatchObject([{ severity: "error", file: expect.stringContaining("ParameterConverter.java") }]);
  expect(tree).toEqual(edited);
});
