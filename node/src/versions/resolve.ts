import type { Contract } from "../contract/read-contract.ts";
import { Diagnostics } from "../diagnostics/diagnostics.ts";
import { Epochs, EVERY_TURN } from "./epochs.ts";
import { checkLifetimes } from "./lifetimes.ts";
import { cutLoops, possibleLoopStarts } from "./loops.ts";
import { readMarkers } from "./marked-contract.ts";
import { Projection } from "./projection.ts";
import type { Snapshot } from "./snapshot.ts";
import { varyingNodes } from "./varying.ts";
import { View } from "./view.ts";
import { Workshop } from "./workshop.ts";

/**
 * One snapshot for each version, oldest first. Every mistake in the markers is reported; the snapshots are then a
 * best effort, good for finding further mistakes and for nothing else.
 */
export function resolveVersions(contract: Contract, diagnostics: Diagnostics): Snapshot[] {
  const marked = readMarkers(contract, diagnostics);
  const { versions } = marked.timeline;
  if (versions.length === 0) return [];
  const loopStarts = possibleLoopStarts(marked);
  const views = versions.map((version, index) => ({ version, view: new View(marked, index) }));
  for (const { view } of views) cutLoops(loopStarts, view, diagnostics);

  const project = (epochs: Epochs, mistakes: Diagnostics): Snapshot[] => {
    const workshop = new Workshop(marked, epochs);
    const snapshots = views.map(({ version, view }) => new Projection(version, view, workshop, diagnostics));
    workshop.findings.report(marked.timeline, mistakes);
    checkLifetimes(marked, workshop.lifetimes, mistakes);
    return snapshots;
  };
  const varying = varyingNodes(marked);
  const mistakes = new Diagnostics();
  const snapshots = project(new Epochs(varying, versions.length), mistakes);
  if (mistakes.all.length > 0) {
    // One version of each epoch shows every mistake, but a message lists all the versions that have it.
    project(
      new Epochs(
        Array.from(varying.keys(), (node) => [node, EVERY_TURN]),
        versions.length,
      ),
      diagnostics,
    );
  }
  return snapshots;
}
