// The properties that `becomes` moves between two versions of an object.
//
//     User in version 1            User in version 2      move
//     city: becomes address.city   address: { city }      [city] -> [address, city]
//     name: { last: becomes        surname                [name, last] -> [surname]
//             surname }
//
// `name` has ended without a successor, so the path of `last` starts at User: the nearest object that lives on.
import { endsBefore, objectOf, propertiesAlong, RENAMABLE } from "./successors.ts";
import { allPropertiesOf, type ObjectModel, type Property } from "./types.ts";

/** Both paths start at the object. `from` is in the older version, and `to` in the newer. */
export interface Move {
  readonly from: readonly Property[];
  readonly to: readonly Property[];
}

/** A property whose `becomes` applies, with the ended properties that lead to it. */
export interface EndedProperty {
  readonly from: readonly Property[];
  readonly property: Property;
  /** Nothing for `becomes: null`, and for a path that the newer object lacks. */
  readonly to: readonly Property[] | undefined;
}

export function movesBetween(older: ObjectModel, newer: ObjectModel): Move[] {
  return endedProperties(older, newer).flatMap(({ from, to }) => (to ? { from, to } : []));
}

/** How many objects deep a property can move out of. The limit keeps a long chain of models cheap. */
const MAX_DEPTH = 16;

export function endedProperties(older: ObjectModel, newer: ObjectModel): EndedProperty[] {
  const remaining = allPropertiesOf(newer);
  const names = new Set(remaining.flatMap(({ name, writtenName }) => [name, writtenName]));
  const hasEnded = (property: Property): boolean =>
    property.becomes
      ? endsBefore(property, remaining, RENAMABLE)
      : !names.has(property.name) && !names.has(property.writtenName);
  const paths = allPropertiesOf(older).flatMap((property) =>
    hasEnded(property) ? { from: [property], property } : [],
  );
  const ended: EndedProperty[] = [];
  // The shortest path to an object counts. Following every path would never end in an object that contains itself.
  const visited = new Set([older]);
  for (const { from, property } of paths) {
    const { becomes, schema } = property;
    const applies = becomes !== undefined && (from.length === 1 || !becomes.staysInSchema);
    const to = applies && becomes.successor ? propertiesAlong(newer, becomes.successor) : undefined;
    if (applies) ended.push({ from, property, to });
    const inner = to || from.length >= MAX_DEPTH ? undefined : objectOf(schema);
    // The paths in a schema that has a successor start at that successor.
    if (!inner || visited.has(inner) || inner.becomes?.successor !== undefined) continue;
    visited.add(inner);
    for (const each of allPropertiesOf(inner)) paths.push({ from: [...from, each], property: each });
  }
  return ended;
}
