import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { markedContract } from "../../bench/resources.mjs";
import { check } from "../../src/index.ts";
import { putFiles, scratchFolder } from "../support/folders.ts";

const MEGABYTE = 2 ** 20;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function memoryInUse() {
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

test("a process that checks one edit after another keeps none of the earlier contracts", async () => {
  const folder = scratchFolder();
  const checkEdits = async (first, last) => {
    for (let edit = first; edit <= last; edit++) {
      const contract = { ...markedContract(2, 2), "x-filler": "x".repeat(MEGABYTE) };
      contract.paths["/items1"].post.operationId = `createItemAfterEdit${edit}`;
      putFiles(folder, { "api.yaml": JSON.stringify(contract) });
      expect(await check({ inputSpec: "api.yaml" }, { baseDir: folder })).toMatchObject({ ok: true });
    }
    return memoryInUse();
  };
  const afterFive = await checkEdits(1, 5);
  expect((await checkEdits(6, 35)) - afterFive).toBeLessThan(10 * MEGABYTE);
});
