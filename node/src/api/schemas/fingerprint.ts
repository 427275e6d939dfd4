import type { Node } from "../../contract/node.ts";

/** Numbers nodes so that equal ones get one number. Versions share the work, as they share the nodes. */
export class Fingerprints {
  readonly #byNode = new WeakMap<Node, number>();
  readonly #byContent = new Map<string, number>();

  of(node: Node): number {
    let print = this.#byNode.get(node);
    if (print === undefined) {
      const content = this.#contentOf(node);
      print = this.#byContent.get(content) ?? this.#byContent.size;
      this.#byContent.set(content, print);
      this.#byNode.set(node, print);
    }
    return print;
  }

  #contentOf(node: Node): string {
    switch (node.kind) {
      case "map": {
        const fields: string[] = [];
        for (const [key, value] of node.entries) {
          // One relative reference means different things in different files.
          fields.push(`${key.length}:${key}${this.of(value)}${key === "$ref" ? value.file.path : ""}`);
        }
        return `{${fields.sort().join()}`;
      }
      case "list":
        return `[${node.items.map((item) => this.of(item)).join()}`;
      case "null":
        return "null";
      default:
        return `${node.kind}${node.value}`;
    }
  }
}
