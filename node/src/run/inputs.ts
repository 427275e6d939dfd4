import type { Outcome } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readIgnoreFile, readTemplates } from "./side-inputs.ts";

/** Lists the files that a run would read. It resolves no version and loads no generator. */
export async function listInputs(call: Call): Promise<Outcome> {
  const run = new Run(call);
  const options = await run.readOptions();
  if (options) {
    await run.readContract(options);
    readTemplates(run, options);
    readIgnoreFile(run, options);
  }
  return run.outcome;
}

/** Says where the code goes, without the contract. A wrong setting is left for the run that follows to report. */
export async function listRoots(call: Call): Promise<Outcome> {
  const run = new Run(call);
  const folders = run.foldersOf(await run.readOptionsWithDefaults());
  return { ...run.outcome, ok: true, diagnostics: [], folders };
}
