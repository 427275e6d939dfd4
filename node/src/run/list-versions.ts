import type { Api, Operation } from "../api/api.ts";
import type { Options } from "../options/options.ts";
import { bridgeTargetsOf } from "../spring/bridges/targets.ts";
import { isChosen } from "../spring/context/versions.ts";
import type { RouteSummary, VersionsResult } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { prefixOf, readApis, summaryOf } from "./versions.ts";

export async function listVersions(call: Call): Promise<VersionsResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  if (!options) return { ...run.outcome, versions: [] };
  const apis = await readApis(run, options);
  const reached = reachedRoutes(apis, options);
  return { ...run.outcome, versions: apis.map((api) => summaryOf(api, options, reached)) };
}

/** Where each operation's bridges end. A version that the option `versions` leaves out has no routes. */
function reachedRoutes(apis: readonly Api[], options: Options): Map<Operation, RouteSummary> {
  const chosen = apis.filter(({ version }) => isChosen(version, options.versions));
  const targets = bridgeTargetsOf(chosen.map((api) => ({ api })));
  const reached = new Map<Operation, RouteSummary>();
  // Newest first, so that the end of a target's own bridges is known.
  for (const api of chosen.toReversed()) {
    const prefix = prefixOf(api, options);
    for (const operation of api.operations) {
      const target = targets.get(operation);
      const own = { version: api.version.name, method: operation.method, route: prefix + operation.path };
      reached.set(operation, (target && reached.get(target.operation)) ?? own);
    }
  }
  return reached;
}
