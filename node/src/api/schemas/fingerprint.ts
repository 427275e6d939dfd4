import type { ListNode, MapNode, Node } from "../../contract/node.ts";
import { type MigrationKeyIndex, writtenKeysIn } from "../../versions/migration-keys.ts";

interface Container {
  readonly content: readonly number[];
  readonly print: number;
  /** Another with the same hash. */
  readonly next: Container | undefined;
}

/**
 * Gives each node a number, the same for nodes with equal content. All versions use one instance, since they share most
 * nodes.
 */
export class Fingerprints {
  readonly #byNode = new Map<Node, number>();
  readonly #scalars: Partial<Record<Node["kind"], Map<string | boolean, number>>> = {};
  /** The maps and lists that were seen first with their content, by a hash of it. */
  readonly #containers = new Map<number, Container>();
  #count = 0;

  constructor(private readonly migrationKeys: MigrationKeyIndex) {}

  of(node: Node): number {
    if (node.kind !== "map" && node.kind !== "list")
      return this.#number(node.kind, node.kind === "null" ? "" : node.value);
    let print = this.#byNode.get(node);
    if (print === undefined) this.#byNode.set(node, (print = this.#numberOfContainer(this.#contentOf(node))));
    return print;
  }

  #number(kind: Node["kind"], content: string | boolean): number {
    const known = (this.#scalars[kind] ??= new Map<string | boolean, number>());
    let print = known.get(content);
    if (print === undefined) known.set(content, (print = this.#count++));
    return print;
  }

  #numberOfContainer(content: readonly number[]): number {
    let hash = 0;
    for (const each of content) hash = (Math.imul(hash, 1_000_003) + each) & 0x3fff_ffff;
    const first = this.#containers.get(hash);
    for (let known = first; known; known = known.next)
      if (known.content.length === content.length && known.content.every((each, index) => each === content[index]))
        return known.print;
    this.#containers.set(hash, { content, print: this.#count, next: first });
    return this.#count++;
  }

  /** A list's items after a -1, or each key of a map followed by its value. The keys are sorted by their numbers. */
  #contentOf(node: MapNode | ListNode): number[] {
    if (node.kind === "list") return [-1].concat(node.items.map((item) => this.of(item)));
    const content: number[] = [];
    node.entries.forEach((value, key) => {
      // One relative reference means different things in different files.
      const name = this.#number("text", (key === "$ref" ? `\0${value.file.path}` : key) + this.#keysOf(value));
      const print = this.of(value);
      let at = content.length;
      while (at > 0 && (content[at - 2] ?? 0) > name) at -= 2;
      if (at === content.length) content.push(name, print);
      else content.splice(at, 0, name, print);
    });
    return content;
  }

  /** Two inline schemas whose properties or values go different ways in the next version cannot share a model. */
  #keysOf(node: Node): string {
    const { byElement, byEnum, written } = this.migrationKeys;
    if (written.size === 0) return "";
    const ofEnum = byEnum.get(node);
    const keys = writtenKeysIn(byElement.get(node), ofEnum).map((each) => `\0${each.key} ${this.of(each.node)}`);
    const values = [...(ofEnum?.values ?? [])].map(
      ([value, { becomes, before }]) => `\0${this.#number("text", value)}${becomes ? ">" : ""}${before ? "<" : ""}`,
    );
    return [...keys, ...values].join("");
  }
}
