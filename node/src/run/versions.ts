import type { Api } from "../api/api.ts";
import { readApi } from "../api/read-api.ts";
import type { Options } from "../options/options.ts";
import { resolveVersions } from "../versions/resolve.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { VersionsResult, VersionSummary } from "./results.ts";
import { type Call, Run } from "./run.ts";

export async function listVersions(call: Call): Promise<VersionsResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  const apis = options ? await readApis(run, options) : [];
  return { ...run.outcome, versions: apis.map((api) => summaryOf(api, options?.versionStrategy)) };
}

/** One for each version. */
export async function readApis(run: Run, options: Options): Promise<Api[]> {
  return apisOf(await readSnapshots(run, options), run);
}

export async function readSnapshots(run: Run, options: Options): Promise<Snapshot[]> {
  const contract = await run.readContract(options);
  if (!contract) return [];
  run.call.onProgress?.("Resolving versions");
  return run.despiteErrors(() => resolveVersions(contract, run.diagnostics));
}

export function apisOf(snapshots: readonly Snapshot[], run: Run): Api[] {
  return run.despiteErrors(() => snapshots.map((snapshot) => readApi(snapshot, run.diagnostics)));
}

export function summaryOf(api: Api, strategy: Options["versionStrategy"] = "path"): VersionSummary {
  return {
    name: api.version.name,
    prefix: strategy === "path" ? `${api.basePath}/v${api.version.name}` : api.basePath,
    operations: api.operations.map(({ method, path, id, summary, deprecated }) => ({
      method,
      path,
      id,
      summary,
      deprecated,
    })),
  };
}
