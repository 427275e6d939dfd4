import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

const BUILD_FILES = ["pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"];

/**
 * Whether `folder` is, or lies under, a build's target/ or build/. A checkout may itself lie under a folder of that
 * name, so one above `baseDir` counts only with a build file beside it, and one above a repository's root never does.
 */
export function isInBuildFolder(folder: string, baseDir: string): boolean {
  for (let current = folder; current !== dirname(current); current = dirname(current)) {
    if (existsSync(join(current, ".git"))) return false;
    if (!["target", "build"].includes(basename(current))) continue;
    const holdsBase = (baseDir + sep).startsWith(current + sep);
    if (!holdsBase || BUILD_FILES.some((name) => existsSync(join(dirname(current), name)))) return true;
  }
  return false;
}
