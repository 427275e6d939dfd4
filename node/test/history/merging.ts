import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { plainDocument } from "../../src/history/split/plain-document.ts";
import { merge } from "../../src/index.ts";
import { folderWith, plain, resolveFile } from "../contract/support.ts";
import { inAnyOrder } from "./any-order.mjs";

/** Merges documents as versions 1, 2 and so on, and holds that splitting gives each back, without a word on a marker. */
export async function roundTrip(documents, output = "all.json") {
  const folder = folderWith(Object.fromEntries(documents.map((document, at) => [`${at + 1}.json`, document])));
  const inputs = documents.map((_, at) => ({ version: `${at + 1}`, path: `${at + 1}.json` }));
  const { diagnostics } = await merge({ documents: inputs, output }, { baseDir: folder });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);

  const { snapshots, diagnostics: mistakes } = await resolveFile(join(folder, output));
  expect(mistakes.filter(({ code }) => code.startsWith("AV1"))).toEqual([]);
  const split = snapshots.map((snapshot) => plain(plainDocument(snapshot, { versionInPath: true }, new Diagnostics())));
  const essence = (document) =>
    inAnyOrder({ ...document, servers: undefined, basePath: undefined, info: { ...document.info, version: "" } });
  expect(split.map(essence)).toEqual(documents.map(essence));

  const text = readFileSync(join(folder, output), "utf8");
  return {
    text,
    split,
    diagnostics,
    get merged() {
      return parse(text);
    },
  };
}
