import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { plural } from "../diagnostics/format.ts";
import type { Outcome } from "../run/results.ts";
import type { ExitCode } from "./command.ts";
import { diagnosticsOfThrown, exitCodeOf, printDiagnostics } from "./diagnostics.ts";
import type { Terminal } from "./terminal.ts";

const POLL_MS = 100;

/**
 * Runs until the process is ended, unless the call is wrong from the start. It polls: unlike `fs.watch`, that also
 * sees a file that does not exist yet, an editor's save by renaming, and a folder mounted into a container.
 */
export async function watch(run: () => Promise<Outcome>, terminal: Terminal): Promise<ExitCode> {
  let inputs: readonly string[] = [];
  for (;;) {
    const started = Date.now();
    try {
      const outcome = await run();
      if (inputs.length === 0 && exitCodeOf(outcome.diagnostics) === 2) return 2;
      // A broken file hides the files that it refers to.
      inputs = outcome.ok ? outcome.inputs : [...new Set([...inputs, ...outcome.inputs])];
    } catch (error) {
      if (inputs.length === 0) throw error;
      printDiagnostics(diagnosticsOfThrown(error, terminal), terminal);
    }
    const seen = changeTimes(inputs);
    const savedDuringRun = seen.some((time) => time >= started && time <= Date.now() + 1);
    terminal.out.print(terminal.out.paint("dim", `Watching ${plural(inputs.length, "path")}; Ctrl+C stops.`));
    while (!savedDuringRun && changeTimes(inputs).join() === seen.join()) await setTimeout(POLL_MS);
    await untilQuiet(inputs);
  }
}

/** A save may take several writes, and a checkout several files. */
async function untilQuiet(inputs: readonly string[]): Promise<void> {
  let before: string;
  do {
    before = changeTimes(inputs).join();
    await setTimeout(POLL_MS / 2);
  } while (changeTimes(inputs).join() !== before);
}

function changeTimes(paths: readonly string[]): number[] {
  return paths.map((path) => {
    try {
      return statSync(path).ctimeMs;
    } catch {
      return 0;
    }
  });
}
