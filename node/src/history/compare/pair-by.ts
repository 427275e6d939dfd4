export type Side = "before" | "after";

/**
 * One element on both sides of a comparison. A side is missing where the element was added or removed. Through
 * `becomes`, several pairs may share one `after`.
 */
export interface Pair<T> {
  readonly before: T | undefined;
  readonly after: T | undefined;
}

/** Elements with equal keys pair. One for which this gives `undefined` is left for the next key. */
export type Key<T> = (element: T, side: Side) => string | undefined;

/**
 * Pairs by the first key, then what is left by the second, and so on. The result has the order of `before`, followed by
 * what was added. With the keys operationId and route:
 *
 *     before: trashDoc DELETE /docs                         trashDoc pairs with trashDoc, by its id
 *     after:  purgeDoc DELETE /docs, trashDoc POST /trash   purgeDoc was added, since its route's partner is taken
 */
export function pairBy<T>(before: readonly T[], after: readonly T[], ...keys: Key<T>[]): Pair<T>[] {
  let paired = keys[0] ? commonPrefixLength(before, after, keys[0]) : 0;
  const pairs = before.map((element, index) => ({ before: element, after: index < paired ? after[index] : undefined }));
  let unpaired = after.slice(paired);
  for (const key of keys) {
    if (unpaired.length === 0 || paired === before.length) break;
    const waiting = new Map<string | undefined, number[]>();
    unpaired.forEach((element, index) => {
      const name = key(element, "after");
      if (name !== undefined && !waiting.get(name)?.push(index)) waiting.set(name, [index]);
    });
    const taken = new Set<number>();
    for (const pair of pairs) {
      const found = pair.after === undefined ? waiting.get(key(pair.before, "before"))?.shift() : undefined;
      if (found === undefined) continue;
      pair.after = unpaired[found];
      taken.add(found);
    }
    paired += taken.size;
    unpaired = unpaired.filter((_, index) => !taken.has(index));
  }
  if (unpaired.length === 0) return pairs;
  return [...pairs, ...unpaired.map((element) => ({ before: undefined, after: element }))];
}

/** Two versions of a list mostly start alike, and those elements pair without a search. */
function commonPrefixLength<T>(before: readonly T[], after: readonly T[], key: Key<T>): number {
  const end = before.findIndex((element, index) => {
    const other = after[index];
    const name = other === undefined ? undefined : key(other, "after");
    return name === undefined || name !== key(element, "before");
  });
  return end < 0 ? before.length : end;
}

/** Pairs two lists by position, if they have the same length and `matches` holds at each. */
export function pairInOrder<T>(
  before: readonly T[],
  after: readonly T[],
  matches: (before: T, after: T) => boolean,
): Pair<T>[] | undefined {
  if (before.length !== after.length) return undefined;
  const pairs = before.map((element, index) => ({ before: element, after: after[index] }));
  return pairs.every((pair) => pair.after !== undefined && matches(pair.before, pair.after)) ? pairs : undefined;
}

/** Pairs each element that has a successor with it, and leaves the others to `pairRest`. */
export function pairWithSuccessors<T>(
  before: readonly T[],
  successorOf: (element: T) => T | undefined,
  pairRest: (rest: readonly T[], successors: ReadonlySet<T | undefined>) => Pair<T>[],
): Pair<T>[] {
  const successors = before.map(successorOf);
  const claimed = new Set(successors.filter((each) => each !== undefined));
  if (claimed.size === 0) return pairRest(before, claimed);
  const rest = before.filter((_, index) => !successors[index]);
  const pairs = pairRest(rest, claimed);
  const partners = new Map(pairs.map((pair) => [pair.before, pair.after]));
  return [
    ...before.map((element, index) => ({ before: element, after: successors[index] ?? partners.get(element) })),
    ...pairs.filter((pair) => !pair.before && !(pair.after && claimed.has(pair.after))),
  ];
}

/**
 * Parts each element for which `isOver` holds from its partner, which is then a new element that only looks like it.
 */
export function unpairWhere<T>(pairs: Pair<T>[], isOver: (before: T, after: T) => boolean): Pair<T>[] {
  const parted = pairs.filter(({ before, after }) => before && after && isOver(before, after));
  if (parted.length === 0) return pairs;
  return [
    ...pairs.map((pair) => (parted.includes(pair) ? { before: pair.before, after: undefined } : pair)),
    ...parted.map(({ after }) => ({ before: undefined, after })),
  ];
}
