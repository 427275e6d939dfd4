import { posix } from "node:path";
import type { Dialect, Kind } from "../../contract/grammar.ts";
import { child, entriesOf, type Node } from "../../contract/node.ts";
import { type Pointer, pointerText, stepInto } from "../../contract/pointer.ts";
import type { Snapshot, Target } from "../../versions/snapshot.ts";

type Sections = Partial<Record<Kind, Pointer>>;

const SWAGGER_SECTIONS: Sections = { schema: ["definitions"], parameter: ["parameters"], response: ["responses"] };
const SECTIONS: Sections = {
  schema: ["components", "schemas"],
  response: ["components", "responses"],
  parameter: ["components", "parameters"],
  example: ["components", "examples"],
  requestBody: ["components", "requestBodies"],
  header: ["components", "headers"],
  securityScheme: ["components", "securitySchemes"],
  link: ["components", "links"],
  callback: ["components", "callbacks"],
};

export interface NewComponent {
  readonly node: Node;
  readonly kind: Kind;
  readonly section: Pointer;
  readonly name: string;
}

/**
 * Names a component for each element of another file: `pets.yaml#/Pet` becomes `#/components/schemas/Pet`, or `Pet_2`
 * if that name is taken.
 */
export class ComponentRegistry {
  /** The components to add. Copying one may add more. */
  readonly newComponents: NewComponent[] = [];
  /** Components that are only a `$ref` to another file. The target is copied into their place. */
  readonly externalAliases = new Set<Node>();
  /** The original name of each component that had to be renamed, by its new pointer. */
  readonly formerNames = new Map<string, string>();
  readonly #sections: Sections;
  readonly #pointers = new Map<Node, Pointer>();
  readonly #names = new Map<Kind, Set<string>>();

  constructor(snapshot: Snapshot, dialect: Dialect) {
    this.#sections = dialect === "2.0" ? SWAGGER_SECTIONS : SECTIONS;
    for (const [kind, section] of Object.entries(this.#sections) as [Kind, Pointer][]) {
      const components = entriesOf(section.reduce<Node | undefined>(stepInto, snapshot.root));
      this.#names.set(kind, new Set(components.keys()));
      for (const [name, node] of components) this.#pointers.set(node, [...section, name]);
      for (const [name, node] of components) this.#registerAlias(node, [...section, name], snapshot);
    }
  }

  /** The pointer to the target's component. Nothing for a kind without a section in `components`, which is inlined. */
  of(target: Target, kind: Kind): Pointer | undefined {
    const known = this.#pointers.get(target.node);
    if (known) return known;
    const section = this.#sections[kind];
    const taken = this.#names.get(kind);
    if (!section || !taken) return undefined;
    const former = nameOf(target);
    const wanted = former.replace(/[^\w.-]+/g, "_") || "_";
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
    taken.add(name);
    const pointer = [...section, name];
    if (name !== former) this.formerNames.set(pointerText(pointer), former);
    this.#pointers.set(target.node, pointer);
    this.newComponents.push({ node: target.node, kind, section, name });
    return pointer;
  }

  #registerAlias(component: Node, pointer: Pointer, snapshot: Snapshot): void {
    const reference = child(component, "$ref");
    const target = reference?.kind === "text" && entriesOf(component).size === 1 && snapshot.follow(reference);
    if (!target || target.file === snapshot.root.file || this.#pointers.has(target.node)) return;
    this.#pointers.set(target.node, pointer);
    this.externalAliases.add(component);
  }
}

function nameOf({ file, pointer }: Target): string {
  return pointer.at(-1) ?? posix.parse(file.path.replaceAll("\\", "/")).name;
}
