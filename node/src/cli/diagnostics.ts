import { type Diagnostic, Diagnostics } from "../diagnostics/diagnostics.ts";
import { countDiagnostics, formatDiagnostic } from "../diagnostics/format.ts";
import { internalError, wrongCall } from "../diagnostics/rules/options.ts";
import { reasonOf } from "../diagnostics/system-error.ts";
import { type ExitCode, UsageError } from "./command.ts";
import type { Terminal } from "./terminal.ts";

export function printDiagnostics(diagnostics: readonly Diagnostic[], { err, cwd, progress }: Terminal): void {
  progress("");
  if (diagnostics.length === 0) return;
  const lines = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, cwd, err.paint));
  if (diagnostics.length > 1) lines.push(err.paint("bold", countDiagnostics(diagnostics)));
  err.print(lines.join("\n"));
}

/** 2 if the call is wrong, 1 if anything else is. */
export function exitCodeOf(diagnostics: readonly Diagnostic[]): ExitCode {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.some(({ code }) => code.startsWith("AV4") && code !== internalError.code)) return 2;
  return errors.length > 0 ? 1 : 0;
}

/** Whatever is thrown reaches the user as a diagnostic, and as a stack trace only on request. */
export function diagnosticsOfThrown(error: unknown, { err }: Terminal): Diagnostic[] {
  const diagnostics = new Diagnostics();
  if (error instanceof UsageError) diagnostics.report(wrongCall, undefined, error.message, error.remedy);
  else {
    diagnostics.report(internalError, undefined, reasonOf(error));
    if (process.env.SPRING_AV_DEBUG && error instanceof Error) err.print(error.stack ?? "");
  }
  return diagnostics.all;
}
