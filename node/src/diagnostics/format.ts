import { isAbsolute, relative, sep } from "node:path";
import type { Diagnostic } from "./diagnostics.ts";

export type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";
export type Paint = (style: Style, text: string) => string;

/** Reads like a compiler's, so that IDEs link it. The path is absolute unless it lies below `baseDir`. */
export function formatDiagnostic(diagnostic: Diagnostic, baseDir?: string, paint: Paint = (_, text) => text): string {
  const { file, line, column, severity, code, message, help } = diagnostic;
  const path = file === undefined ? "spring-av" : displayPath(file, baseDir);
  const place = [printable(path), line, column].filter((part) => part !== undefined).join(":");
  const label = paint(severity === "error" ? "red" : "yellow", `${severity} ${code}`);
  return `${paint("bold", `${place}:`)} ${label}: ${printable(message)}\n  ${paint("cyan", "help")}: ${printable(help)}`;
}

export function displayPath(path: string, baseDir?: string): string {
  if (baseDir === undefined || !isAbsolute(path)) return path;
  const below = relative(baseDir, path);
  return below.split(sep)[0] === ".." ? path : below || ".";
}

/** Contract text must not move the cursor or start a line of its own in a log. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x00-\x1f\x7f-\x9f]/g, (character) =>
    character === "\n" ? "\\n" : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "2 errors, 1 warning", or "" for none. */
export function countDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return (["error", "warning"] as const)
    .map((noun) => ({ noun, count: diagnostics.filter(({ severity }) => severity === noun).length }))
    .flatMap(({ noun, count }) => (count > 0 ? plural(count, noun) : []))
    .join(", ");
}
