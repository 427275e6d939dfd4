import { variantsOf } from "../contract/grammar.ts";
import { child, itemsOf, type Node } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { inapplicableKey, inNoVersion, outsideLifetime } from "../diagnostics/rules/versions.ts";
import { everyFormOf, type MarkedContract } from "./marked-contract.ts";
import type { Change, Marker, Mention, Span } from "./marker.ts";
import { writtenKeysIn } from "./migration-keys.ts";
import { enumKeyOf } from "./schemas.ts";

/** The versions that hold each marked element, its parents' markers included. Unreached elements are left out.
 * Each epoch is there by one of its versions. */
export type Lifetimes = Map<Node, number[]>;

/** Warns of the markers, and the parts of them, that cannot mean what their writer thought. */
export function checkLifetimes(contract: MarkedContract, lifetimes: Lifetimes, diagnostics: Diagnostics): void {
  const { timeline, documents } = contract;
  for (const [element, marker] of contract.markers) {
    const { span } = marker;
    const own = [...timeline.versions.keys()].filter((index) => timeline.covers(span, index));
    const lifetime = lifetimes.get(element) ?? own;
    if (lifetime.length > 0) {
      checkParts(element, marker, lifetime, contract, diagnostics);
      continue;
    }
    const isBackwards = (timeline.indexOf(span.from) ?? 0) > (timeline.indexOf(span.to) ?? Infinity);
    const reason = isBackwards
      ? "`from` is above `to`"
      : own.length === 0
        ? "all its versions are excluded"
        : "what holds it is absent from all its versions";
    diagnostics.report(inNoVersion, span.place, documents.titleOf(element), reason);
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
  const [first, last] = [timeline.indexOf(marker.span.from) ?? 0, timeline.indexOf(marker.span.to) ?? Infinity];
  const isOutside = (mention: Mention | undefined): boolean => {
    const index = timeline.indexOf(mention);
    return index !== undefined && (index < first || index > last);
  };
  const report = (place: Mention["place"], part: string, hasEffect: boolean): void => {
    diagnostics.report(outsideLifetime, place, part, documents.titleOf(element), timeline.namesOf(lifetime), hasEffect);
  };
  const checkSpan = (span: Span, part: string): void => {
    const hasEffect = lifetime.some((index) => timeline.covers(span, index));
    // Excluding every version is the way to say "never", and has no bound that could be wrong.
    if (hasEffect ? isOutside(span.from) || isOutside(span.to) : (span.from ?? span.to))
      report(span.place, part, hasEffect);
  };
  const checkChanges = (changes: readonly Change<unknown>[], key: string): void => {
    const applied = new Set(changes.length > 0 ? lifetime.map((index) => timeline.latest(changes, index)) : []);
    for (const change of changes) {
      const { since } = change;
      if (timeline.indexOf(since) === undefined || (applied.has(change) && !isOutside(since))) continue;
      report(since.place, `the entry ${since.text} of \`${key}\``, applied.has(change));
    }
  };

  if (marker.required) checkSpan(marker.required, "`required`");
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
  for (const [value, span] of marker.values) {
    const part = `\`values.${value}\``;
    if (known.has(value)) checkSpan(span, part);
    else
      diagnostics.report(
        inapplicableKey,
        span.place,
        part,
        known.size > 0 ? "the enum has no such value" : "there is no `enum` beside this marker",
      );
  }
}

/** In any version. A marker in a definition speaks of the enum of the element that it redefines. */
function enumValuesOf(element: Node, contract: MarkedContract): Set<string | undefined> {
  const valuesIn = (elements: readonly Node[]): Node[] =>
    everyFormOf(elements, contract).flatMap((form) => itemsOf(child(form, "enum")));
  const own = valuesIn([element]);
  if (own.length > 0) return new Set(own.map(enumKeyOf));
  const ancestors = contract.documents.outlineOf(element).ancestorsOf(element);
  return new Set(valuesIn(ancestors.filter((ancestor) => variantsOf(ancestor).includes(element))).map(enumKeyOf));
}
