import { entriesOf, itemsOf, type Node } from "../../contract/node.ts";
import type { Place } from "../../diagnostics/place.ts";
import type { Snapshot } from "../../versions/snapshot.ts";

/** Counts the `$ref`s to each element. Few contracts need that, so the snapshot is walked only on first use. */
export class References {
  #counts: Map<Place, number> | undefined;

  constructor(private readonly snapshot: Snapshot) {}

  to(element: Place): number {
    return (this.#counts ??= this.#count()).get(element) ?? 0;
  }

  #count(): Map<Place, number> {
    const counts = new Map<Place, number>();
    // The set grows while it is walked.
    const nodes = new Set<Node>([this.snapshot.root]);
    for (const node of nodes) {
      const reference = entriesOf(node).get("$ref");
      const target = reference?.kind === "text" ? this.snapshot.follow(reference)?.node : undefined;
      if (target) counts.set(target, (counts.get(target) ?? 0) + 1);
      for (const next of [target, ...entriesOf(node).values(), ...itemsOf(node)]) {
        if (next?.kind === "map" || next?.kind === "list") nodes.add(next);
      }
    }
    return counts;
  }
}
