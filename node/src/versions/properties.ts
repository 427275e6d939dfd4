import { COMPOSITIONS } from "../contract/grammar.ts";
import { child, entriesOf, itemsOf, type Node } from "../contract/node.ts";
import { everyFormOf } from "./marked-contract.ts";
import type { View } from "./view.ts";

/** A property that is in this version. */
export interface Property {
  readonly node: Node;
  readonly writtenName: string;
  readonly name: string;
  /** What its marker says, if anything. */
  readonly isRequired: boolean | undefined;
}

function ownProperties(schema: Node, view: View): Property[] {
  const properties: Property[] = [];
  for (const [writtenName, node] of view.fieldsOf(view.fieldsOf(schema).get("properties"))) {
    const { isPresent, name = writtenName, isRequired } = view.stateOf(node);
    if (isPresent) properties.push({ node, writtenName, name, isRequired });
  }
  return properties;
}

/** The properties of a schema and of all that it is composed of, by `$ref` and by the given keywords. */
export function composedProperties(schemas: readonly Node[], view: View, keywords = ["allOf"]): Property[] {
  const parts = new Set(schemas);
  for (const part of parts) {
    const { fields } = view.stateOf(part);
    for (const next of [view.next(part), ...keywords.flatMap((keyword) => itemsOf(fields.get(keyword)))]) {
      if (next && view.exists(next)) parts.add(next);
    }
  }
  return [...parts].flatMap((part) => ownProperties(part, view));
}

/**
 * What a name in `required`, a discriminator or an encoding means in this version. The property may be the schema's
 * own, come with a member, or belong to the schema that this one is a member of.
 */
export class PropertyLookup {
  readonly own: readonly Property[];
  readonly #view: View;
  readonly #schemas: Node[] = [];
  readonly #ownByName: ReadonlyMap<string, Property>;
  #related: Property[] | undefined;
  #everDeclared: Set<string> | undefined;

  constructor(schema: Node, view: View) {
    this.#view = view;
    const { composers } = view.contract;
    for (let next: Node | undefined = schema; next; next = composers.get(next)) this.#schemas.push(next);
    this.own = ownProperties(schema, view);
    this.#ownByName = new Map(this.own.map((property) => [property.writtenName, property]));
  }

  find(name: string): Property | undefined {
    const own = this.#ownByName.get(name);
    if (own) return own;
    const related = (this.#related ??= composedProperties(this.#schemas, this.#view));
    const found = related.find(({ writtenName }) => writtenName === name);
    return found ?? (this.#wasDeclared(name) ? undefined : related.find((property) => property.name === name));
  }

  /** The name in this version, or nothing if the property is absent. One that no version declares stays as it is. */
  nameOf(name: string): string | undefined {
    return this.find(name)?.name ?? (this.#wasDeclared(name) ? undefined : name);
  }

  /** A marker overrules the lists of the schema that declares the property, not those of a subtype or an alternative. */
  isMarkedOptional(name: string): boolean {
    const property = this.find(name);
    if (property?.isRequired !== false) return false;
    if (this.#ownByName.has(name)) return true;
    const membersOf = (schema: Node): readonly Node[] => itemsOf(this.#view.fieldsOf(schema).get("allOf"));
    const parts = new Set(this.#schemas.slice(0, 1));
    for (const outer of this.#schemas) if (membersOf(outer).some((member) => parts.has(member))) parts.add(outer);
    for (const part of parts) for (const member of membersOf(part)) parts.add(member);
    return [...parts].some((part) => ownProperties(part, this.#view).some(({ node }) => node === property.node));
  }

  /** As `nameOf`, for a discriminator, whose property may be declared by the alternatives alone. */
  discriminatorNames(name: string): Set<string> {
    const found = this.find(name);
    const candidates = found ? [found] : composedProperties(this.#schemas.slice(0, 1), this.#view, COMPOSITIONS);
    return new Set(candidates.filter((each) => each === found || each.writtenName === name).map((each) => each.name));
  }

  #wasDeclared(name: string): boolean {
    if (!this.#everDeclared) {
      const forms = everyFormOf(this.#schemas, this.#view.contract, (form) => itemsOf(child(form, "allOf")));
      this.#everDeclared = new Set(forms.flatMap((form) => [...entriesOf(child(form, "properties")).keys()]));
    }
    return this.#everDeclared.has(name);
  }
}
