import type { MapNode, Node } from "../contract/node.ts";
import type { Findings } from "./findings.ts";
import type { State, View } from "./view.ts";

/** An element on its way into a snapshot. Its children are done; what depends on its kind is still to do. */
export interface Draft {
  readonly written: MapNode;
  readonly state: State;
  /** To be changed in place. */
  readonly entries: Map<string, Node>;
}

/** What the steps for each kind of element may ask of the snapshot that is being built. */
export interface Workbench {
  readonly view: View;
  readonly findings: Findings;
  /** A path with the names that its variables have in this version. */
  templateOf(path: string, item: Node): string;
}

/** Whether a node that was put together says the same as another, from the same places. Shared children end the search. */
export function isSame(a: Node, b: Node | undefined): b is Node {
  if (a === b) return true;
  if (a.kind !== b?.kind || a.offset !== b.offset || a.file !== b.file) return false;
  if (a.kind === "list" && b.kind === "list") {
    return a.items.length === b.items.length && a.items.every((item, at) => isSame(item, b.items[at]));
  }
  if (a.kind !== "map" || b.kind !== "map") return "value" in a && "value" in b ? a.value === b.value : true;
  if (a.entries.size !== b.entries.size) return false;
  const others = b.entries.entries();
  for (const [key, value] of a.entries) {
    const other = others.next().value;
    if (other?.[0] !== key || !isSame(value, other[1])) return false;
  }
  return true;
}
