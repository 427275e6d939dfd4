import type { Node } from "../../contract/node.ts";

/** The variants of one element: its node in each version that has it, by the version's index, oldest first. */
export type ByVersion<Variant = Node> = ReadonlyMap<number, Variant>;

/** Indexes of versions, oldest first. */
export type Lifetime = readonly number[];

/** The members of a list or a map across all versions, by a key such as a property's name. */
export type Members = ReadonlyMap<string, ByVersion>;

export function lifetimeOf(variants: ByVersion<unknown>): Lifetime {
  return [...variants.keys()];
}

export function firstOf<Variant>(variants: ByVersion<Variant>): Variant {
  for (const variant of variants.values()) return variant;
  throw new Error("an element is in no version");
}

/** Leaves out the versions for which `pick` gives nothing. */
export function mapVersions<From, To>(
  variants: ByVersion<From>,
  pick: (variant: From, version: number) => To | undefined,
): ByVersion<To> {
  const result = new Map<number, To>();
  for (const [version, variant] of variants) {
    const value = pick(variant, version);
    if (value !== undefined) result.set(version, value);
  }
  return result;
}

export function groupVersions<Variant>(
  variants: ByVersion<Variant>,
  keyOf: (variant: Variant, version: number) => unknown,
): ByVersion<Variant>[] {
  const groups = new Map<unknown, Map<number, Variant>>();
  for (const [version, variant] of variants) {
    const key = keyOf(variant, version);
    groups.set(key, (groups.get(key) ?? new Map<number, Variant>()).set(version, variant));
  }
  return [...groups.values()];
}

/** Joins the entries of all versions, keeping their order: `a, c` and `a, b, c` give `a, b, c`. */
export function membersByKey(versions: ByVersion<ReadonlyMap<string, Node>>): Members {
  const members = new Map<string, Map<number, Node>>();
  const successors = new Map<string | undefined, string | undefined>();
  for (const [version, entries] of versions) {
    let previous: string | undefined;
    for (const [key, value] of entries) {
      if (!members.has(key)) successors.set(key, successors.get(previous)).set(previous, key);
      members.set(key, (members.get(key) ?? new Map<number, Node>()).set(version, value));
      previous = key;
    }
  }
  const ordered = new Map<string, ByVersion>();
  for (let key = successors.get(undefined); key !== undefined; key = successors.get(key)) {
    ordered.set(key, members.get(key) ?? new Map<number, Node>());
  }
  return ordered;
}
