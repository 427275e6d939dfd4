import { goesWhenEmptied, type Slot, slotOf } from "../../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node } from "../../contract/node.ts";
import { type Forms, grouped, type Lifetime, lifetimeOf, picked } from "./forms.ts";
import type { Meanings } from "./meaning.ts";

/** An element cannot do without these, so the resolver takes a marker that removes one for a mistake. */
const VITAL = ["schema", "items"];

const isReference = (node: Node | undefined): boolean => child(node, "$ref")?.kind === "text";

/**
 * The versions whose differences in one field can be said by markers inside it. The others need an entry in the
 * `definitions` of the element that has the field.
 */
export function versionsToFoldInside(forms: Forms<MapNode>, slot: Slot, key: string, meanings: Meanings): Lifetime {
  const inner = slotOf(slot, key, meanings.dialect);
  if (!inner || inner.kind === "securityRequirement") return [];
  // A version in which the element is a `$ref` has none of the fields of its written-out forms.
  const writtenOut = picked(forms, (form) => (isReference(form) ? undefined : form));
  const values = picked(writtenOut.size > 0 ? writtenOut : forms, (form) => form.entries.get(key) ?? null);
  if (!inner.each && !inner.isList) {
    const first = [...values.values()].find((value) => value?.kind === "map") ?? undefined;
    const fits = (value: Node | null): boolean =>
      value ? value.kind === "map" && isReference(value) === isReference(first) : !VITAL.includes(key);
    return lifetimeOf(picked(values, (value) => fits(value) || undefined));
  }

  const goes = goesWhenEmptied(slot, key);
  const fits = (value: Node | null): boolean => {
    if (!value) return goes;
    if (value.kind !== (inner.each ? "map" : "list") || itemsOf(value).some(({ kind }) => kind !== "map")) return false;
    return entriesOf(value).size + itemsOf(value).length > 0 || !(goes || inner.role === "member");
  };
  const fitting = picked(values, (value) => (fits(value) ? value : undefined));
  const groups = grouped(fitting, (value) => unmarkableIn(value, inner, meanings));
  return groups.map(lifetimeOf).sort((a, b) => b.length - a.length)[0] ?? [];
}

/** A schema that is `true`, or an extension among paths, has no room for a marker. */
function unmarkableIn(names: Node | null, slot: Slot, meanings: Meanings): string {
  const entries = [...entriesOf(names ?? undefined)];
  const unmarkable = entries.filter(([name, value]) => value.kind !== "map" || !slotOf(slot, name, meanings.dialect));
  return JSON.stringify(unmarkable.map(([name, value]) => [name, meanings.of(value, undefined)]).sort());
}
