import { printAnnotation } from "./annotations.ts";
import { type JavaType, qualifiedName } from "./types.ts";

/** Java from one file, with the names that its types had there. */
export interface Fragment<Printed> {
  readonly printed: Printed;
  readonly names: ReadonlyMap<JavaType, string>;
}

/** Prints the types of one file, each by the shortest name that means it, and gathers the imports that takes. */
export class Imports {
  /** The package that each simple name has come to mean. */
  readonly #packages = new Map<string, string>();
  #usesDeprecated = false;
  #inBody = true;
  #noted: Map<JavaType, string> | undefined;

  constructor(readonly self: JavaType) {
    this.#packages.set(self.name, self.package);
  }

  /** Keeps simple names from being imported: they mean a nested type or a field here. */
  reserve(names: Iterable<string>): void {
    for (const name of names) this.#packages.set(name, "");
  }

  type(type: JavaType): string {
    const name = this.name(type);
    const typeArguments =
      type.arguments.length > 0 ? `<${type.arguments.map((each) => this.type(each)).join(", ")}>` : "";
    if (!type.annotations) return type.array ? `${name}${typeArguments}[]` : name + typeArguments;
    const annotations = type.annotations.map((each) => printAnnotation(each, this)).join(" ");
    if (type.array) return `${name}${typeArguments} ${annotations} []`;
    // An annotation on a type goes right before its simple name.
    const last = name.lastIndexOf(".") + 1;
    return `${name.slice(0, last)}${annotations} ${name.slice(last)}${typeArguments}`;
  }

  /** The class alone, as it stands in an expression. */
  name(type: JavaType): string {
    const name = this.#nameOf(type);
    this.#noted?.set(type, name);
    return name;
  }

  fragment<Printed>(print: () => Printed): Fragment<Printed> {
    const names = (this.#noted = new Map<JavaType, string>());
    const printed = print();
    this.#noted = undefined;
    return { printed, names };
  }

  /** Imports what another file's fragment needs, and says whether it means the same here. */
  adopts({ names }: Fragment<unknown>): boolean {
    for (const [type, name] of names) if (this.name(type) !== name) return false;
    return true;
  }

  #nameOf(type: JavaType): string {
    if (!type.package) return type.name;
    const dot = type.name.indexOf(".");
    const outermost = dot < 0 ? type.name : type.name.slice(0, dot);
    if (outermost === this.self.name && type.package === this.self.package)
      return this.#inBody ? type.name.slice(dot + 1) : type.name;
    if (type.deprecated) this.#usesDeprecated = true;
    const meaning = this.#packages.get(outermost);
    if (meaning === undefined) this.#packages.set(outermost, type.package);
    return meaning === undefined || meaning === type.package ? type.name : qualifiedName(type);
  }

  /** For what stands before the type's opening brace, where its nested types go by their whole names. */
  beforeBody<Printed>(print: () => Printed): Printed {
    this.#inBody = false;
    const printed = print();
    this.#inBody = true;
    return printed;
  }

  noteDeprecatedUse(): void {
    this.#usesDeprecated = true;
  }

  get usesDeprecated(): boolean {
    return this.#usesDeprecated;
  }

  get names(): string[] {
    const names: string[] = [];
    for (const [name, from] of this.#packages) {
      if (from && from !== "java.lang" && from !== this.self.package) names.push(`${from}.${name}`);
    }
    return names.sort();
  }
}
