import { MARKER, METHODS } from "./grammar.ts";
import { type MapNode, type Node, textAt } from "./node.ts";
import type { Pointer } from "./pointer.ts";

const DATA_KEYS = new Set(["example", "examples", "default", "const", "enum"]);

/**
 * Finds the parents and the JSON pointer of any node in one file. Building it walks the file, so it is built on demand.
 */
export class ParentIndex {
  readonly #parents = new Map<Node, readonly [parent: Node, step: string]>();
  /** The schemas that have an `$id` or an anchor. */
  readonly identified: MapNode[] = [];

  constructor(root: Node) {
    this.#visit(root, false, "");
  }

  #visit(node: Node, isData: boolean, key: string): void {
    if (node.kind !== "map" && node.kind !== "list") return;
    if (node.kind === "map" && !isData && (textAt(node, "$id") ?? anchorOf(node)) !== undefined) {
      this.identified.push(node);
    }
    for (const [step, value] of node.kind === "map" ? node.entries : node.items.entries()) {
      if (this.#parents.has(value)) continue;
      const name = String(step);
      this.#parents.set(value, [node, name]);
      this.#visit(value, isData || (DATA_KEYS.has(name) && key !== "properties" && key !== "responses"), name);
    }
  }

  /** The nearest first. */
  ancestorsOf(node: Node): Node[] {
    const parent = this.#parents.get(node)?.[0];
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  /**
   * The node's JSON pointer, without the steps `x-av-versions/definitions/<version>`: a redefined field has the pointer
   * of the field that it replaces.
   */
  pointerTo(node: Node): Pointer {
    const steps = [node, ...this.ancestorsOf(node)].flatMap((each) => this.#parents.get(each)?.[1] ?? []).reverse();
    const isDefinitions = (at: number): boolean => steps[at] === MARKER && steps[at + 1] === "definitions";
    return steps.filter((_, at) => !isDefinitions(at) && !isDefinitions(at - 1) && !isDefinitions(at - 2));
  }
}

export function anchorOf(schema: Node): string | undefined {
  return textAt(schema, "$anchor") ?? textAt(schema, "$dynamicAnchor");
}

/** What people call the element at a pointer: `Parcel.label`, `GET /parcels responses.200`. */
export function titleOf(pointer: Pointer): string {
  const [first, second = "", third = ""] = pointer;
  if (first === "paths" && pointer.length > 1) {
    const isOperation = METHODS.includes(third);
    const route = isOperation ? `${third.toUpperCase()} ${second}` : second;
    return `${route} ${titleOf(pointer.slice(isOperation ? 3 : 2))}`.trimEnd();
  }
  const skipped = first === "components" && pointer.length > 2 ? 2 : first === "definitions" ? 1 : 0;
  const steps = pointer.slice(skipped);
  return steps.filter((step, at) => step !== "properties" || at === steps.length - 1).join(".");
}
