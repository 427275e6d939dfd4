import { mapOfFields } from "../contract/made-nodes.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textOf } from "../contract/node.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { Extensions } from "./types.ts";

export function without(node: MapNode, keys: readonly string[]): MapNode {
  return mapOfFields(
    node,
    [...node.entries].filter(([key]) => !keys.includes(key)),
  );
}

export function textsOf(node: Node | undefined): string[] {
  return itemsOf(node)
    .map(textOf)
    .filter((text) => text !== undefined);
}

/** The entries of a map in which `x-` keys are extensions, such as `paths` or `responses`. */
export function namedEntries(node: Node | undefined): [string, Node][] {
  const named: [string, Node][] = [];
  entriesOf(node).forEach((value, key) => {
    if (!key.startsWith("x-")) named.push([key, value]);
  });
  return named;
}

const NONE: Extensions = new Map();

/** The `x-` keywords and `xml` of these nodes. If several have the same key, the last wins. */
export function extensionsOf(nodes: readonly MapNode[]): Extensions {
  let found: Map<string, Node> | undefined;
  for (const { entries } of nodes) {
    entries.forEach((value, key) => {
      if (key.startsWith("x-") || key === "xml") (found ??= new Map()).set(key, value);
    });
  }
  return found ?? NONE;
}

/** Follows references to the end. Gives nothing for a broken one, which has been reported already. */
export function dereference(snapshot: Snapshot, node: Node | undefined): Node | undefined {
  const reference = child(node, "$ref");
  return reference?.kind === "text" ? dereference(snapshot, snapshot.follow(reference)?.node) : node;
}
