import type { Node } from "../contract/node.ts";

/** The versions at which a node may differ from the version before, a bit for each index. */
export type Turns = bigint;

export const EVERY_TURN: Turns = -1n;

/** An epoch is a run of versions in which nothing that bears on a node changes. It is known by its first version. */
export class Epochs {
  readonly #startsByNode = new Map<Node, readonly number[]>();

  constructor(turnsByNode: Iterable<readonly [Node, Turns]>, versionCount: number) {
    const startsByTurns = new Map<Turns, number[]>();
    for (const [node, turns] of turnsByNode) {
      let starts = startsByTurns.get(turns);
      if (!starts) {
        let start = 0;
        starts = Array.from({ length: versionCount }, (_, index) =>
          (turns >> BigInt(index)) & 1n ? (start = index) : start,
        );
        startsByTurns.set(turns, starts);
      }
      this.#startsByNode.set(node, starts);
    }
  }

  /** Nothing for a node that is as written in every version. */
  of(node: Node, version: number): number | undefined {
    return this.#startsByNode.get(node)?.[version];
  }
}

/** Keeps one result for each epoch of a node. */
export class EpochCache<Value> {
  readonly #values = new Map<Node, Value[]>();

  get(node: Node, epoch: number, compute: () => Value): Value {
    let byEpoch = this.#values.get(node);
    if (!byEpoch) this.#values.set(node, (byEpoch = []));
    return epoch in byEpoch ? (byEpoch[epoch] as Value) : (byEpoch[epoch] = compute());
  }
}
