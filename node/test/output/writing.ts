import { dirname } from "node:path";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { resolveOptions } from "../../src/options/options.ts";
import { writeOutput } from "../../src/output/write-output.ts";
import { treeOf } from "../support/folders.ts";

export const MANIFEST = ".spring-av/manifest-default.json";

/** `files` maps a path to its text, or to its role and text. */
export async function write(root, files, { options = {}, ...destination } = {}) {
  const diagnostics = new Diagnostics();
  const generated = Object.entries(files).map(([path, given]) =>
    Array.isArray(given) ? { path, role: given[0], text: given[1] } : { path, role: "model", text: given },
  );
  const where = { root, baseDir: dirname(root), owner: "default", ...destination };
  const changes = await writeOutput(generated, where, resolveOptions(options, diagnostics), diagnostics);
  return { ...changes, diagnostics: diagnostics.all, codes: diagnostics.all.map(({ code }) => code) };
}

/** The output folder without our bookkeeping. */
export const filesIn = (root) =>
  Object.fromEntries(Object.entries(treeOf(root)).filter(([path]) => !path.startsWith(".spring-av/")));
