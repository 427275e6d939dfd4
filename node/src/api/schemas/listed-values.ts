import { jsonText } from "../../contract/json-text.ts";
import { itemsOf, type MapNode, type Node, textOf } from "../../contract/node.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { disjointEnums, widenedEnum } from "../../diagnostics/rules/api.ts";
import { plainDecimalOf } from "../decimals.ts";
import type { Part } from "./parts.ts";

const NONE: readonly Node[] = [];

/** The values that every part's `const` or `enum` allows, in the order of the last part. Empty if no part lists any. */
export function listedValuesOf(parts: readonly Part[], diagnostics?: Diagnostics): readonly Node[] {
  let allowed = NONE;
  for (const { node } of parts) {
    const own = valuesIn(node);
    if (own.length > 0) allowed = allowed.length > 0 ? narrowed(allowed, own, diagnostics) : own;
  }
  return allowed;
}

/**
 * Each value's entry in a list such as `x-enum-varnames`. That list follows the order of the `enum` beside it, so the
 * labels are matched by value where a later part narrows the enum.
 */
export function labelsOf(values: readonly Node[], parts: readonly Part[], key: string): readonly (Node | undefined)[] {
  if (parts.length === 1) return itemsOf(parts[0]?.node.entries.get(key));
  const labels = new Map<string, Node>();
  parts.forEach(({ node }, index) => {
    const written = itemsOf(node.entries.get(key));
    if (written.length === 0) return;
    const labelled = [valuesIn(node), listedValuesOf(parts.slice(0, index))].find(({ length }) => length > 0) ?? values;
    // Backwards, since the first of two equal values counts.
    for (const [at, value] of [...labelled.entries()].reverse()) {
      const label = written[at];
      if (label && textOf(label)) labels.set(identityOf(value), label);
    }
  });
  return labels.size === 0 ? NONE : values.map((value) => labels.get(identityOf(value)));
}

function valuesIn({ entries }: MapNode): readonly Node[] {
  const constant = entries.get("const");
  return constant ? [constant] : itemsOf(entries.get("enum"));
}

function narrowed(earlier: readonly Node[], later: readonly Node[], diagnostics?: Diagnostics): readonly Node[] {
  const [before, now] = [earlier.filter(isGiven), later.filter(isGiven)];
  const [first] = now;
  if (!first || before.length === 0) return later;
  const isAllowed = oneOf(before);
  if (!now.some(isAllowed)) {
    diagnostics?.report(disjointEnums, first);
    return later;
  }
  // A value that the earlier enum lacks is never valid. Its writer probably expected the later enum to replace the
  // earlier.
  const added = now.find((value) => !isAllowed(value));
  if (added) diagnostics?.report(widenedEnum, added, jsonText(added));
  return later.filter((value) => !isGiven(value) || isAllowed(value));
}

/** Null is left out here, since `nullable` is worked out separately. */
function isGiven({ kind }: Node): boolean {
  return kind !== "null";
}

/** Tests whether a value is among these. `1.0`, `1` and `"1.0"` count as equal. */
function oneOf(values: readonly Node[]): (value: Node) => boolean {
  const [identities, texts] = [new Set(values.map(identityOf)), new Set(values.map(textOf))];
  return (value) => identities.has(identityOf(value)) || (textOf(value) !== undefined && texts.has(textOf(value)));
}

function identityOf(value: Node): string {
  const decimal = value.kind === "number" ? plainDecimalOf(value) : undefined;
  if (decimal?.includes(".")) return decimal.replace(/\.?0*$/, "");
  return decimal ?? textOf(value) ?? jsonText(value);
}
