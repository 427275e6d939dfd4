import { child, entriesOf, itemsOf, type Node, textOf } from "../../contract/node.ts";
import { uncheckedKeyword, untypedValue } from "../../diagnostics/rules/api.ts";
import { type ListType, plainSchema, type Schema, type Type } from "../types.ts";
import { combined, inside, keywordOf, type Naming, type Part } from "./parts.ts";
import { sizeLimits } from "./scalars.ts";
import type { SchemaReader } from "./schema-reader.ts";

export function readList(parts: readonly Part[], self: Part, reader: SchemaReader): ListType {
  const { diagnostics } = reader;
  const [minSize, maxItems] = sizeLimits(parts, "minItems", "maxItems", diagnostics);
  const closed = textOf(keywordOf(parts, "items")) === "false";
  const maxSize = closed ? Math.min(itemsOf(keywordOf(parts, "prefixItems")).length, maxItems ?? Infinity) : maxItems;
  const unique = textOf(keywordOf(parts, "uniqueItems")) === "true";
  const holders = parts.filter(({ node }) => node.entries.has("items") || node.entries.has("prefixItems"));
  const items = combine(
    "allOf",
    holders.map((part) => itemsSchemaOf(part, reader)).filter((schema) => schema !== undefined),
  );
  const naming = elementNaming((holders.at(-1) ?? self).naming, "inner", items);
  if (!items && !closed) diagnostics.report(untypedValue, self.node, "this array's item has no schema", "add `items`");
  const schema = items ? reader.readWithin(items, naming) : plainSchema({ kind: "any" }, self.node);
  return { kind: "list", items: schema, unique, minSize, maxSize };
}

/** An object without named properties. */
export function readMap(parts: readonly Part[], reader: SchemaReader): Type {
  const values = readAdditional(parts, reader);
  if (!values) return { kind: "object" };
  const [minSize, maxSize] = sizeLimits(parts, "minProperties", "maxProperties", reader.diagnostics);
  return { kind: "map", values, minSize, maxSize };
}

/** The schema of the properties that have no name in the contract, if it provides for any. */
export function readAdditional(parts: readonly Part[], reader: SchemaReader): Schema | undefined {
  for (const { node, naming } of parts.toReversed()) {
    const additional = node.entries.get("additionalProperties") ?? node.entries.get("unevaluatedProperties");
    const patterned = node.entries.get("patternProperties");
    const schemas = [...entriesOf(patterned).values(), ...(isSchema(additional) ? [additional] : [])];
    if (patterned) reader.diagnostics.report(uncheckedKeyword, patterned, "the pattern of these properties' names");
    const values = combine("anyOf", schemas);
    if (values) return reader.readWithin(values, elementNaming(naming, "value", values));
    if (additional) return undefined;
  }
  return undefined;
}

/** A tuple becomes a list of whatever any of its positions may hold. */
function itemsSchemaOf({ node }: Part, reader: SchemaReader): Node | undefined {
  const items = node.entries.get("items");
  const tuple = node.entries.get("prefixItems") ?? items;
  if (tuple?.kind === "map" && tuple === items) return items;
  const rest = isSchema(items) && items.kind !== "list" ? [items] : [];
  const distinct = new Map([...itemsOf(tuple), ...rest].map((each) => [reader.prints.of(each), each]));
  if (distinct.size > 1) reader.diagnostics.report(uncheckedKeyword, tuple, "the position of each item");
  return combine("oneOf", [...distinct.values()]);
}

function isSchema(node: Node | undefined): node is Node {
  return node !== undefined && node.kind !== "null" && textOf(node) !== "false";
}

function elementNaming(naming: Naming, step: string, element: Node | undefined): Naming {
  const isPlainObject = child(element, "properties") && !["allOf", "anyOf", "oneOf"].some((key) => child(element, key));
  return naming.bare && isPlainObject ? { ...naming, stem: naming.holder } : inside(naming, step, false);
}

function combine(keyword: "allOf" | "anyOf" | "oneOf", schemas: readonly Node[]): Node | undefined {
  const [first] = schemas;
  return first && schemas.length > 1 ? combined(keyword, first, schemas) : first;
}
