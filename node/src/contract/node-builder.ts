import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { positionOf, type SourceFile } from "../diagnostics/place.ts";
import { duplicateKey, limitExceeded, noBreakSpace, repeatedKey, syntaxError } from "../diagnostics/rules/contract.ts";
import { jsonText } from "./json-text.ts";
import { LIMITS } from "./limits.ts";
import { type ListNode, type MapNode, type Node, textOf } from "./node.ts";

/** Thrown through a parser to stop it. The reason has been reported. */
export class ParseAborted extends Error {}

/** A quoted scalar is always text. A plain one may be a number, a boolean or null. */
export type Quoting = "quoted" | "plain";

/** YAML 1.2's core schema, less `.inf` and `.nan`: JSON has no such numbers, so they stay text. */
const NUMBER = /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0x[\da-fA-F]{1,256}|0o[0-7]{1,256})$/;
const WORDS = new Map<string, boolean | null>([
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
  ...["null", "Null", "NULL", "~", ""].map((word) => [word, null] as const),
]);

interface Anchored {
  readonly node: Node;
  readonly size: number;
  readonly height: number;
}

interface OpenCollection {
  readonly node: MapNode | ListNode;
  readonly children: Map<string, Node> | Node[];
  readonly anchor: string | undefined;
  readonly sizeBefore: number;
  height: number;
  /** The key that waits for its value. */
  key: string | undefined;
  keyOffset: number;
  isMergeKey: boolean;
  /** The keys that came from `<<`, which the map's own may override. */
  merged: Set<string> | undefined;
}

/**
 * Builds nodes from the events of any of the three libraries, so that they agree on types, places, aliases and limits.
 */
export class NodeBuilder {
  readonly #file: SourceFile;
  readonly #diagnostics: Diagnostics;
  readonly #open: OpenCollection[] = [];
  readonly #anchors = new Map<string, Anchored>();
  readonly #keys = new Map<string, string>();
  #top: OpenCollection | undefined;
  #root: Node | undefined;
  #aliased = 0;
  /** The size of the document so far, with its aliases expanded. */
  #size = 0;
  #duplicates = 0;

  constructor(file: SourceFile, diagnostics: Diagnostics) {
    this.#file = file;
    this.#diagnostics = diagnostics;
  }

  get root(): Node {
    return this.#root ?? { kind: "null", file: this.#file, offset: 0 };
  }

  /** An empty value has no offset of its own: pass -1. */
  scalar(text: string, quoting: Quoting, offset: number, anchor?: string): void {
    const top = this.#top;
    this.#size += text.length >> 6;
    if (anchor === undefined && this.#takeAsKey(text, quoting, offset)) return;
    const node = this.#scalarNode(text, quoting, offset < 0 && top?.key === undefined ? -1 : this.#placeOf(offset));
    if (anchor !== undefined) this.#anchors.set(anchor, { node, size: 1 + (text.length >> 6), height: 0 });
    if (!this.#takeAsKey(text, quoting, offset)) this.#add(node, 0);
  }

  open(kind: "map" | "list", start: number, anchor?: string): void {
    if (this.#awaitsKey()) this.#fail(start, "a key must be text; quote it if it starts with `{` or `[`");
    if (this.#open.length >= LIMITS.nesting) this.#exceed(start, `nesting deeper than ${LIMITS.nesting} levels`);
    const file = this.#file;
    const offset = this.#placeOf(start);
    const children = kind === "map" ? new Map<string, Node>() : [];
    this.#top = {
      node: Array.isArray(children)
        ? { kind: "list", file, offset, items: children }
        : { kind: "map", file, offset, entries: children },
      children,
      anchor,
      sizeBefore: this.#size,
      height: 1,
      key: undefined,
      keyOffset: 0,
      isMergeKey: false,
      merged: undefined,
    };
    this.#open.push(this.#top);
    if (anchor !== undefined) this.#anchors.delete(anchor);
  }

  close(): void {
    const closed = this.#open.pop();
    if (!closed) return;
    this.#top = this.#open.at(-1);
    const { node, anchor, height, sizeBefore } = closed;
    this.#add(node, height);
    if (anchor === undefined) return;
    this.#anchors.set(anchor, { node, height, size: this.#size - sizeBefore });
  }

  alias(name: string, offset: number): void {
    const anchored = this.#anchors.get(name);
    if (!anchored) {
      const isInside = this.#open.some(({ anchor }) => anchor === name);
      this.#fail(offset, `the alias *${name} ${isInside ? "stands inside its own anchor" : "has no anchor above it"}`);
    }
    const { node, size, height } = anchored;
    if (this.#awaitsKey()) {
      this.#takeAsKey(textOf(node) ?? this.#fail(offset, "a key must be text"), "quoted", offset);
      return;
    }
    this.#aliased += size;
    this.#size += size;
    if (this.#aliased > LIMITS.aliasedValues) {
      this.#exceed(offset, `aliases that expand to more than ${LIMITS.aliasedValues} values`);
    }
    if (this.#open.length + height > LIMITS.nesting) {
      this.#exceed(offset, `nesting deeper than ${LIMITS.nesting} levels`);
    }
    this.#add({ ...node, offset: this.#placeOf(offset) }, height);
  }

  #awaitsKey(): boolean {
    return this.#top?.node.kind === "map" && this.#top.key === undefined;
  }

  #takeAsKey(text: string, quoting: Quoting, offset: number): boolean {
    const top = this.#top;
    if (!top || !this.#awaitsKey()) return false;
    if (quoting === "plain" && text.startsWith("\u00A0")) {
      this.#diagnostics.report(noBreakSpace, { file: this.#file, offset });
      throw new ParseAborted();
    }
    top.key = this.#keys.get(text) ?? this.#intern(text);
    top.keyOffset = offset < 0 ? top.node.offset : offset;
    top.isMergeKey = quoting === "plain" && text === "<<";
    return true;
  }

  #intern(text: string): string {
    const key = interned(text);
    this.#keys.set(key, key);
    return key;
  }

  #placeOf(offset: number): number {
    return this.#top?.key === undefined ? offset : this.#top.keyOffset;
  }

  #scalarNode(value: string, quoting: Quoting, place: number): Node {
    const file = this.#file;
    const offset = place < 0 ? (this.#top?.node.offset ?? 0) : place;
    return quoting === "quoted" ? { kind: "text", file, offset, value } : plainScalar(value, file, offset);
  }

  #add(node: Node, height: number): void {
    this.#size++;
    const top = this.#top;
    if (!top) {
      if (this.#root && this.#root.kind !== "null" && node.kind !== "null") {
        this.#fail(node.offset, "a second document starts here, and a file may hold only one; remove the `---` above");
      }
      if (node.kind !== "null") this.#root = node;
      return;
    }
    if (height >= top.height) top.height = height + 1;
    if (Array.isArray(top.children)) top.children.push(node);
    else if (top.isMergeKey) this.#merge(top, top.children, node);
    else this.#set(top, top.children, node);
    top.key = undefined;
  }

  #set({ key = "", merged }: OpenCollection, entries: Map<string, Node>, node: Node): void {
    const earlier = entries.get(key);
    if (!earlier || merged?.delete(key)) {
      entries.set(key, node);
      return;
    }
    const rule = jsonText(earlier) === jsonText(node) ? repeatedKey : duplicateKey;
    this.#diagnostics.report(rule, node, key, positionOf(earlier).line);
    if (++this.#duplicates > LIMITS.duplicateKeys) {
      this.#exceed(node.offset, `more than ${LIMITS.duplicateKeys} duplicate keys`);
    }
  }

  #merge(into: OpenCollection, entries: Map<string, Node>, node: Node): void {
    for (const source of node.kind === "list" ? node.items : [node]) {
      if (source.kind !== "map") this.#fail(source.offset, "the merge key `<<` takes a map or a list of maps");
      for (const [key, value] of source.entries) {
        if (entries.has(key)) continue;
        entries.set(key, value);
        (into.merged ??= new Set()).add(key);
      }
    }
  }

  #fail(offset: number, reason: string): never {
    this.#diagnostics.report(syntaxError, { file: this.#file, offset }, "YAML", reason);
    throw new ParseAborted();
  }

  #exceed(offset: number, excess: string): never {
    this.#diagnostics.report(limitExceeded, { file: this.#file, offset }, excess);
    throw new ParseAborted();
  }
}

/** The node for a scalar that has no quotes. */
function plainScalar(value: string, file: SourceFile, offset: number): Node {
  const word = value.length > 5 ? undefined : WORDS.get(value);
  if (word === null) return { kind: "null", file, offset };
  if (word !== undefined) return { kind: "boolean", file, offset, value: word };
  return { kind: NUMBER.test(value) ? "number" : "text", file, offset, value };
}

/**
 * Using a string as an object's key makes V8 intern it. Comparing it with a literal such as "type" is then a pointer
 * comparison. An object without a prototype gets no hidden class for the key, which would cost more than that saves.
 */
export function interned(text: string): string {
  return text.length > 32 ? text : (Object.keys({ __proto__: null, [text]: true })[0] ?? text);
}

/**
 * A scalar's quoting, given its YAML tag: `!!int "1"` is plain, and `!!str 1` or a scalar with an unknown tag is text.
 */
export function quotingOf(isPlain: boolean, tag: string | undefined): Quoting {
  if (tag === undefined) return isPlain ? "plain" : "quoted";
  return /(?:^!!|2002:)(?:int|float|bool|null)>?$/.test(tag) ? "plain" : "quoted";
}

/** Where a parser gave up, and why. */
export interface SyntaxMistake {
  readonly offset: number;
  readonly reason: string;
}
