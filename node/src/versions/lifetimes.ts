import { variantsOf } from "../contract/grammar.ts";
import { child, itemsOf, type Node } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { inapplicableKey, inNoVersion, outsideLifetime } from "../diagnostics/rules/versions.ts";
import { allVariantsOf, type MarkedContract } from "./marked-contract.ts";
import type { VersionedEntry, Marker, VersionMention, VersionRange } from "./marker.ts";
import { writtenKeysIn } from "./migration-keys.ts";
import { enumKeyOf } from "./schemas.ts";

/**
 * For each marked element, the versions in which it and all its parents exist. Only one version of each epoch is
 * listed, and an element that no version reaches has no entry.
 */
export type Lifetimes = Map<Node, number[]>;

/** Warns of markers that put an element in no version, and of keys that apply outside the element's versions. */
export function checkLifetimes(contract: MarkedContract, lifetimes: Lifetimes, diagnostics: Diagnostics): void {
  const { timeline, documents } = contract;
  for (const [element, marker] of contract.markers) {
    const { range } = marker;
    const own = [...timeline.versions.keys()].filter((index) => timeline.covers(range, index));
    const lifetime = lifetimes.get(element) ?? own;
    if (lifetime.length > 0) {
      checkParts(element, marker, lifetime, contract, diagnostics);
      continue;
    }
    const isBackwards = (timeline.indexOf(range.from) ?? 0) > (timeline.indexOf(range.to) ?? Infinity);
    const reason = isBackwards
      ? "`from` is above `to`"
      : own.length === 0
        ? "all its versions are excluded"
        : "what holds it is absent from all its versions";
    diagnostics.report(inNoVersion, range.place, documents.titleOf(element), reason);
  }
}

function checkParts(
  element: Node,
  marker: Marker,
  lifetime: readonly number[],
  contract: MarkedContract,
  diagnostics: Diagnostics,
): void {
  const { timeline, documents } = contract;
  const [first, last] = [timeline.indexOf(marker.range.from) ?? 0, timeline.indexOf(marker.range.to) ?? Infinity];
  const isOutside = (mention: VersionMention | undefined): boolean => {
    const index = timeline.indexOf(mention);
    return index !== undefined && (index < first || index > last);
  };
  const report = (place: VersionMention["place"], part: string, hasEffect: boolean): void => {
    diagnostics.report(outsideLifetime, place, part, documents.titleOf(element), timeline.namesOf(lifetime), hasEffect);
  };
  const checkRange = (range: VersionRange, part: string): void => {
    const hasEffect = lifetime.some((index) => timeline.covers(range, index));
    // A range that only excludes versions is how to say "never", so it gets no warning.
    if (hasEffect ? isOutside(range.from) || isOutside(range.to) : (range.from ?? range.to))
      report(range.place, part, hasEffect);
  };
  const checkChanges = (changes: readonly VersionedEntry<unknown>[], key: string): void => {
    const applied = new Set(changes.length > 0 ? lifetime.map((index) => timeline.latest(changes, index)) : []);
    for (const change of changes) {
      const { since } = change;
      if (timeline.indexOf(since) === undefined || (applied.has(change) && !isOutside(since))) continue;
      report(since.place, `the entry ${since.text} of \`${key}\``, applied.has(change));
    }
  };

  if (marker.required) checkRange(marker.required, "`required`");
  checkChanges(marker.definitions, "definitions");
  checkChanges(marker.renamed, "renamed");
  for (const { value: entry } of marker.definitions) {
    const inner = contract.markers.get(entry);
    for (const { key, node } of writtenKeysIn(inner?.elementKeys, inner?.enumKeys))
      diagnostics.report(
        inapplicableKey,
        node,
        `\`${key}\``,
        "it belongs in the element's own marker, not in `definitions`",
      );
  }
  if (marker.values.size === 0) return;
  const known = enumValuesOf(element, contract);
  for (const [value, range] of marker.values) {
    const part = `\`values.${value}\``;
    if (known.has(value)) checkRange(range, part);
    else
      diagnostics.report(
        inapplicableKey,
        range.place,
        part,
        known.size > 0 ? "the enum has no such value" : "there is no `enum` beside this marker",
      );
  }
}

/**
 * The values that the element's enum has in any version. For an entry of `definitions` without an `enum`, those of the
 * element that it redefines.
 */
function enumValuesOf(element: Node, contract: MarkedContract): Set<string | undefined> {
  const valuesIn = (elements: readonly Node[]): Node[] =>
    allVariantsOf(elements, contract).flatMap((form) => itemsOf(child(form, "enum")));
  const own = valuesIn([element]);
  if (own.length > 0) return new Set(own.map(enumKeyOf));
  const ancestors = contract.documents.parentIndexOf(element).ancestorsOf(element);
  return new Set(valuesIn(ancestors.filter((ancestor) => variantsOf(ancestor).includes(element))).map(enumKeyOf));
}
