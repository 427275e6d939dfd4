import type { Terminal } from "./terminal.ts";

export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  /** It may be given several times, and the values add up. */
  readonly repeats?: boolean;
  /** The setting that it sets. The command itself reads a flag without one, from `Arguments.own`. */
  readonly setting?: string;
  /** Its line in the help. A flag without one is accepted for openapi-generator's sake and left out of the help. */
  readonly about?: string;
}

export interface Arguments {
  readonly settings: Readonly<Record<string, unknown>>;
  /** The flags that give no setting, by name. A switch has the value "true". */
  readonly own: ReadonlyMap<string, string>;
  /** The words that belong to no flag. */
  readonly operands: readonly string[];
}

export type ExitCode = 0 | 1 | 2;

export interface Command {
  readonly usage: string;
  readonly flags: readonly Flag[];
  readonly takesOperands?: boolean;
  /** Printed at the end of the help. */
  readonly notes: string;
  readonly run: (args: Arguments, terminal: Terminal) => Promise<ExitCode>;
}

/** A mistake in how we were called, found before any work starts. */
export class UsageError extends Error {
  constructor(
    problem: string,
    readonly remedy: string,
  ) {
    super(problem);
  }
}
