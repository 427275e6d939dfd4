import { LIMITS } from "../contract/limits.ts";
import { itemsOf, type Node } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { limitExceeded, referenceLoop } from "../diagnostics/rules/contract.ts";
import { type MarkedContract, referenceIn } from "./marked-contract.ts";
import type { VersionView } from "./version-view.ts";

/**
 * The reference targets that have a `$ref`, an `allOf` or `definitions` themselves. Every cycle passes through one of
 * them.
 */
export function possibleCycleStarts({ references, markers }: MarkedContract): Set<Node> {
  const starts = new Set<Node>();
  for (const { destination } of references.values()) {
    for (const node of destination.nodes) {
      if (node.kind !== "map") continue;
      if (node.entries.has("$ref") || node.entries.has("allOf") || markers.get(node)?.definitions.length)
        starts.add(node);
    }
  }
  return starts;
}

/**
 * Reports cycles of `$ref` and `allOf`, such as A -> B -> A, and marks one reference of each as broken in `view`, so
 * that later walks end.
 */
export function breakCycles(starts: Iterable<Node>, view: VersionView, diagnostics: Diagnostics): void {
  /** For each node, the number of references in the longest chain that starts there. */
  const lengths = new Map<Node, number>();
  const trail = new Set<Node>();

  function lengthFrom(node: Node, hops: number): number {
    const known = lengths.get(node);
    if (known !== undefined) return known;
    const { isPresent, fields } = view.stateOf(node);
    if (!isPresent) return 0;
    trail.add(node);
    let length = followedLength(node, hops);
    for (const member of itemsOf(fields.get("allOf"))) {
      if (!trail.has(member)) length = Math.max(length, lengthFrom(member, hops));
    }
    trail.delete(node);
    lengths.set(node, length);
    return length;
  }

  function followedLength(node: Node, hops: number): number {
    const text = referenceIn(view.stateOf(node).fields, view.contract)?.text;
    const target = view.next(node);
    if (!text || !target) return 0;
    if (trail.has(target)) {
      const visited = [...trail];
      const loop = [...visited.slice(visited.indexOf(target)), target].filter(
        (each) => view.slotOf(each)?.role !== "member",
      );
      diagnostics.report(referenceLoop, text, loop.map((each) => view.contract.documents.titleOf(each)).join(" -> "));
    } else {
      // The trail also holds `allOf` members, which can nest deeply between two references.
      const isTooDeep = hops >= LIMITS.chain || trail.size > LIMITS.chain * 4;
      const length = isTooDeep ? Infinity : 1 + lengthFrom(target, hops + 1);
      if (length <= LIMITS.chain) return length;
      diagnostics.report(limitExceeded, text, `a chain of more than ${LIMITS.chain} references`);
    }
    view.cyclic.add(text);
    return 0;
  }

  for (const start of starts) lengthFrom(start, 0);
}
