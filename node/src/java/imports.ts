import { printAnnotation } from "./annotations.ts";
import { remembered } from "../caching/remembered.ts";
import { isClass, type JavaType, qualifiedName } from "./types.ts";

/** Java from one file, with all that printing it did to that file's imports. */
export interface Fragment<Printed> {
  readonly printed: Printed;
  readonly notes: Notes;
}

interface Notes {
  /** A nested type that comes with the fragment, and so is each file's own. */
  readonly declared: JavaType | undefined;
  /** The types, but for the one that the fragment declares, and what each was called. */
  readonly types: JavaType[];
  readonly names: string[];
  readonly reserved: string[];
  usesDeprecated: boolean;
}

/** Made once, since a name that was joined a moment ago is slow to compare. */
const importOf = remembered((home) => remembered((name) => `${home}.${name}`));

/** Prints the types of one file, each by the shortest name that means it, and gathers the imports that takes. */
export class Imports {
  /** The package that each simple name has come to mean. */
  readonly #packages = new Map<string, string>();
  readonly #imported: string[] = [];
  readonly #references: string[] = [];
  #usesDeprecated = false;
  #inBody = true;
  #notes: Notes | undefined;

  constructor(readonly self: JavaType) {
    this.#packages.set(self.name, self.package);
  }

  /** From now on these simple names mean a nested type or a field. What has been printed keeps its import. */
  reserve(names: readonly string[]): void {
    this.#notes?.reserved.push(...names);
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
    const notes = this.#notes;
    if (notes && type.package && !notes.types.includes(type) && !(notes.declared && isClass(type, notes.declared))) {
      notes.types.push(type);
      notes.names.push(name);
    }
    return name;
  }

  /** A static method or field, as in `Convert.list`. */
  staticMember(type: JavaType, member: string): string {
    this.#references.push(importOf(qualifiedName(type))(member));
    return `${this.name(type)}.${member}`;
  }

  fragment<Printed>(print: () => Printed, declared?: JavaType): Fragment<Printed> {
    const notes = (this.#notes = { declared, types: [], names: [], reserved: [], usesDeprecated: false });
    const printed = print();
    this.#notes = undefined;
    return { printed, notes };
  }

  /** Imports what another file's fragment needs, and says whether it means the same here. */
  adopts({ notes: { types, names, reserved, usesDeprecated } }: Fragment<unknown>): boolean {
    this.reserve(reserved);
    this.#usesDeprecated ||= usesDeprecated;
    return types.every((type, index) => this.#nameOf(type) === names[index]);
  }

  #nameOf(type: JavaType): string {
    if (!type.package) return type.name;
    const dot = type.name.indexOf(".");
    const outermost = dot < 0 ? type.name : type.name.slice(0, dot);
    if (outermost === this.self.name && type.package === this.self.package)
      return this.#inBody ? type.name.slice(dot + 1) : type.name;
    if (type.deprecated) this.#usesDeprecated = true;
    const meaning = this.#packages.get(outermost);
    if (meaning === type.package) return type.name;
    const qualified = importOf(type.package)(outermost);
    this.#references.push(qualified);
    if (meaning !== undefined) return qualifiedName(type);
    this.#packages.set(outermost, type.package);
    if (type.package !== "java.lang" && type.package !== this.self.package) this.#imported.push(qualified);
    return type.name;
  }

  /** For what stands before the type's opening brace, where its nested types go by their whole names. */
  beforeBody<Printed>(print: () => Printed): Printed {
    this.#inBody = false;
    const printed = print();
    this.#inBody = true;
    return printed;
  }

  noteDeprecatedUse(): void {
    if (this.#notes) this.#notes.usesDeprecated = true;
    this.#usesDeprecated = true;
  }

  get usesDeprecated(): boolean {
    return this.#usesDeprecated;
  }

  /** The qualified names of the top-level classes and static members that were printed, imported or not. */
  get references(): readonly string[] {
    return this.#references;
  }

  get names(): string[] {
    return this.#imported.sort();
  }
}
