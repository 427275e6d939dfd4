/** Each V8 flag with its value during generation, and its default. */
const FLAGS = [
  // A run spreads over a thousand functions and is soon over. Optimising them all takes as much CPU as the work itself.
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--interrupt-budget=200000", "--interrupt-budget=67584"],
  // Most objects live until the run ends, so early garbage collections free little.
  ["--semi-space-growth-factor=4", "--semi-space-growth-factor=2"],
  ["--heap-growing-percent=300", "--heap-growing-percent=0"],
] as const;

/**
 * Sets the flags only on Node 20, where they save a tenth to a third of the time. On Node 24 they gain nothing. They
 * are reset afterwards, since V8 rejects a code cache that was made under other flags.
 */
export async function withTunedV8<Result>(work: () => Promise<Result>): Promise<Result> {
  if (!process.versions.v8.startsWith("11.3.")) return work();
  const { setFlagsFromString } = await import("node:v8");
  for (const [tuned] of FLAGS) setFlagsFromString(tuned);
  try {
    return await work();
  } finally {
    for (const [, usual] of FLAGS) setFlagsFromString(usual);
  }
}
