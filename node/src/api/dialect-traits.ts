import { type MapNode, textAt } from "../contract/node.ts";

export interface DialectTraits {
  readonly swagger2: boolean;
  /** From OpenAPI 3.1 on, a schema is JSON Schema: keywords beside `$ref` count, and raw bytes need no schema. */
  readonly jsonSchema: boolean;
}

export function dialectTraitsOf(root: MapNode): DialectTraits {
  const openapi = textAt(root, "openapi");
  return { swagger2: openapi === undefined, jsonSchema: openapi !== undefined && !/^3(\.0\b|$)/.test(openapi) };
}
