import type { MapNode, Node } from "../contract/node.ts";
import type { VersionedDiagnostics } from "./versioned-diagnostics.ts";
import type { ElementState, VersionView } from "./version-view.ts";

/**
 * An element while it is being projected. Its children are finished, and the steps for its own kind are still to run.
 */
export interface Draft {
  readonly written: MapNode;
  readonly state: ElementState;
  /** The fields that the snapshot will have. The steps change this map. */
  readonly entries: Map<string, Node>;
}

/** What those steps may use of the projection. */
export interface ProjectionContext {
  readonly view: VersionView;
  readonly mistakes: VersionedDiagnostics;
  /** A path with the names that its variables have in this version. */
  templateOf(path: string, item: Node): string;
}

/** Whether two nodes have the same content and the same places. A child that they share is not descended into. */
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
