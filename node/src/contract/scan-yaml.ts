import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import type { SourceFile } from "../diagnostics/place.ts";
import { LIMITS } from "./limits.ts";
import { interned, plainScalar } from "./node-builder.ts";
import type { Node } from "./node.ts";
import { asOneByteText, PLACEHOLDER } from "./one-byte-text.ts";
import {
  afterSpaces,
  blockScalarAt,
  continuedPlainEnd,
  isBlank,
  plainEnd,
  quotedEnd,
  scalarEvent,
  unsupported,
} from "./yaml-scalars.ts";

/** Tabs, control characters and byte-order marks each have rules of their own. */
const UNUSUAL_CHARACTER = /[^\n -~\xA0-\uFEFE\uFF00-\uFFFD]/;

/** A merge key, or what may be the start or the end of a document. */
const SPECIAL_KEY = /^(?:<<$|---|\.\.\.)/;

/** Well below the limit, so that the libraries alone decide what is too deep. */
const MAX_DEPTH = LIMITS.nesting / 2;

/**
 * Reads the YAML that most contracts are written in into the same nodes as `parseYamlFast`, in less time and memory. It gives
 * undefined for all else, such as an anchor, a tag, a tab, a duplicate key or a syntax error.
 */
export function scanYaml(file: SourceFile): Node | undefined {
  if (UNUSUAL_CHARACTER.test(file.text)) return undefined;
  try {
    return new YamlScanner(file).document();
  } catch (failure) {
    if (failure instanceof SyntaxError) return undefined;
    throw failure;
  }
}

/** `parent` is the indentation of the enclosing block map or list, and `offset` the place that a new node gets. */
class YamlScanner {
  readonly #file: SourceFile;
  readonly #text: string;
  readonly #keys = new Map<string, string>();
  #at = 0;
  #lineStart = 0;
  /** The column of `#at` after `#skipToContent`, or -1 at the end of the text. */
  #column = 0;

  constructor(file: SourceFile) {
    this.#file = file;
    this.#text = asOneByteText(file.text);
  }

  document(): Node {
    this.#skipToContent();
    if (this.#column === 0 && this.#text.startsWith("---\n", this.#at)) {
      this.#at += "---".length;
      this.#nextLine();
    }
    const root = this.#blockCollection(this.#at, 0, 0);
    return root && this.#column < 0 ? root : unsupported();
  }

  /** The value after a key's colon or an item's dash. It goes on to the next line that has content. */
  #blockValue(parent: number, offset: number | undefined, depth: number): Node | undefined {
    const isItem = offset === undefined;
    const line = this.#lineStart;
    this.#skipToContent();
    const isBelow = this.#lineStart !== line || this.#column < 0;
    // A list may be indented as far as its key.
    const isList = !isItem && this.#column === parent && this.#isAtDash();
    if (isBelow && this.#column <= parent && !isList) return undefined;

    const place = offset ?? this.#at;
    const collection = isBelow || isItem ? this.#blockCollection(place, parent, depth) : undefined;
    if (collection) return collection;
    const first = this.#text[this.#at];
    if (first !== "|" && first !== ">") {
      const node = this.#flowValue(parent, place, depth, false);
      this.#nextLine();
      return node;
    }
    if (isBelow) unsupported();
    const scalar = blockScalarAt(this.#text, this.#at, parent);
    this.#at = this.#lineStart = scalar.valueEnd;
    this.#skipToContent();
    return { kind: "text", file: this.#file, offset: place, value: this.#decode(scalar) };
  }

  /** Undefined if no block map or list starts here. */
  #blockCollection(offset: number, parent: number, depth: number): Node | undefined {
    if (depth > MAX_DEPTH) unsupported();
    const file = this.#file;
    const indent = this.#column;
    if (this.#isAtDash()) {
      const items: Node[] = [];
      do {
        this.#at++;
        items.push(this.#blockValue(indent, undefined, depth + 1) ?? { kind: "null", file, offset });
      } while (this.#column === indent && this.#isAtDash());
      // An array that has grown keeps room for 16 more items, and its copy does not.
      return { kind: "list", file, offset, items: items.slice() };
    }

    let keyOffset = this.#at;
    let key = this.#key(parent, false);
    if (key === undefined) return undefined;
    const entries = new Map<string, Node>();
    for (let count = 0; ; count++) {
      const value = this.#blockValue(indent, keyOffset, depth + 1) ?? { kind: "null", file, offset: keyOffset };
      if (entries.set(key, value).size === count) unsupported();
      if (this.#column !== indent) return { kind: "map", file, offset, entries };
      keyOffset = this.#at;
      key = this.#key(indent, false) ?? unsupported();
    }
  }

  /** A plain or quoted scalar, `[...]` or `{...}`. */
  #flowValue(parent: number, offset: number, depth: number, isInFlow: boolean): Node {
    const text = this.#text;
    const file = this.#file;
    const start = this.#at;
    const first = text[start];
    if (first === "[" || first === "{") return this.#flowCollection(parent, offset, depth);
    if (first === "'" || first === '"') {
      this.#at = quotedEnd(text, start, parent);
      return { kind: "text", file, offset, value: this.#unquote(start, this.#at) };
    }
    const firstEnd = plainEnd(text, start, isInFlow);
    const end = (this.#at = isInFlow ? firstEnd : continuedPlainEnd(text, firstEnd, parent));
    const value =
      end === firstEnd ? this.#slice(start, end) : this.#decode(scalarEvent(SCALAR_STYLE.PLAIN, start, end));
    return plainScalar(value, file, offset);
  }

  #flowCollection(parent: number, offset: number, depth: number): Node {
    if (depth > MAX_DEPTH) unsupported();
    const file = this.#file;
    const children = this.#text[this.#at++] === "{" ? new Map<string, Node>() : new Array<Node>();
    const close = Array.isArray(children) ? "]" : "}";
    while (this.#nextInFlow(parent) !== close) {
      const start = this.#at;
      if (Array.isArray(children)) children.push(this.#flowValue(parent, start, depth + 1, true));
      else {
        const key = this.#key(parent, true) ?? unsupported();
        if (children.has(key)) unsupported();
        this.#nextInFlow(parent);
        children.set(key, this.#flowValue(parent, start, depth + 1, true));
      }
      const next = this.#nextInFlow(parent);
      if (next === ",") this.#at++;
      else if (next !== close) unsupported();
    }
    this.#at++;
    return Array.isArray(children)
      ? { kind: "list", file, offset, items: children }
      : { kind: "map", file, offset, entries: children };
  }

  /** Passes a key and its colon, if there is one here. */
  #key(parent: number, isInFlow: boolean): string | undefined {
    const text = this.#text;
    const start = this.#at;
    const first = text[start];
    if (first === "[" || first === "{" || first === "|" || first === ">") return undefined;
    const isQuoted = first === "'" || first === '"';
    const end = isQuoted ? quotedEnd(text, start, parent) : plainEnd(text, start, isInFlow);
    if (text[end] !== ":" || !isBlank(text[end + 1])) return undefined;
    if (isQuoted && text.slice(start, end).includes("\n")) unsupported();
    this.#at = end + 1;
    const written = isQuoted ? this.#unquote(start, end) : this.#slice(start, end);
    return this.#keys.get(written) ?? this.#newKey(written);
  }

  #newKey(written: string): string {
    if (SPECIAL_KEY.test(written)) unsupported();
    const key = interned(written);
    this.#keys.set(key, key);
    return key;
  }

  #unquote(start: number, end: number): string {
    const written = this.#slice(start + 1, end - 1);
    if (!/['\\\n]/.test(written)) return written;
    const style = this.#text[start] === "'" ? SCALAR_STYLE.SINGLE_QUOTED : SCALAR_STYLE.DOUBLE_QUOTED;
    return this.#decode(scalarEvent(style, start + 1, end - 1));
  }

  #slice(start: number, end: number): string {
    const value = this.#text.slice(start, end);
    return value.includes(PLACEHOLDER) ? this.#file.text.slice(start, end) : value;
  }

  #decode(scalar: ScalarEvent): string {
    const value = getScalarValue(this.#text, scalar);
    return value.includes(PLACEHOLDER) ? getScalarValue(this.#file.text, scalar) : value;
  }

  #isAtDash(): boolean {
    return this.#text[this.#at] === "-" && isBlank(this.#text[this.#at + 1]);
  }

  #nextInFlow(parent: number): string | undefined {
    const line = this.#lineStart;
    this.#skipToContent();
    if (this.#lineStart !== line && this.#column <= parent) unsupported();
    return this.#text[this.#at];
  }

  /** As `#skipToContent`, where the line must have no more content. */
  #nextLine(): void {
    const line = this.#lineStart;
    this.#skipToContent();
    if (this.#lineStart === line && this.#column >= 0) unsupported();
  }

  /** Skips spaces, comments and line ends. */
  #skipToContent(): void {
    const text = this.#text;
    let at = afterSpaces(text, this.#at);
    while (text[at] === "\n" || (text[at] === "#" && isBlank(text[at - 1]))) {
      this.#lineStart = text[at] === "\n" ? at + 1 : text.indexOf("\n", at) + 1 || text.length;
      at = afterSpaces(text, this.#lineStart);
    }
    this.#at = at;
    this.#column = at < text.length ? at - this.#lineStart : -1;
  }
}
