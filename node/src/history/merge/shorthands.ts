import type { Slot } from "../../contract/grammar.ts";
import { decimalOf } from "../../contract/json-text.ts";
import { listAt, mapAt } from "../../contract/made-nodes.ts";
import { child, entriesOf, isTrue, itemsOf, type MapNode, type Node, textOf } from "../../contract/node.ts";
import { enumKeyOf } from "../../versions/schemas.ts";
import { firstOf, type Forms, type Lifetime, lifetimeOf, picked, type Rows, rowsByKey } from "./forms.ts";
import type { Field, Keys, MarkerWriter } from "./markers.ts";
import type { Meanings } from "./meaning.ts";

/** An element whose fields are folded, and whose marker is yet to be written. */
export interface Subject {
  readonly forms: Forms<MapNode>;
  readonly slot: Slot;
  /** To be changed in place. */
  readonly fields: Map<string, Field>;
  readonly writer: MarkerWriter;
  readonly meanings: Meanings;
}

/** Makes a field that differs between versions one value for all. Gives the marker's keys for that, or nothing if it cannot. */
type Shorthand = (subject: Subject) => Keys | undefined;

const SHORTHANDS: readonly (readonly [key: string, Shorthand])[] = [
  ["enum", enumValues],
  ["required", requiredFlag],
  ["required", requiredProperties],
  ["mapping", wholeMapping],
];

/** Says in fewer words what `definitions` could say. Gives the marker's keys of each shorthand that applies. */
export function applyShorthands(subject: Subject): Keys[] {
  const differs = (key: string): boolean => {
    const values = subject.fields.get(key)?.values;
    return values !== undefined && (values.size < subject.forms.size || new Set(values.values()).size > 1);
  };
  return SHORTHANDS.map(([key, shorthand]) => (differs(key) ? shorthand(subject) : undefined)).filter((keys) => !!keys);
}

function settle({ forms, fields }: Subject, key: string, value: Node | undefined): void {
  fields.set(key, { values: picked(forms, () => value), marked: value });
}

function spanNode({ forms, writer }: Subject, some: Lifetime, all = lifetimeOf(forms)): Node {
  return mapAt(firstOf(forms), new Map(writer.span(firstOf(forms), some, all)));
}

/** The items of a list of scalars in all versions. Nothing if one is repeated, or if a key would stand for two values. */
function scalarRows({ forms, meanings }: Subject, key: string): Rows | undefined {
  const keyOf = (item: Node): string | undefined => (item.kind === "number" ? decimalOf(item) : enumKeyOf(item));
  const lists = picked(forms, (form) => {
    const items = itemsOf(form.entries.get(key));
    const byKey = new Map(items.map((item) => [keyOf(item) ?? "", item]));
    return byKey.size === items.length && items.every((item) => keyOf(item) !== undefined) ? byKey : undefined;
  });
  const rows = lists.size === forms.size ? rowsByKey(lists) : undefined;
  const isOneValue = (row: Forms): boolean =>
    new Set(Array.from(row.values(), (item) => meanings.of(item, undefined))).size === 1;
  return rows && [...rows.values()].every(isOneValue) ? rows : undefined;
}

function enumValues(subject: Subject): Keys | undefined {
  const { forms, slot, meanings } = subject;
  const isSet = (form: MapNode): boolean =>
    meanings.isUnordered(form, slot, "enum") && itemsOf(child(form, "enum")).length > 0;
  const rows = [...forms.values()].every(isSet) ? scalarRows(subject, "enum") : undefined;
  if (!rows) return undefined;
  settle(subject, "enum", listAt(firstOf(forms), Array.from(rows.values(), firstOf)));
  const partial = [...rows].filter(([, row]) => row.size < forms.size);
  const spans = partial.map(([value, row]) => [value, spanNode(subject, lifetimeOf(row))] as const);
  return [["values", mapAt(firstOf(forms), new Map(spans))]];
}

/** The marker gives every version the field, so it will do only where every version has it. */
function requiredFlag(subject: Subject): Keys | undefined {
  const { forms, slot } = subject;
  if (!["parameter", "header", "requestBody"].includes(slot.kind)) return undefined;
  if ([...forms.values()].some((form) => child(form, "required")?.kind !== "boolean" || child(form, "$ref")))
    return undefined;
  settle(subject, "required", undefined);
  return [["required", spanNode(subject, lifetimeOf(picked(forms, (form) => isTrue(form, "required") || undefined)))]];
}

/** The list keeps what is required wherever it exists. Any other property says in its own marker when it is. */
function requiredProperties(subject: Subject): Keys | undefined {
  const { forms, slot, fields, writer } = subject;
  const isNames = (list: Node | undefined): boolean =>
    !list || (itemsOf(list).length > 0 && itemsOf(list).every(({ kind }) => kind === "text"));
  const isSound = slot.kind === "schema" && [...forms.values()].every((form) => isNames(child(form, "required")));
  const rows = isSound ? scalarRows(subject, "required") : undefined;
  const values = fields.get("properties")?.values;
  if (!rows || values?.size !== forms.size || new Set(values.values()).size > 1) return undefined;

  const properties = new Map(entriesOf(firstOf(values)));
  const listed: Node[] = [];
  for (const [name, row] of rows) {
    const declared = lifetimeOf(picked(forms, (form) => child(child(form, "properties"), name)));
    const property = properties.get(name);
    if (row.size === forms.size || lifetimeOf(row).join() === declared.join()) listed.push(firstOf(row));
    else if (property?.kind !== "map" || lifetimeOf(row).some((version) => !declared.includes(version)))
      return undefined;
    else properties.set(name, writer.marked(property, [["required", spanNode(subject, lifetimeOf(row), declared)]]));
  }
  settle(subject, "properties", mapAt(firstOf(values), properties));
  settle(subject, "required", listed.length > 0 ? listAt(firstOf(forms), listed) : undefined);
  return [];
}

/** An entry of a discriminator's mapping comes and goes with its subtype. */
function wholeMapping(subject: Subject): Keys | undefined {
  const { forms, slot } = subject;
  const mappings = picked(forms, (form) => child(form, "mapping"));
  const rows = [...rowsByKey(picked(mappings, entriesOf))];
  const isAgreed = rows.every(([, row]) => new Set(Array.from(row.values(), textOf)).size === 1);
  if (slot.kind !== "discriminator" || mappings.size < forms.size || !isAgreed) return undefined;
  settle(subject, "mapping", mapAt(firstOf(mappings), new Map(rows.map(([value, row]) => [value, firstOf(row)]))));
  return [];
}
