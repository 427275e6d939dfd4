import type { VersionsResult } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readApis, summaryOf } from "./versions.ts";

export async function listVersions(call: Call): Promise<VersionsResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  const apis = options ? await readApis(run, options) : [];
  return { ...run.outcome, versions: apis.map((api) => summaryOf(api, options?.versionStrategy)) };
}
