// Asks the guard and oasdiff about every edit in test/history/edits.mjs, and lists where they disagree.
// It needs `npm run build:engine`, and oasdiff on PATH or in OASDIFF: go install github.com/oasdiff/oasdiff@v1.39.0
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execaSync } from "execa";
import { check } from "../dist/index.cjs";
import { EDITS } from "../test/history/edits.mjs";

const WARNING = 2;
const folder = mkdtempSync(join(tmpdir(), "spring-av-oasdiff-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

let agreed = 0;
for (const { name, before, after } of EDITS) {
  writeFileSync(join(folder, "old.json"), JSON.stringify(before));
  writeFileSync(join(folder, "new.json"), JSON.stringify(after));
  const { diagnostics } = await check({ inputSpec: "new.json", against: "old.json" }, { baseDir: folder });
  const weBreak = diagnostics.some(({ code }) => code === "AV600");

  const words = ["changelog", "old.json", "new.json", "--flatten-allof", "--format", "json"];
  const changes = JSON.parse(execaSync(process.env.OASDIFF ?? "oasdiff", words, { cwd: folder }).stdout || "[]");
  // `oasdiff breaking` lists errors and warnings.
  const itBreaks = changes.some(({ level }) => level >= WARNING);
  if (weBreak === itBreaks) agreed++;
  else {
    const rules = [...new Set(changes.map(({ id }) => id))].join(", ") || "sees no change";
    console.log(`${weBreak ? "only Spring AV" : "only oasdiff"} breaks | ${name} | ${rules}`);
  }
}
console.log(`The verdicts agree on ${agreed} of ${EDITS.length} edits.`);
