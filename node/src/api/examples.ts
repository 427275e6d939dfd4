import { child, entriesOf, itemsOf, type Node } from "../contract/node.ts";
import type { Place } from "../diagnostics/place.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import { dereference } from "./nodes.ts";

/** The values of a media type's `example` and `examples`. */
export function examplesOfMedia(media: Node, snapshot: Snapshot): Node[] {
  if (!child(media, "example") && !child(media, "examples")) return [];
  const named = Array.from(entriesOf(child(media, "examples")).values(), (each) => dereference(snapshot, each));
  const values = named.map((example) => child(example, "dataValue") ?? child(example, "value"));
  return [child(media, "example"), ...values].filter((each) => each !== undefined);
}

/** The values of `example` and `examples` in the schema that is written at this place. */
export function examplesAt(place: Place | Node): Node[] {
  if (!("kind" in place)) return [];
  const example = child(place, "example");
  return [...(example ? [example] : []), ...itemsOf(child(place, "examples"))];
}
