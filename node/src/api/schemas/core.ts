import { mapOfFields } from "../../contract/made-nodes.ts";
import { entriesOf, itemsOf, type MapNode } from "../../contract/node.ts";
import { hasProperties } from "./kind.ts";
import { alternativesOf, type Base, type Part, type Parts, writtenAllOf } from "./parts.ts";

const SHAPING = ["items", "prefixItems", "enum", "const", "discriminator", "patternProperties"];

/** Looks through schemas that only describe another, to the one that shapes the value. `depth` ends a circle. */
export function coreOf(part: Base, parts: Parts, depth: number): Base {
  if (depth <= 1 || shapes(part.node, parts)) return part;
  if (parts.nameOf(part.written) !== undefined && !part.node.entries.has("$ref")) return part;
  const bases = parts.basesOf(part);
  const shaping = bases.filter((base) => parts.flatten(base).some(({ node }) => shapes(node, parts)));
  const [only, ...others] =
    shaping.length > 0 ? shaping : bases.filter(({ node }) => node.entries.has("$ref") || parts.nameOf(node));
  // An inline core stands for the whole, and so goes by its name.
  return only && others.length === 0 ? coreOf(parts.partOf(only.written, part.naming), parts, depth - 1) : part;
}

function shapes(node: MapNode, parts: Parts): boolean {
  const { entries } = node;
  if (entriesOf(entries.get("properties")).size > 0 || itemsOf(entries.get("required")).length > 0) return true;
  if (alternativesOf(node).length > 0 && !parts.onlyAlternativeOf(node)) return true;
  return SHAPING.some((key) => entries.has(key)) || entries.get("additionalProperties")?.kind === "map";
}

/** The original gives `allOf: [{ $ref }, { description }]` a class of its own. A copy could not have subtypes. */
export function isCopy({ node }: Part, flat: readonly Part[]): boolean {
  const varies = (part: Part): boolean =>
    part.node.entries.has("discriminator") || alternativesOf(part.node).length > 0;
  return writtenAllOf(node).length > 1 && hasProperties(flat) && !flat.some(varies);
}

const USAGE_NOTES = ["type", "nullable", "x-nullable", "enum", "oneOf", "anyOf", "readOnly", "writeOnly", "default"];

/** What a named model says of each of its uses. */
export function usageNotesOf({ node, naming }: Part): Part {
  const notes = USAGE_NOTES.map((key) => [key, node.entries.get(key)] as const);
  return { node: mapOfFields(node, notes), naming };
}
