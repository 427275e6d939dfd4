import { unicodePattern } from "./letters.ts";

const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);

export function isKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

const identifier = unicodePattern(String.raw`^[\p{L}_$][\p{L}\p{Nd}\p{Mn}\p{Mc}_$]*$`);
const letterFirst = unicodePattern(String.raw`^[\p{L}]`);

export function startsWithLetter(name: string): boolean {
  return letterFirst(name).test(name);
}

export function isIdentifier(name: string): boolean {
  return identifier(name).test(name) && !isKeyword(name);
}

export function upperFirst(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function lowerFirst(word: string): string {
  return word.charAt(0).toLowerCase() + word.slice(1);
}

/**
 * For a name that becomes a file's name, which must work on any disk and in any locale: `é` gives `e`, `ж` gives
 * `U436`.
 */
export function asciiOnly(name: string): string {
  if (/^[ -~]*$/.test(name)) return name;
  return name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/gu, (letter) =>
      /[\p{L}\p{N}]/u.test(letter) ? `U${(letter.codePointAt(0) ?? 0).toString(16).toUpperCase()}` : "",
    );
}

/** A file's name may have 255 bytes, and a nested class's has two class names: `Outer$Inner.class`. */
const MAX_CLASS_NAME = 100;

/** Replaces the middle of an overlong class name by a hash, so that different names stay different. */
export function shortenedForFile(name: string): string {
  if (name.length <= MAX_CLASS_NAME) return name;
  let digest = 0;
  for (let index = 0; index < name.length; index++) digest = (Math.imul(digest, 31) + name.charCodeAt(index)) >>> 0;
  return `${name.slice(0, 45)}_${digest.toString(36)}_${name.slice(-45)}`;
}

/** Hands out names that no earlier one in the scope has. */
export class NameScope {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /**
   * Tries `candidate(0)`, `candidate(1)` and so on, and takes the first whose `keys` are all free. Those are then
   * taken.
   */
  claim<Name>(candidate: (attempt: number) => Name, keys: (name: Name) => readonly string[]): Name {
    for (let attempt = 0; ; attempt++) {
      const name = candidate(attempt);
      const wanted = keys(name);
      if (wanted.some((key) => this.#taken.has(key))) continue;
      this.reserve(wanted);
      return name;
    }
  }

  /** Takes `name` if it is free, else `name2`, `name3` and so on. */
  numbered(name: string, separator = ""): string {
    let free = name;
    for (let attempt = 1; this.#taken.has(free); attempt++) free = withNumber(name + separator, attempt);
    this.#taken.add(free);
    return free;
  }

  /** Like `numbered`, but `Pet` and `PET` count as one name: their files would be one on a disk that ignores case. */
  numberedClass(name: string): string {
    return this.claim(
      (attempt) => withNumber(name, attempt),
      (each) => [each.toLowerCase()],
    );
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  reserve(keys: readonly string[]): void {
    for (const key of keys) this.#taken.add(key);
  }

  copy(): NameScope {
    return new NameScope(this.#taken);
  }
}

export function withNumber(name: string, attempt: number): string {
  return attempt === 0 ? name : `${name}${attempt + 1}`;
}
