import type { Slot } from "../../contract/grammar.ts";
import { child, entriesOf, itemsOf, type Node, textAt } from "../../contract/node.ts";
import { type Forms, picked, type Rows, rowsByKey } from "./forms.ts";
import type { Meanings } from "./meaning.ts";

/** Says which items of a list are one element in different versions. */
export function rowsOfList(lists: Forms, slot: Slot, meanings: Meanings): Rows {
  const items = picked(lists, itemsOf);
  const isPositional =
    slot.kind === "securityRequirement" || (slot.kind !== "parameter" && slot.kind !== "other" && !slot.role);
  if (isPositional || [...lists.values()].some((list) => meanings.isIndexed(list))) {
    return rowsByKey(picked(items, (all) => new Map(all.map((item, at) => [String(at), item]))));
  }
  if (slot.kind === "parameter") return rowsByKey(picked(items, parametersByKey));

  const likeness = (a: Node, b: Node): number =>
    meanings.of(a, slot) === meanings.of(b, slot) ? 10 : resemblance(a, b, slot);
  let rows: Row[] = [];
  for (const [version, all] of items) rows = aligned(rows, all, version, likeness);
  return new Map(rows.map(({ forms }, at) => [String(at), forms]));
}

/** A shared parameter is known by its `$ref`: what it is called is its component's business. */
export function parametersByKey(parameters: readonly Node[]): Map<string, Node> {
  const byKey = new Map<string, Node>();
  for (const parameter of parameters) {
    let key = textAt(parameter, "$ref") ?? `${textAt(parameter, "in") ?? ""} ${textAt(parameter, "name") ?? ""}`;
    while (byKey.has(key)) key += "\n";
    byKey.set(key, parameter);
  }
  return byKey;
}

/** Above 0 if one can pass for a later form of the other. */
function resemblance(a: Node, b: Node, { kind }: Slot): number {
  const agree = (key: string): boolean => textAt(a, key) === textAt(b, key);
  if (kind === "other") return Number(agree("url") && agree("name"));
  if (!agree("$ref") || !agree("type")) return 0;
  const [ours, theirs] = [entriesOf(child(a, "properties")), entriesOf(child(b, "properties"))];
  const shared = [...ours.keys()].filter((name) => theirs.has(name)).length;
  return 1 + Number(agree("title")) + (4 * shared) / Math.max(ours.size, theirs.size, 1);
}

interface Row {
  readonly forms: Forms;
  readonly newest: Node;
}

/** Adds one version's items to the rows, keeping the order of both and pairing them for the greatest likeness. */
function aligned(
  rows: readonly Row[],
  items: readonly Node[],
  version: number,
  likeness: (a: Node, b: Node) => number,
): Row[] {
  const width = items.length + 1;
  const best = new Float64Array((rows.length + 1) * width);
  const bestFrom = (row: number, item: number): number => best[row * width + item] ?? 0;
  const ifPaired = (row: number, item: number): number => {
    const [a, b] = [rows[row]?.newest, items[item]];
    const score = a && b ? likeness(a, b) : 0;
    return score > 0 ? score + bestFrom(row + 1, item + 1) : -1;
  };
  for (let row = rows.length - 1; row >= 0; row--) {
    for (let item = items.length - 1; item >= 0; item--) {
      best[row * width + item] = Math.max(ifPaired(row, item), bestFrom(row + 1, item), bestFrom(row, item + 1));
    }
  }

  const result: Row[] = [];
  let row = 0;
  for (const [item, newest] of items.entries()) {
    const isPair = (): boolean => ifPaired(row, item) === bestFrom(row, item);
    const start = row;
    while (row < rows.length && !isPair() && bestFrom(row + 1, item) === bestFrom(row, item)) row++;
    result.push(...rows.slice(start, row));
    const earlier = isPair() ? rows[row++]?.forms : undefined;
    result.push({ forms: new Map(earlier).set(version, newest), newest });
  }
  return [...result, ...rows.slice(row)];
}
