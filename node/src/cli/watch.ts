import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { clearCaches } from "../caching/memoized.ts";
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
    const before = new Map(inputs.map((path) => [path, changeTimeOf(path)]));
    try {
      const outcome = await run().finally(clearCaches);
      if (inputs.length === 0 && exitCodeOf(outcome.diagnostics) === 2) return 2;
      // The files that a broken file refers to are unknown, so the earlier inputs are watched too.
      inputs = outcome.ok ? outcome.inputs : [...new Set([...inputs, ...outcome.inputs])];
    } catch (error) {
      if (inputs.length === 0) throw error;
      printDiagnostics(diagnosticsOfThrown(error, terminal), terminal);
    }
    const seen = inputs.map(changeTimeOf);
    // Change times are compared with each other, since a disk's clock may differ from ours. Only a file that this
    // run discovered has no earlier time, and is compared with the start of the run.
    const savedDuringRun = inputs.some((path, index) => {
      const time = seen[index] ?? 0;
      return before.has(path) ? time !== before.get(path) : time >= started && time <= Date.now() + 1;
    });
    terminal.out.print(terminal.out.paint("dim", `Watching ${plural(inputs.length, "path")}; Ctrl+C stops.`));
    while (!savedDuringRun && inputs.map(changeTimeOf).join() === seen.join()) await setTimeout(POLL_MS);
    await untilQuiet(inputs);
  }
}

/** A save may take several writes, and a checkout several files. */
async function untilQuiet(inputs: readonly string[]): Promise<void> {
  let before: string;
  do {
    before = inputs.map(changeTimeOf).join();
    await setTimeout(POLL_MS / 2);
  } while (inputs.map(changeTimeOf).join() !== before);
}

function changeTimeOf(path: string): number {
  try {
    return statSync(path).ctimeMs;
  } catch {
    return 0;
  }
}
