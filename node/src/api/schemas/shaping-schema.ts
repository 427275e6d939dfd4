import { mapOfFields } from "../../contract/made-nodes.ts";
import { entriesOf, itemsOf, type MapNode } from "../../contract/node.ts";
import { hasProperties } from "./kind.ts";
import { alternativesOf, type WrittenPart, type Part, type Parts, writtenAllOf } from "./parts.ts";

const SHAPING = ["items", "prefixItems", "enum", "const", "discriminator", "patternProperties"];

/**
 * The schema that decides a value's type, past those that only add a description or the like: `Pet` for `{ allOf: [{
 * $ref: Pet }], nullable: true }`. `depth` ends a cycle.
 */
export function shapingSchemaOf(part: WrittenPart, parts: Parts, depth: number): WrittenPart {
  if (depth <= 1 || shapes(part.node, parts)) return part;
  if (parts.nameOf(part.written) !== undefined && !part.node.entries.has("$ref")) return part;
  const bases = parts.basesOf(part);
  const shaping = bases.filter((base) => parts.flatten(base).some(({ node }) => shapes(node, parts)));
  const [only, ...others] =
    shaping.length > 0 ? shaping : bases.filter(({ node }) => node.entries.has("$ref") || parts.nameOf(node));
  // If that schema is inline, it takes the name of the one around it.
  return only && others.length === 0
    ? shapingSchemaOf(parts.partOf(only.written, part.naming), parts, depth - 1)
    : part;
}

function shapes(node: MapNode, parts: Parts): boolean {
  const { entries } = node;
  if (entriesOf(entries.get("properties")).size > 0 || itemsOf(entries.get("required")).length > 0) return true;
  if (alternativesOf(node).length > 0 && !parts.onlyAlternativeOf(node)) return true;
  return SHAPING.some((key) => entries.has(key)) || entries.get("additionalProperties")?.kind === "map";
}

/**
 * Whether a schema such as `allOf: [{ $ref }, { description }]` gets a class of its own, as in Endava's generator. It
 * does not if the target is polymorphic, since a copy would lack the subtypes.
 */
export function getsOwnClass({ node }: Part, flat: readonly Part[]): boolean {
  const varies = (part: Part): boolean =>
    part.node.entries.has("discriminator") || alternativesOf(part.node).length > 0;
  return writtenAllOf(node).length > 1 && hasProperties(flat) && !flat.some(varies);
}

const USE_SITE_KEYWORDS = [
  "type",
  "nullable",
  "x-nullable",
  "enum",
  "oneOf",
  "anyOf",
  "readOnly",
  "writeOnly",
  "default",
];

/** The keywords of a named schema that also apply wherever it is used, such as `nullable` and `default`. */
export function useSiteKeywordsOf({ node, naming }: Part): Part {
  const keywords = USE_SITE_KEYWORDS.map((key) => [key, node.entries.get(key)] as const);
  return { node: mapOfFields(node, keywords), naming };
}
