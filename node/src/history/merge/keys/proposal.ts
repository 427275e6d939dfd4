import type { Node } from "../../../contract/node.ts";
import type { Place } from "../../../diagnostics/place.ts";

/** A `becomes`, `before` or `fallback` that the merged contract could have. */
export interface Proposal {
  /** Of the element whose marker takes it. */
  readonly place: Place;
  readonly key: "becomes" | "before" | "fallback";
  /** Set where the key goes under `values`. */
  readonly enumValue?: string;
  /** A name, the steps of a path, or data. Absent where only the API's owners can choose it. */
  readonly value: string | readonly string[] | Node | null | undefined;
  /** A sure one is written, and any other is suggested. */
  readonly isSure: boolean;
  /** What differs between the versions: "response 400 may have become 422 in version 2". */
  readonly reason: string;
}

/** A name without what tells `zip_code` from `zipCode`, or `X-Total` from `Total`. */
export const looseName = (name: string): string => name.toLowerCase().replace(/^x-|[-_./ ]/g, "");

/** Pairs each element that ends with the one new element that has the same clue, where no other has it too. */
export function uniqueMatches<Old, New>(
  ended: readonly Old[],
  added: readonly New[],
  clueOfOld: (element: Old) => string | undefined,
  clueOfNew: (element: New) => string | undefined,
): Map<Old, New> {
  const [olds, news] = [groupBy(ended, clueOfOld), groupBy(added, clueOfNew)];
  const matches = new Map<Old, New>();
  for (const [clue, [old, ...otherOlds]] of olds) {
    const [successor, ...otherNews] = news.get(clue) ?? [];
    if (old && successor && otherOlds.length + otherNews.length === 0) matches.set(old, successor);
  }
  return matches;
}

function groupBy<T>(elements: readonly T[], clueOf: (element: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const element of elements) {
    const clue = clueOf(element);
    if (clue !== undefined && !groups.get(clue)?.push(element)) groups.set(clue, [element]);
  }
  return groups;
}

interface MayEnd {
  readonly becomes?: unknown;
}

/** The elements that end without a `becomes`, and those that are new. */
export function unpaired<T extends MayEnd>(
  pairs: readonly { readonly before: T | undefined; readonly after: T | undefined }[],
): [ended: T[], added: T[]] {
  return [
    pairs.flatMap(({ before, after }) => (before && !after && !before.becomes ? before : [])),
    pairs.flatMap(({ before, after }) => (!before && after ? after : [])),
  ];
}
