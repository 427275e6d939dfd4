import type { Contract } from "../contract/read-contract.ts";
import { Diagnostics } from "../diagnostics/diagnostics.ts";
import { Epochs, AT_EVERY_VERSION } from "./epochs.ts";
import { checkLifetimes } from "./lifetimes.ts";
import { breakCycles, possibleCycleStarts } from "./reference-cycles.ts";
import { readMarkers } from "./marked-contract.ts";
import { Projection } from "./projection.ts";
import type { Snapshot } from "./snapshot.ts";
import { varyingNodes } from "./varying.ts";
import { VersionView } from "./version-view.ts";
import { ProjectionCache } from "./projection-cache.ts";

/**
 * One snapshot for each version, oldest first. Every mistake in the markers is reported. After an error the snapshots
 * may be wrong, and serve only to find further mistakes.
 *
 * In the plain layout, a contract whose markers name no version has a single one that is `unversioned`.
 */
export function resolveVersions(contract: Contract, diagnostics: Diagnostics, layout?: string): Snapshot[] {
  const marked = readMarkers(contract, diagnostics, layout === "plain");
  const { versions } = marked.timeline;
  if (versions.length === 0) return [];
  const cycleStarts = possibleCycleStarts(marked);
  const views = versions.map((version, index) => ({ version, view: new VersionView(marked, index) }));
  for (const { view } of views) breakCycles(cycleStarts, view, diagnostics);

  const project = (epochs: Epochs, reportTo: Diagnostics): Snapshot[] => {
    const cache = new ProjectionCache(marked, epochs);
    const snapshots = views.map(({ version, view }) => new Projection(version, view, cache, diagnostics));
    cache.mistakes.report(marked.timeline, reportTo);
    checkLifetimes(marked, cache.lifetimes, reportTo);
    return snapshots;
  };
  const varying = varyingNodes(marked);
  const mistakes = new Diagnostics();
  const snapshots = project(new Epochs(varying, versions.length), mistakes);
  if (mistakes.all.length > 0) {
    // Projecting one version of each epoch finds every mistake. A message must list all versions that have it, so
    // project again with an epoch for each version.
    project(
      new Epochs(
        Array.from(varying.keys(), (node) => [node, AT_EVERY_VERSION]),
        versions.length,
      ),
      diagnostics,
    );
  }
  return snapshots;
}
