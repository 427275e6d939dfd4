import type { Place } from "../diagnostics/place.ts";

/**
 * A value of a YAML or JSON document. Nodes are immutable, so versions share the subtrees that no marker touches. The
 * place of a value in a map is that of its key, since that is the line a reader looks for.
 */
export type Node = MapNode | ListNode | TextNode | NumberNode | BooleanNode | NullNode;

export interface MapNode extends Place {
  readonly kind: "map";
  /** In the order written. A key is its source text, so `200` and `1.10` are "200" and "1.10". */
  readonly entries: ReadonlyMap<string, Node>;
}

export interface ListNode extends Place {
  readonly kind: "list";
  readonly items: readonly Node[];
}

export interface TextNode extends Place {
  readonly kind: "text";
  readonly value: string;
}

export interface NumberNode extends Place {
  readonly kind: "number";
  /** The source text: a double would turn version 1.10 into 1.1 and round an int64 bound. */
  readonly value: string;
}

export interface BooleanNode extends Place {
  readonly kind: "boolean";
  readonly value: boolean;
}

export interface NullNode extends Place {
  readonly kind: "null";
}

const NO_ENTRIES: ReadonlyMap<string, Node> = new Map();

export function entriesOf(node: Node | undefined): ReadonlyMap<string, Node> {
  return node?.kind === "map" ? node.entries : NO_ENTRIES;
}

export function itemsOf(node: Node | undefined): readonly Node[] {
  return node?.kind === "list" ? node.items : [];
}

/** Any scalar but null, as written. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.kind === "text" || node?.kind === "number") return node.value;
  return node?.kind === "boolean" ? String(node.value) : undefined;
}

export function child(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === "map" ? node.entries.get(key) : undefined;
}

export function textAt(node: Node | undefined, key: string): string | undefined {
  return textOf(child(node, key));
}

export function isTrue(node: Node | undefined, key: string): boolean {
  return textAt(node, key) === "true";
}
