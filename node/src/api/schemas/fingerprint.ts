import type { ListNode, MapNode, Node } from "../../contract/node.ts";
import { type MigrationKeyIndex, writtenKeysIn } from "../../versions/migration-keys.ts";

/**
 * Gives each node a number, the same for nodes with equal content. All versions use one instance, since they share most
 * nodes.
 */
export class Fingerprints {
  readonly #byNode = new Map<Node, number>();
  readonly #byContent: Partial<Record<Node["kind"], Map<string | boolean, number>>> = {};
  #count = 0;

  constructor(private readonly migrationKeys: MigrationKeyIndex) {}

  of(node: Node): number {
    if (node.kind !== "map" && node.kind !== "list")
      return this.#number(node.kind, node.kind === "null" ? "" : node.value);
    let print = this.#byNode.get(node);
    if (print === undefined) this.#byNode.set(node, (print = this.#number(node.kind, this.#contentOf(node))));
    return print;
  }

  #number(kind: Node["kind"], content: string | boolean): number {
    const known = (this.#byContent[kind] ??= new Map<string | boolean, number>());
    let print = known.get(content);
    if (print === undefined) known.set(content, (print = this.#count++));
    return print;
  }

  #contentOf(node: MapNode | ListNode): string {
    if (node.kind === "list") return node.items.map((item) => this.of(item)).join();
    const fields: string[] = [];
    node.entries.forEach((value, key) => {
      // One relative reference means different things in different files.
      const name = this.#number("text", key === "$ref" ? `\0${value.file.path}` : key);
      fields.push(`${name}:${this.of(value)}${this.#keysOf(value)}`);
    });
    return fields.sort().join();
  }

  /** Two inline schemas whose properties or values go different ways in the next version cannot share a model. */
  #keysOf(node: Node): string {
    const { byElement, byEnum, written } = this.migrationKeys;
    if (written.size === 0) return "";
    const ofEnum = byEnum.get(node);
    const keys = writtenKeysIn(byElement.get(node), ofEnum).map((each) => ` ${each.key} ${this.of(each.node)}`);
    const values = [...(ofEnum?.values ?? [])].map(
      ([value, { becomes, before }]) => ` ${this.#number("text", value)}${becomes ? ">" : ""}${before ? "<" : ""}`,
    );
    return [...keys, ...values].join("");
  }
}
