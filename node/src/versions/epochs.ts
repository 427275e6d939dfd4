// An epoch is a run of versions in which a node stays the same, so that it is projected once for all of them.
//
//     Parcel:                                      version   1   2   3   4
//       properties:                                index     0   1   2   3
//         id:    {}                                id        never varies, so it has no epochs
//         label: { x-av-versions: { from: 2 } }    label     [1] [2   3   4]    changes at 2
//         fax:   { x-av-versions: { to: 3 } }      fax       [1   2   3] [4]    changes at 4
//                                                  Parcel    [1] [2   3] [4]    changes wherever a child does
//
// An epoch is known by the index of its first version: Parcel's epoch for versions 2 and 3 is 1, the index of version
// 2.
import type { Node } from "../contract/node.ts";

/** A bit set of versions. Bit `i` is set if a node may differ between the versions with the indices `i - 1` and `i`. */
export type ChangePoints = bigint;

export const AT_EVERY_VERSION: ChangePoints = -1n;

/** The epochs of every node that varies. */
export class Epochs {
  readonly #startsByNode = new Map<Node, readonly number[]>();

  constructor(changePointsByNode: Iterable<readonly [Node, ChangePoints]>, versionCount: number) {
    const startsByChangePoints = new Map<ChangePoints, number[]>();
    for (const [node, changePoints] of changePointsByNode) {
      let starts = startsByChangePoints.get(changePoints);
      if (!starts) {
        let start = 0;
        starts = Array.from({ length: versionCount }, (_, index) =>
          (changePoints >> BigInt(index)) & 1n ? (start = index) : start,
        );
        startsByChangePoints.set(changePoints, starts);
      }
      this.#startsByNode.set(node, starts);
    }
  }

  /** The node's epoch at a version, or undefined for a node that is as written in every version. */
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
