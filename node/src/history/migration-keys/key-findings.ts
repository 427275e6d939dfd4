import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import type { Place } from "../../diagnostics/place.ts";
import { inapplicableKey, unknownTarget } from "../../diagnostics/rules/versions.ts";
import type { WrittenKey } from "../../versions/migration-keys.ts";

/** One `becomes`, `before` or `fallback` on the API model. */
export interface Key {
  readonly place: Place;
}

/** A name in a key that a version lacks. */
export interface Miss {
  readonly name: string;
  /** What it should have been: "a property of Address". */
  readonly expected: string;
  readonly version: string;
  readonly candidates: readonly string[];
}

const WHY_IDLE: Readonly<Record<WrittenKey["key"], string>> = {
  becomes:
    "it belongs on something that ends before the newest version, inside an operation or a schema that lives on or has a successor",
  before:
    "it belongs on something that is new, becomes required or gains a default, inside an operation or a schema that an older version has; on an operation it names a version that has a predecessor",
  fallback: "it belongs beside the `enum` of a string or a number, and not beside a `$ref` to one or on a list",
};

/**
 * What each key comes to over all pairs of neighbouring versions. A key on a shared element is met in many places, and
 * is a mistake only if it works in none. Where it does not work, the bridges name the difference as if it were not
 * there.
 */
export class KeyFindings {
  readonly #working = new Set<Place>();
  readonly #misses = new Map<Place, Miss>();

  constructor(readonly diagnostics: Diagnostics) {}

  works({ place }: Key): void {
    this.#working.add(place);
  }

  misses({ place }: Key, miss: Miss): void {
    this.#misses.set(place, miss);
  }

  /** For a key that takes a name: it works if that was found, or if it says `null`. */
  looksFor(key: Key, name: string | undefined, isFound: boolean, among: Omit<Miss, "name">): void {
    if (name === undefined || isFound) this.works(key);
    else this.misses(key, { name, ...among });
  }

  report(written: Iterable<WrittenKey>): void {
    // After an error, such as a misspelled `to`, a key may only seem to have no effect.
    const isContractSound = !this.diagnostics.hasErrors;
    for (const { key, node } of written) {
      if (this.#working.has(node)) continue;
      const miss = this.#misses.get(node);
      if (!miss) {
        if (isContractSound) this.diagnostics.report(inapplicableKey, node, `\`${key}\``, WHY_IDLE[key]);
        continue;
      }
      const { name, expected, version, candidates } = miss;
      this.diagnostics.report(unknownTarget, node, key, name, expected, version, nearest(name, candidates), candidates);
    }
  }
}
