import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder that lasts as long as the test. Its name has a space and an accent. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "spring av é-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  putFiles(folder, files);
  return folder;
}

export function putFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Path to text for all below a folder, with "" under "path/" for an empty folder. Links are not followed. */
export function treeOf(folder, prefix = "") {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.length === 0 && prefix) return { [prefix]: "" };
  return Object.assign(
    {},
    ...entries.map((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return treeOf(path, `${prefix}${entry.name}/`);
      return { [prefix + entry.name]: entry.isFile() ? readFileSync(path, "utf8") : "(link)" };
    }),
  );
}
