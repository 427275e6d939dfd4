import { dirname, isAbsolute, relative, sep } from "node:path";
import ignore from "ignore";
import type { SourceFile } from "../diagnostics/place.ts";

/**
 * Patterns are Git's, with openapi-generator's difference: the last one that matches wins, even below an ignored
 * folder. As in openapi-generator, a pattern is relative to the ignore file's folder. It may also be relative to the
 * output folder.
 */
export function ignoreRules(file: SourceFile, output: string): (path: string) => boolean {
  const rules = file.text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => ({ ignores: !line.startsWith("!"), pattern: ignore({ ignorecase: false }).add(patternOf(line)) }));
  const way = relative(dirname(file.path), output).split(sep);
  const prefixes = way[0] === "" || way[0] === ".." || isAbsolute(way.join(sep)) ? [""] : [`${way.join("/")}/`, ""];
  return (path) =>
    rules.findLast(({ pattern }) => prefixes.some((prefix) => pattern.ignores(prefix + path)))?.ignores ?? false;
}

/** A backslash before a name is a Windows separator; before anything else it is an escape. */
function patternOf(line: string): string {
  return line
    .replace(/^!/, "")
    .replace(/\\(?=\w)/g, "/")
    .replace(/^\.\//, "/");
}
