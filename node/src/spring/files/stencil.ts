import type { JavaFile } from "./java-file.ts";

/** A file, and the words in it that may say its version, such as `Petv1` and `v1.0`. */
export interface Printing {
  readonly file: JavaFile;
  readonly words: readonly string[];
}

/** A text as fixed pieces and, between them, the indexes of words. */
type Pieces = readonly (string | number)[];

/**
 * Gives a file for other words, without building it again. It is made from two versions that were both built, so a
 * word is replaced only where those differ: `v1` in a description stays as it is.
 */
export class Stencil {
  /** The indexes of the words, in their alphabetical order. */
  readonly #order: readonly number[];
  /** Those that are the same in each version. They include all support classes. */
  readonly #references: readonly string[];
  readonly #simpleNames: ReadonlySet<string>;

  private constructor(
    private readonly before: Printing,
    private readonly after: Printing,
    private readonly path: Pieces,
    private readonly text: Pieces,
  ) {
    const { words, file } = after;
    this.#order = [...words.keys()].sort((a, b) => orderOf(words[a], words[b]));
    this.#references = file.references.filter((name, index) => name === before.file.references[index]);
    this.#simpleNames = new Set(this.#references.map((name) => name.slice(name.lastIndexOf(".") + 1)));
  }

  /** Undefined if the files differ in more than their words. */
  static between(before: Printing, after: Printing): Stencil | undefined {
    const changes = changesOf(before.words, after.words);
    const path = cut(before.file.path, after.file.path, changes);
    const text = path && cut(before.file.text, after.file.text, changes);
    const stencil = text && new Stencil(before, after, path, text);
    return stencil && stencil.#fits(before.words) && stencil.#fits(after.words) ? stencil : undefined;
  }

  /** Undefined if the file must be built for these words. */
  fileWith(words: readonly string[]): JavaFile | undefined {
    if (!this.#fits(words)) return undefined;
    const { role } = this.after.file;
    return { path: filled(this.path, words), text: filled(this.text, words), role, references: this.#references };
  }

  /** Lengths decide where lines break, order sorts the imports, and a name that is taken would be qualified. */
  #fits(words: readonly string[]): boolean {
    const known = this.after.words;
    let previous: number | undefined;
    for (const index of this.#order) {
      const word = words[index] ?? "";
      const hasKnownPlaces = known[index] !== this.before.words[index];
      if (hasKnownPlaces ? word.length !== known[index]?.length || this.#simpleNames.has(word) : word !== known[index])
        return false;
      if (previous !== undefined && orderOf(words[previous], word) !== orderOf(known[previous], known[index]))
        return false;
      previous = index;
    }
    return true;
  }
}

function orderOf(a = "", b = ""): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

function filled(pieces: Pieces, words: readonly string[]): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : (words[piece] ?? "");
  return text;
}

interface Change {
  readonly index: number;
  readonly was: string;
  readonly is: string;
  /** How many characters both start with. */
  readonly common: number;
}

/** The longest first, since `v1` is also a part of the package `org.example.v1`. */
function changesOf(before: readonly string[], after: readonly string[]): Change[] {
  return after
    .map((is, index) => ({ index, was: before[index] ?? "", is, common: firstDifference(is, before[index] ?? "", 0) }))
    .filter(({ was, is }) => was !== is)
    .sort((a, b) => b.is.length - a.is.length);
}

/** Cuts `after` wherever it differs from `before`. Undefined if a difference is not within a whole changed word. */
function cut(before: string, after: string, changes: readonly Change[]): Pieces | undefined {
  if (before.length !== after.length) return undefined;
  const pieces: (string | number)[] = [];
  let end = 0;
  for (let at = firstDifference(before, after, 0); at < after.length; at = firstDifference(before, after, end)) {
    const change = changes.find(
      ({ was, is, common }) =>
        at - common >= end && isWordAt(before, was, at - common) && isWordAt(after, is, at - common),
    );
    if (!change) return undefined;
    pieces.push(after.slice(end, at - change.common), change.index);
    end = at - change.common + change.is.length;
  }
  return [...pieces, after.slice(end)];
}

function firstDifference(a: string, b: string, start: number): number {
  let index = start;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}

function isWordAt(text: string, word: string, start: number): boolean {
  return text.startsWith(word, start) && !/[\w$]/.test(text.charAt(start - 1) + text.charAt(start + word.length));
}
