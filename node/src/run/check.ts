import { render } from "./render.ts";
import type { CheckResult } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { describeVersions } from "./summary.ts";

/** All of `generate` but the disk, so that a contract that passes also generates. With `against`, the guard too. */
export async function check(call: Call): Promise<CheckResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  if (!options) return { ...run.outcome, versions: [], log: [] };
  const { writtenApis, versions } = await render(run, options);
  const guards = (options.against ?? options.acceptedBreaks) !== undefined;
  const compared = guards ? await (await import("./guard.ts")).guard(writtenApis(), run, options) : [];
  const log = run.hasFailed ? [] : [`No errors in ${describeVersions(versions)}`, ...compared];
  return { ...run.outcome, versions, log };
}
