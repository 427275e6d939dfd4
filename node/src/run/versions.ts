import type { Api, Operation } from "../api/api.ts";
import { readApi } from "../api/read-api.ts";
import { LIMITS } from "../contract/limits.ts";
import { PastLimit } from "../contract/past-limit.ts";
import { checkMigrationKeys } from "../history/migration-keys/check-keys.ts";
import type { Options } from "../options/options.ts";
import { resolveVersions } from "../versions/resolve.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { RouteSummary, VersionSummary } from "./results.ts";
import type { Run } from "./run.ts";

/** One for each version. */
export async function readApis(run: Run, options: Options): Promise<Api[]> {
  return apisOf(await readSnapshots(run, options), run);
}

export async function readSnapshots(run: Run, options: Options): Promise<Snapshot[]> {
  const contract = await run.readContract(options);
  if (!contract) return [];
  run.call.onProgress?.("Resolving versions");
  return run.despiteErrors(() => resolveVersions(contract, run.diagnostics, options.versionLayout));
}

export function apisOf(snapshots: readonly Snapshot[], run: Run): Api[] {
  return run.despiteErrors(() => {
    const apis = snapshots.map((each) => withinLimit(readApi(each, run.diagnostics), snapshots.length));
    if (snapshots[0]) checkMigrationKeys(apis, snapshots[0].migrationKeys, run.diagnostics);
    return apis;
  });
}

function withinLimit(api: Api, versions: number): Api {
  const size = api.operations.length + api.models.length;
  if (size * versions <= LIMITS.elements) return api;
  throw new PastLimit(api.place, `${size} operations and models times ${versions} versions is over ${LIMITS.elements}`);
}

export function summaryOf(
  api: Api,
  strategy: Options["versionStrategy"] = "path",
  reached?: ReadonlyMap<Operation, RouteSummary>,
): VersionSummary {
  return {
    name: api.version.name,
    prefix: prefixOf(api, strategy),
    operations: api.operations.map((operation) => {
      const { method, path, id, summary, deprecated } = operation;
      const reaches = reached?.get(operation);
      return { method, path, id, summary, deprecated, ...(reaches && { reaches }) };
    }),
  };
}

/** What stands before each operation's path in its route. */
export function prefixOf({ basePath, version }: Api, strategy: Options["versionStrategy"]): string {
  return strategy === "path" && !version.unversioned ? `${basePath}/v${version.name}` : basePath;
}
