import type { Slot } from "../../contract/grammar.ts";
import { decimalOf } from "../../contract/json-text.ts";
import { listAt, mapAt } from "../../contract/made-nodes.ts";
import { child, entriesOf, isTrue, itemsOf, type MapNode, type Node, textOf } from "../../contract/node.ts";
import { enumKeyOf } from "../../versions/schemas.ts";
import {
  firstOf,
  type ByVersion,
  type Lifetime,
  lifetimeOf,
  mapVersions,
  type Members,
  membersByKey,
} from "./by-version.ts";
import type { MergedField, MarkerKeys, MarkerWriter } from "./markers.ts";
import type { ValueNumbering } from "./value-numbering.ts";

/** An element whose fields are merged, and whose marker is yet to be written. */
export interface MergedElement {
  readonly variants: ByVersion<MapNode>;
  readonly slot: Slot;
  /** A shorthand replaces entries of this map. */
  readonly fields: Map<string, MergedField>;
  readonly writer: MarkerWriter;
  readonly numbering: ValueNumbering;
}

/**
 * Gives a field one value for all versions, and returns the marker keys that say the differences. Nothing if it cannot.
 */
type Shorthand = (element: MergedElement) => MarkerKeys | undefined;

const SHORTHANDS: readonly (readonly [key: string, Shorthand])[] = [
  ["enum", enumValues],
  ["required", requiredFlag],
  ["required", requiredProperties],
  ["mapping", wholeMapping],
];

/**
 * Uses `values` and `required` where `definitions` would repeat a whole list, and returns the keys of each that
 * applies. `enum: [a]` and then `enum: [a, b]` become `enum: [a, b]` with `values: { b: { from: 2 } }`.
 */
export function applyShorthands(element: MergedElement): MarkerKeys[] {
  const differs = (key: string): boolean => {
    const values = element.fields.get(key)?.values;
    return values !== undefined && (values.size < element.variants.size || new Set(values.values()).size > 1);
  };
  return SHORTHANDS.map(([key, shorthand]) => (differs(key) ? shorthand(element) : undefined)).filter((keys) => !!keys);
}

function setForAllVersions({ variants, fields }: MergedElement, key: string, value: Node | undefined): void {
  fields.set(key, { values: mapVersions(variants, () => value), marked: value });
}

function lifetimeNode({ variants, writer }: MergedElement, some: Lifetime, all = lifetimeOf(variants)): Node {
  return mapAt(firstOf(variants), new Map(writer.lifetimeKeys(firstOf(variants), some, all)));
}

/**
 * The items of a list of scalars in all versions. Nothing if one is repeated, or if a key would stand for two values.
 */
function scalarMembers({ variants, numbering }: MergedElement, key: string): Members | undefined {
  const keyOf = (item: Node): string | undefined => (item.kind === "number" ? decimalOf(item) : enumKeyOf(item));
  const lists = mapVersions(variants, (variant) => {
    const items = itemsOf(variant.entries.get(key));
    const byKey = new Map(items.map((item) => [keyOf(item) ?? "", item]));
    return byKey.size === items.length && items.every((item) => keyOf(item) !== undefined) ? byKey : undefined;
  });
  const members = lists.size === variants.size ? membersByKey(lists) : undefined;
  const isOneValue = (member: ByVersion): boolean =>
    new Set(Array.from(member.values(), (item) => numbering.of(item, undefined))).size === 1;
  return members && [...members.values()].every(isOneValue) ? members : undefined;
}

function enumValues(element: MergedElement): MarkerKeys | undefined {
  const { variants, slot, numbering } = element;
  const isSet = (variant: MapNode): boolean =>
    numbering.isUnordered(variant, slot, "enum") && itemsOf(child(variant, "enum")).length > 0;
  const members = [...variants.values()].every(isSet) ? scalarMembers(element, "enum") : undefined;
  if (!members) return undefined;
  setForAllVersions(element, "enum", listAt(firstOf(variants), Array.from(members.values(), firstOf)));
  const partial = [...members].filter(([, member]) => member.size < variants.size);
  const spans = partial.map(([value, member]) => [value, lifetimeNode(element, lifetimeOf(member))] as const);
  return [["values", mapAt(firstOf(variants), new Map(spans))]];
}

/** The marker's `required` writes the field into every version, so it fits only if every document has the field. */
function requiredFlag(element: MergedElement): MarkerKeys | undefined {
  const { variants, slot } = element;
  if (!["parameter", "header", "requestBody"].includes(slot.kind)) return undefined;
  if (
    [...variants.values()].some((variant) => child(variant, "required")?.kind !== "boolean" || child(variant, "$ref"))
  )
    return undefined;
  setForAllVersions(element, "required", undefined);
  return [
    [
      "required",
      lifetimeNode(element, lifetimeOf(mapVersions(variants, (variant) => isTrue(variant, "required") || undefined))),
    ],
  ];
}

/**
 * A property that is required in all of its versions stays in the `required` list. Any other gets the marker's
 * `required`.
 */
function requiredProperties(element: MergedElement): MarkerKeys | undefined {
  const { variants, slot, fields, writer } = element;
  const isNames = (list: Node | undefined): boolean =>
    !list || (itemsOf(list).length > 0 && itemsOf(list).every(({ kind }) => kind === "text"));
  const isSound =
    slot.kind === "schema" && [...variants.values()].every((variant) => isNames(child(variant, "required")));
  const members = isSound ? scalarMembers(element, "required") : undefined;
  const values = fields.get("properties")?.values;
  if (!members || values?.size !== variants.size || new Set(values.values()).size > 1) return undefined;

  const properties = new Map(entriesOf(firstOf(values)));
  const listed: Node[] = [];
  for (const [name, member] of members) {
    const declared = lifetimeOf(mapVersions(variants, (variant) => child(child(variant, "properties"), name)));
    const property = properties.get(name);
    if (member.size === variants.size || lifetimeOf(member).join() === declared.join()) listed.push(firstOf(member));
    else if (property?.kind !== "map" || lifetimeOf(member).some((version) => !declared.includes(version)))
      return undefined;
    else
      properties.set(
        name,
        writer.marked(property, [["required", lifetimeNode(element, lifetimeOf(member), declared)]]),
      );
  }
  setForAllVersions(element, "properties", mapAt(firstOf(values), properties));
  setForAllVersions(element, "required", listed.length > 0 ? listAt(firstOf(variants), listed) : undefined);
  return [];
}

/**
 * Joins the mappings of all versions. That needs no marker, since the resolver drops the entry of an absent subtype.
 */
function wholeMapping(element: MergedElement): MarkerKeys | undefined {
  const { variants, slot } = element;
  const mappings = mapVersions(variants, (variant) => child(variant, "mapping"));
  const members = [...membersByKey(mapVersions(mappings, entriesOf))];
  const isAgreed = members.every(([, member]) => new Set(Array.from(member.values(), textOf)).size === 1);
  if (slot.kind !== "discriminator" || mappings.size < variants.size || !isAgreed) return undefined;
  setForAllVersions(
    element,
    "mapping",
    mapAt(firstOf(mappings), new Map(members.map(([value, member]) => [value, firstOf(member)]))),
  );
  return [];
}
