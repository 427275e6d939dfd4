import { goesWhenEmptied, type Slot, slotOf } from "../../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node } from "../../contract/node.ts";
import { type ByVersion, groupVersions, type Lifetime, lifetimeOf, mapVersions } from "./by-version.ts";
import type { ValueNumbering } from "./value-numbering.ts";

/** The resolver reports a marker that removes one of these fields as a mistake. */
const MANDATORY_FIELDS = ["schema", "items"];

const isReference = (node: Node | undefined): boolean => child(node, "$ref")?.kind === "text";

/**
 * The versions whose differences in one field can be said by markers inside it. The others need an entry in the
 * `definitions` of the element that has the field.
 *
 * If `items` is `{ maximum: 1 }`, then `{ maximum: 2 }`, and then a `$ref`, the first two versions share one `items`
 * with a marker inside, and the third replaces it.
 */
export function versionsMarkedInside(
  variants: ByVersion<MapNode>,
  slot: Slot,
  key: string,
  numbering: ValueNumbering,
): Lifetime {
  const inner = slotOf(slot, key, numbering.dialect);
  if (!inner || inner.kind === "securityRequirement") return [];
  // Versions in which the element is a `$ref` lack all its fields, and do not count as removing this one.
  const writtenOut = mapVersions(variants, (variant) => (isReference(variant) ? undefined : variant));
  const values = mapVersions(
    writtenOut.size > 0 ? writtenOut : variants,
    (variant) => variant.entries.get(key) ?? null,
  );
  if (!inner.each && !inner.isList) {
    const first = [...values.values()].find((value) => value?.kind === "map") ?? undefined;
    const fits = (value: Node | null): boolean =>
      value ? value.kind === "map" && isReference(value) === isReference(first) : !MANDATORY_FIELDS.includes(key);
    return lifetimeOf(mapVersions(values, (value) => fits(value) || undefined));
  }

  const goes = goesWhenEmptied(slot, key);
  const fits = (value: Node | null): boolean => {
    if (!value) return goes;
    if (value.kind !== (inner.each ? "map" : "list") || itemsOf(value).some(({ kind }) => kind !== "map")) return false;
    return entriesOf(value).size + itemsOf(value).length > 0 || !(goes || inner.role === "member");
  };
  const fitting = mapVersions(values, (value) => (fits(value) ? value : undefined));
  const groups = groupVersions(fitting, (value) => unmarkableIn(value, inner, numbering));
  return groups.map(lifetimeOf).sort((a, b) => b.length - a.length)[0] ?? [];
}

/** A schema that is `true`, or an extension among paths, has no room for a marker. */
function unmarkableIn(names: Node | null, slot: Slot, numbering: ValueNumbering): string {
  const entries = [...entriesOf(names ?? undefined)];
  const unmarkable = entries.filter(([name, value]) => value.kind !== "map" || !slotOf(slot, name, numbering.dialect));
  return JSON.stringify(unmarkable.map(([name, value]) => [name, numbering.of(value, undefined)]).sort());
}
