import { entriesOf, itemsOf, type Node, textOf } from "../../contract/node.ts";
import { uncheckedKeyword, untypedValue } from "../../diagnostics/rules/api.ts";
import { listNode, mapNode } from "../nodes.ts";
import { type ListType, plainSchema, type Schema, type Type } from "../types.ts";
import { inside, keywordOf, type Part } from "./parts.ts";
import { sizeLimits } from "./scalars.ts";
import type { SchemaReader } from "./schema-reader.ts";

export function readList(parts: readonly Part[], self: Part, reader: SchemaReader): ListType {
  const { diagnostics } = reader;
  const [minSize, maxSize] = sizeLimits(parts, "minItems", "maxItems", diagnostics);
  const unique = textOf(keywordOf(parts, "uniqueItems")) === "true";
  const holders = parts.filter(({ node }) => node.entries.has("items") || node.entries.has("prefixItems"));
  const naming = inside((holders.at(-1) ?? self).naming, "inner");
  const items = combine(
    "allOf",
    holders.flatMap((part) => itemsSchemaOf(part, reader) ?? []),
  );
  if (!items) diagnostics.report(untypedValue, self.node, "this array's item has no schema", "add `items`");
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
    if (values) return reader.readWithin(values, inside(naming, "value"));
    if (additional) return undefined;
  }
  return undefined;
}

/** A tuple becomes a list of whatever any of its positions may hold. */
function itemsSchemaOf({ node }: Part, reader: SchemaReader): Node | undefined {
  const items = node.entries.get("items");
  const tuple = node.entries.get("prefixItems") ?? items;
  const rest = isSchema(items) && items.kind !== "list" ? [items] : [];
  const distinct = new Map([...itemsOf(tuple), ...rest].map((each) => [reader.prints.of(each), each]));
  if (distinct.size > 1) reader.diagnostics.report(uncheckedKeyword, tuple, "the position of each item");
  return combine("anyOf", [...distinct.values()]);
}

function isSchema(node: Node | undefined): node is Node {
  return node !== undefined && node.kind !== "null" && textOf(node) !== "false";
}

function combine(keyword: string, schemas: readonly Node[]): Node | undefined {
  const [first] = schemas;
  return first && schemas.length > 1 ? mapNode(first, [[keyword, listNode(first, schemas)]]) : first;
}
