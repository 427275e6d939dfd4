import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { scratchFolder, treeOf } from "../support/folders.ts";

const inputSpec = fileURLToPath(new URL("fixtures/library.yaml", import.meta.url));

// After a change that is meant, `npm run test:engine -- test/models -u` rewrites them.
test.each([
  ["classes", {}],
  ["records", { useRecords: true, useSealed: true }],
])("the models are those in expected/%s", async (style, options) => {
  const output = scratchFolder();
  const { diagnostics } = await generate({ inputSpec, output, versions: ["2"], useSpringBoot3: true, ...options });
  expect(diagnostics).toEqual([]);
  const models = Object.entries(treeOf(output)).filter(([path]) => path.includes("/model/"));
  expect(models).toHaveLength(6);
  for (const [path, source] of models) await expect(source).toMatchFileSnapshot(`expected/${style}/${basename(path)}`);
});
