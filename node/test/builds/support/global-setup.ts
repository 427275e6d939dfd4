import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { assembleGradle } from "./gradle.ts";
import { repository, root } from "./places.ts";

export default async function setup() {
  const usual = join(homedir(), ".m2/repository");
  shareDownloads(usual, repository, "dev");
  shareDownloads(join(usual, "dev"), join(repository, "dev"), "springav");
  rmSync(join(repository, "dev/springav"), { recursive: true, force: true });

  const node = (...words) => execa(process.execPath, words, { cwd: root });
  await node("node/scripts/bundle.mjs");
  await node("node/scripts/build-java.mjs", `-Dmaven.repo.local=${repository}`);
  await assembleGradle();
}

/** Links every group but one, so that nothing is downloaded twice. */
function shareDownloads(from, to, except) {
  mkdirSync(to, { recursive: true });
  for (const group of existsSync(from) ? readdirSync(from) : []) {
    if (group !== except && !existsSync(join(to, group))) symlinkSync(join(from, group), join(to, group), "junction");
  }
  // A link whose group has since been deleted would stop Maven from fetching it again.
  for (const group of readdirSync(to)) if (!existsSync(join(to, group))) rmSync(join(to, group));
}
