// Creates nodes that are not in the contract's text. Each is given a place, at which mistakes in it are reported.
import type { Place } from "../diagnostics/place.ts";
import type { ListNode, MapNode, Node } from "./node.ts";

export function mapAt({ file, offset }: Place, entries: ReadonlyMap<string, Node>): MapNode {
  return { kind: "map", file, offset, entries };
}

export function listAt({ file, offset }: Place, items: readonly Node[]): ListNode {
  return { kind: "list", file, offset, items };
}

export function scalarAt({ file, offset }: Place, value: string | boolean): Node {
  return typeof value === "string" ? { kind: "text", file, offset, value } : { kind: "boolean", file, offset, value };
}

/** A map of those fields that have a value. */
export function mapOfFields(place: Place, fields: Iterable<readonly [string, Node | undefined]>): MapNode {
  const entries = new Map<string, Node>();
  for (const [key, value] of fields) if (value) entries.set(key, value);
  return mapAt(place, entries);
}
