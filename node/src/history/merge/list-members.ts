import type { Slot } from "../../contract/grammar.ts";
import { child, entriesOf, itemsOf, type Node, textAt } from "../../contract/node.ts";
import { type ByVersion, mapVersions, type Members, membersByKey } from "./by-version.ts";
import type { ValueNumbering } from "./value-numbering.ts";

/**
 * Decides which items of a list are the same element in different versions. Parameters go by location and name. The
 * members of a `oneOf` are aligned as a diff aligns lines: `[Cat, Dog]` and `[Bird, Cat, Dog]` give three members, of
 * which `Bird` is new.
 */
export function membersOfList(lists: ByVersion, slot: Slot, numbering: ValueNumbering): Members {
  const items = mapVersions(lists, itemsOf);
  const isPositional =
    slot.kind === "securityRequirement" || (slot.kind !== "parameter" && slot.kind !== "other" && !slot.role);
  if (isPositional || [...lists.values()].some((list) => numbering.isIndexed(list))) {
    return membersByKey(mapVersions(items, (all) => new Map(all.map((item, at) => [String(at), item]))));
  }
  if (slot.kind === "parameter") return membersByKey(mapVersions(items, parametersByKey));

  const similarity = (a: Node, b: Node): number =>
    numbering.of(a, slot) === numbering.of(b, slot) ? 10 : resemblance(a, b, slot);
  let rows: Row[] = [];
  for (const [version, all] of items) rows = aligned(rows, all, version, similarity);
  return new Map(rows.map(({ variants }, at) => [String(at), variants]));
}

/** By location and name. A `$ref` goes by its text, since a change of name is marked on the component. */
export function parametersByKey(parameters: readonly Node[]): Map<string, Node> {
  const byKey = new Map<string, Node>();
  for (const parameter of parameters) {
    let key = textAt(parameter, "$ref") ?? `${textAt(parameter, "in") ?? ""} ${textAt(parameter, "name") ?? ""}`;
    while (byKey.has(key)) key += "\n";
    byKey.set(key, parameter);
  }
  return byKey;
}

/** How alike two items are. 0 means that they cannot be variants of one element. */
function resemblance(a: Node, b: Node, { kind }: Slot): number {
  const agree = (key: string): boolean => textAt(a, key) === textAt(b, key);
  if (kind === "other") return Number(agree("url") && agree("name"));
  if (!agree("$ref") || !agree("type")) return 0;
  const [ours, theirs] = [entriesOf(child(a, "properties")), entriesOf(child(b, "properties"))];
  const shared = [...ours.keys()].filter((name) => theirs.has(name)).length;
  return 1 + Number(agree("title")) + (4 * shared) / Math.max(ours.size, theirs.size, 1);
}

interface Row {
  readonly variants: ByVersion;
  readonly newest: Node;
}

/** Adds one version's items to the rows by sequence alignment: it keeps both orders, and maximizes the similarity. */
function aligned(
  rows: readonly Row[],
  items: readonly Node[],
  version: number,
  similarity: (a: Node, b: Node) => number,
): Row[] {
  const width = items.length + 1;
  const best = new Float64Array((rows.length + 1) * width);
  const bestFrom = (row: number, item: number): number => best[row * width + item] ?? 0;
  const ifPaired = (row: number, item: number): number => {
    const [a, b] = [rows[row]?.newest, items[item]];
    const score = a && b ? similarity(a, b) : 0;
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
    const earlier = isPair() ? rows[row++]?.variants : undefined;
    result.push({ variants: new Map(earlier).set(version, newest), newest });
  }
  return [...result, ...rows.slice(row)];
}
