import { type Dialect, type Slot, slotOf } from "../../contract/grammar.ts";
import { jsonText } from "../../contract/json-text.ts";
import { stepsOf } from "../../contract/linker.ts";
import { entriesOf, itemsOf, type MapNode, type Node } from "../../contract/node.ts";
import { percentDecoded, stepInto } from "../../contract/pointer.ts";

/**
 * Gives two nodes the same number if they are equivalent, so that comparing subtrees is comparing numbers. The order of
 * keys, `required`, `parameters` and `enum` does not count: `{ enum: [a, b] }` and `{ enum: [b, a] }` get one number.
 * In data, such as an example, the order of every list counts.
 */
export class ValueNumbering {
  readonly #numbers = new Map<string, number>();
  readonly #ofElements = new Map<Node, number>();
  readonly #ofData = new Map<Node, number>();
  readonly #indexed = new Set<Node>();

  constructor(
    readonly dialect: Dialect,
    roots: readonly Node[],
  ) {
    for (const root of roots) this.add(root);
  }

  /** A document has to be added before any of its nodes is asked about. */
  add(root: Node): void {
    this.#noteIndexedLists(root, root);
  }

  /** Whether a pointer names an item of this list by its position, so that no item may move. */
  isIndexed(list: Node): boolean {
    return this.#indexed.has(list);
  }

  isUnordered(element: MapNode, slot: Slot, key: string): boolean {
    const list = element.entries.get(key);
    if (slot.each || list?.kind !== "list" || this.isIndexed(list)) return false;
    if (key === "parameters") return slot.kind === "operation" || slot.kind === "pathItem";
    if (key === "required") return slot.kind === "schema";
    if (key !== "enum" || !["schema", "parameter", "header"].includes(slot.kind)) return false;
    // An extension such as `x-enum-varnames` speaks of the values by their position.
    return ![...element.entries].some(([name, value]) => /^x-.*enum/i.test(name) && value.kind === "list");
  }

  of(node: Node, slot: Slot | undefined): number {
    if (node.kind === "text") return this.#numberFor(`"${node.value}`);
    if (node.kind !== "map" && node.kind !== "list") return this.#numberFor(jsonText(node));
    const known = slot ? this.#ofElements : this.#ofData;
    let number = known.get(node);
    if (number === undefined) {
      const parts =
        node.kind === "list"
          ? node.items.map((item) => this.of(item, slot))
          : Array.from(node.entries.keys(), (key) => `${this.#numberFor(key)}:${this.ofField(node, slot, key)}`).sort();
      known.set(node, (number = this.#numberFor(`${node.kind} ${parts.join()}`)));
    }
    return number;
  }

  /** -1 for a field that is not there. */
  ofField(element: MapNode, slot: Slot | undefined, key: string): number {
    const value = element.entries.get(key);
    if (!value) return -1;
    const inner = slot && slotOf(slot, key, this.dialect);
    if (!slot || !this.isUnordered(element, slot, key)) return this.of(value, inner);
    const members = itemsOf(value).map((item) => this.of(item, inner));
    return this.#numberFor(`set ${members.sort().join()}`);
  }

  #numberFor(text: string): number {
    const number = this.#numbers.get(text) ?? this.#numbers.size;
    this.#numbers.set(text, number);
    return number;
  }

  #noteIndexedLists(node: Node, root: Node): void {
    if (node.kind === "text" && node.value.startsWith("#/") && /\/\d+(\/|$)/.test(node.value)) {
      let reached: Node | undefined = root;
      for (const step of stepsOf(node.value)) {
        if (reached?.kind === "list") this.#indexed.add(reached);
        reached = stepInto(reached, percentDecoded(step));
      }
    }
    for (const each of node.kind === "list" ? node.items : entriesOf(node).values()) this.#noteIndexedLists(each, root);
  }
}
