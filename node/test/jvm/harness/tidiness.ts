import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Project } from "./project.ts";

/** What the compiler does not mind and a reader would: unused imports, and lines of over 120 columns. */
export function untidinessOf(project: Project): string[] {
  return project.generated.flatMap((path) => {
    const text = readFileSync(path, "utf8");
    const words = new Set(text.replace(/^import .*/gm, "").match(/\w+/g));
    const isUnused = (line) => line.startsWith("import ") && !words.has(/(\w+);/.exec(line)[1]);
    const lines = text
      .split("\n")
      .filter((line) => isUnused(line) || (line.length > 120 && !line.startsWith("import ")));
    return lines.map((line) => `${basename(path)}: ${line}`);
  });
}
