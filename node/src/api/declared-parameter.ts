import type { MapNode } from "../contract/node.ts";
import type { ElementKeys } from "../versions/migration-keys.ts";

/** A parameter before its schema is read. `node` is the target of its `$ref`, if it has one. */
export interface DeclaredParameter {
  readonly name: string;
  readonly location: string;
  readonly writtenName: string;
  readonly node: MapNode;
  readonly keys: ElementKeys | undefined;
}
