import { setFlagsFromString } from "node:v8";

/** Each flag with its value for a generation, and as it was. */
const FLAGS = [
  // A run spreads over a thousand functions and is soon over. Optimising them all takes as much CPU as the work itself.
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--interrupt-budget=200000", "--interrupt-budget=67584"],
  // Most of what a run keeps, it keeps to the end, so early collections free little.
  ["--semi-space-growth-factor=4", "--semi-space-growth-factor=2"],
  ["--heap-growing-percent=300", "--heap-growing-percent=0"],
] as const;

/**
 * Only the V8 of Node 20, where this was measured: flags come and go. They are put back, since V8 takes no cached code,
 * Node's or ours, that was made under other flags.
 */
export async function withTunedV8<Result>(work: () => Promise<Result>): Promise<Result> {
  const flags = process.versions.v8.startsWith("11.3.") ? FLAGS : [];
  for (const [tuned] of flags) setFlagsFromString(tuned);
  try {
    return await work();
  } finally {
    for (const [, usual] of flags) setFlagsFromString(usual);
  }
}
