import type { Api } from "../../../api/api.ts";
import type { Pair } from "../../../history/compare/pairs.ts";
import type { Direction, Step } from "./step.ts";

/**
 * The target for each source of a comparison's pairs. With `becomes`, several older schemas may have one successor.
 * On the way down, that goes to its namesake if there is one, and otherwise to the first.
 */
export function partnersOf<Element>(
  direction: Direction,
  pairs: readonly Pair<Element>[],
  nameOf: (element: Element) => string | undefined,
): Map<Element, Element> {
  const partners = new Map<Element, Element>();
  for (const [source, target] of direction.sourceFirst(pairs)) {
    if (source && target && (!partners.has(source) || nameOf(source) === nameOf(target))) partners.set(source, target);
  }
  return partners;
}

/** The versions between the two of a step, oldest first. */
export function skippedApisOf({ skipped }: Step): Api[] {
  return skipped.slice(1).map(({ older }) => older.api);
}
