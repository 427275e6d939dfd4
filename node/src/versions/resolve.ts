import type { Node } from "../contract/node.ts";
import type { Contract } from "../contract/read-contract.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { Findings } from "./findings.ts";
import { checkLifetimes } from "./lifetimes.ts";
import { cutLoops, possibleLoopStarts } from "./loops.ts";
import { readMarkers } from "./marked-contract.ts";
import { Projection, type Shared } from "./projection.ts";
import type { Snapshot } from "./snapshot.ts";
import { varyingNodes } from "./varying.ts";
import { View } from "./view.ts";

/**
 * One snapshot for each version, oldest first. Every mistake in the markers is reported; the snapshots are then a
 * best effort, good for finding further mistakes and for nothing else.
 */
export function resolveVersions(contract: Contract, diagnostics: Diagnostics): Snapshot[] {
  const marked = readMarkers(contract, diagnostics);
  if (marked.timeline.versions.length === 0) return [];
  const shared: Shared = {
    varying: varyingNodes(marked),
    passed: passedPathItems(contract),
    latest: new Map(),
    respelled: new Map(),
    lifetimes: new Map(),
    findings: new Findings(),
    diagnostics,
  };
  const loopStarts = possibleLoopStarts(marked);
  const snapshots = marked.timeline.versions.map((version, index) => {
    const view = new View(marked, index);
    cutLoops(loopStarts, view, diagnostics);
    return new Projection(version, view, shared);
  });
  shared.findings.report(marked.timeline, diagnostics);
  checkLifetimes(marked, shared.lifetimes, diagnostics);
  return snapshots;
}

function passedPathItems({ references, slots }: Contract): Set<Node> {
  const passed = new Set<Node>();
  for (const { destination } of references.values()) {
    const item = destination.pointer.at(-2) === "parameters" ? destination.way.at(-2) : undefined;
    if (item?.kind === "map" && slots.get(item)?.kind === "pathItem") passed.add(item);
  }
  return passed;
}
