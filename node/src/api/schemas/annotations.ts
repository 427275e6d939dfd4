import { itemsOf, type MapNode, type Node, textOf } from "../../contract/node.ts";
import type { Place } from "../../diagnostics/place.ts";
import { extensionsOf } from "../nodes.ts";
import type { Schema, Type } from "../types.ts";
import { allowsNull } from "./kind.ts";
import { alternativesOf, isNullSchema, keywordOf, type Part } from "./parts.ts";

/** A schema of the given type, with the annotations of its parts: `nullable`, `default`, `description` and so on. */
export function annotate(type: Type, parts: readonly Part[], place: Place, alias?: string): Schema {
  const flag = (key: string): boolean => textOf(keywordOf(parts, key)) === "true";
  const given = (node: Node | undefined): Node | undefined => (node?.kind === "null" ? undefined : node);
  return {
    type,
    nullable: type.kind === "any" || isNullable(parts),
    readOnly: flag("readOnly"),
    writeOnly: flag("writeOnly"),
    deprecated: flag("deprecated"),
    description: textOf(keywordOf(parts, "description")),
    default: given(keywordOf(parts, "default")),
    example: given(keywordOf(parts, "example") ?? itemsOf(keywordOf(parts, "examples"))[0]),
    extensions: extensionsOf(parts.map(({ node }) => node)),
    alias,
    constraints: undefined,
    place,
  };
}

/** The last part that has a `type` or allows null decides. */
export function isNullable(parts: readonly Part[]): boolean {
  const offersNull = (node: MapNode): boolean => allowsNull(node) || alternativesOf(node).some(isNullSchema);
  const decisive = parts.findLast(({ node }) => offersNull(node) || node.entries.has("type"));
  return decisive !== undefined && offersNull(decisive.node);
}
