import type { SourceFile } from "../diagnostics/place.ts";
import { LIMITS } from "./limits.ts";
import type { Node } from "./node.ts";
import { interned } from "./node-builder.ts";

const [TAB, LINE_FEED, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [0x09, 0x0a, 0x20, 0x22, 0x2c, 0x3a, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_MAP, CLOSE_MAP] = [0x5b, 0x5d, 0x7b, 0x7d];

const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;

/** How many recent strings are kept. A power of two. */
const RECENT = 4096;

/**
 * Reads strict JSON into the same nodes as `parseJson`, in about half the time. It gives undefined for whatever
 * needs more: a comment, a syntax error, a duplicate key or too deep a nesting.
 */
export function scanJson(file: SourceFile): Node | undefined {
  try {
    return new JsonScanner(file).document();
  } catch (failure) {
    if (failure instanceof SyntaxError) return undefined;
    throw failure;
  }
}

class JsonScanner {
  readonly #file: SourceFile;
  readonly #text: string;
  /** By a hash of their text. Most strings of a contract repeat, so few have to be made. */
  readonly #recentKeys = new Array<string>(RECENT).fill("");
  readonly #recentValues = new Array<string>(RECENT).fill("");
  #at = 0;

  constructor(file: SourceFile) {
    this.#file = file;
    this.#text = file.text;
  }

  document(): Node {
    this.#peek();
    const root = this.#value(this.#at, 0);
    this.#peek();
    if (this.#at < this.#text.length) throw new SyntaxError();
    return root;
  }

  #value(offset: number, depth: number): Node {
    const file = this.#file;
    const first = this.#peek();
    if (first === QUOTE) return { kind: "text", file, offset, value: this.#string(this.#recentValues) };
    if (first === OPEN_MAP) return { kind: "map", file, offset, entries: this.#entries(depth + 1) };
    if (first === OPEN_LIST) return { kind: "list", file, offset, items: this.#items(depth + 1) };

    LITERAL.lastIndex = this.#at;
    if (!LITERAL.test(this.#text)) throw new SyntaxError();
    const value = this.#text.slice(this.#at, LITERAL.lastIndex);
    this.#at = LITERAL.lastIndex;
    if (value === "true" || value === "false") return { kind: "boolean", file, offset, value: value === "true" };
    return value === "null" ? { kind: "null", file, offset } : { kind: "number", file, offset, value };
  }

  #entries(depth: number): Map<string, Node> {
    const entries = new Map<string, Node>();
    for (let count = 0; this.#hasItem(count, CLOSE_MAP, depth); count++) {
      if (this.#peek() !== QUOTE) throw new SyntaxError();
      const offset = this.#at;
      const key = this.#string(this.#recentKeys);
      if (this.#peek() !== COLON) throw new SyntaxError();
      this.#at++;
      if (entries.set(key, this.#value(offset, depth)).size === count) throw new SyntaxError();
    }
    return entries;
  }

  #items(depth: number): Node[] {
    const items: Node[] = [];
    while (this.#hasItem(items.length, CLOSE_LIST, depth)) {
      this.#peek();
      items.push(this.#value(this.#at, depth));
    }
    // An array that has grown keeps room for 16 more items, and its copy does not.
    return items.slice();
  }

  /** Passes the opening bracket or a comma, or else the closing bracket. `count` items have been read. */
  #hasItem(count: number, close: number, depth: number): boolean {
    if (depth > LIMITS.nesting) throw new SyntaxError();
    if (count === 0) this.#at++;
    const next = this.#peek();
    if (next !== close && count === 0) return true;
    if (next !== close && next !== COMMA) throw new SyntaxError();
    this.#at++;
    return next === COMMA;
  }

  #string(recent: string[]): string {
    const text = this.#text;
    const start = this.#at + 1;
    let end = start;
    let hash = 0;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(end)) {
      if (end >= text.length) throw new SyntaxError();
      hash = (hash * 31 + code) & (RECENT - 1);
      end += code === BACKSLASH ? 2 : 1;
    }
    this.#at = end + 1;
    const known = recent[hash];
    if (known?.length === end - start && text.startsWith(known, start)) return known;

    // Besides checking and unescaping, this gives a string of one byte for each character wherever that can be.
    const parsed = JSON.parse(text.slice(start - 1, end + 1)) as string;
    const value = recent === this.#recentKeys ? interned(parsed) : parsed;
    if (value.length === end - start) recent[hash] = value;
    return value;
  }

  /** Skips white space, and gives the code of the next character. */
  #peek(): number {
    const text = this.#text;
    let at = this.#at;
    let code = text.charCodeAt(at);
    while (code === SPACE || code === LINE_FEED || code === TAB) code = text.charCodeAt(++at);
    this.#at = at;
    return code;
  }
}
