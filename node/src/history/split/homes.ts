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

export interface Newcomer {
  readonly node: Node;
  readonly kind: Kind;
  readonly section: Pointer;
  readonly name: string;
}

/** Gives each element that is brought into the document one place among its components. */
export class Homes {
  /** Those that need a new component. It grows while they are copied. */
  readonly newcomers: Newcomer[] = [];
  /** Components that are only a `$ref` to another file, which is written out in their place. */
  readonly hosts = new Set<Node>();
  /** By the pointer to a new component: the name that it was known by, where it could not keep that. */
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
      for (const [name, node] of components) this.#offer(node, [...section, name], snapshot);
    }
  }

  /** Nothing for a kind that has no components, which has to be written out where it is used. */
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
    this.newcomers.push({ node: target.node, kind, section, name });
    return pointer;
  }

  #offer(component: Node, pointer: Pointer, snapshot: Snapshot): void {
    const reference = child(component, "$ref");
    const target = reference?.kind === "text" && entriesOf(component).size === 1 && snapshot.follow(reference);
    if (!target || target.file === snapshot.root.file || this.#pointers.has(target.node)) return;
    this.#pointers.set(target.node, pointer);
    this.hosts.add(component);
  }
}

function nameOf({ file, pointer }: Target): string {
  return pointer.at(-1) ?? posix.parse(file.path.replaceAll("\\", "/")).name;
}
