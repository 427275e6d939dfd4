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

export function endedProperties(older: ObjectModel, newer: ObjectModel): EndedProperty[] {
  const remaining = allPropertiesOf(newer);
  const ended: EndedProperty[] = [];
  // The first path to an object counts. Going on would never end in an object that contains itself.
  const visited = new Set([older]);
  const visit = (property: Property, holders: readonly Property[]): void => {
    const from = [...holders, property];
    const path = property.becomes?.successor;
    const to = path && propertiesAlong(newer, path);
    if (property.becomes) ended.push({ from, property, to });
    const inner = to ? undefined : objectOf(property.schema);
    if (!inner || visited.has(inner)) return;
    visited.add(inner);
    for (const each of allPropertiesOf(inner)) visit(each, from);
  };
  for (const property of allPropertiesOf(older)) {
    const { name, writtenName, becomes, schema } = property;
    const hasEnded = becomes
      ? endsBefore(property, remaining, RENAMABLE)
      : objectOf(schema) && !remaining.some((each) => each.writtenName === writtenName || each.name === name);
    if (hasEnded) visit(property, []);
  }
  return ended;
}
