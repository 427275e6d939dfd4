import { COMPOSITIONS } from "../contract/grammar.ts";
import { child, entriesOf, itemsOf, type Node } from "../contract/node.ts";
import { allVariantsOf } from "./marked-contract.ts";
import type { ElementKeys } from "./migration-keys.ts";
import type { Fields, VersionView } from "./version-view.ts";

/** A property that is in this version. */
export interface PropertyAtVersion {
  readonly node: Node;
  readonly writtenName: string;
  readonly name: string;
  /** What its marker's `required` says for this version, or undefined if it has none. */
  readonly isRequired: boolean | undefined;
}

function propertyFieldsOf(schema: Node, view: VersionView): Fields {
  return view.fieldsOf(view.fieldsOf(schema).get("properties"));
}

function propertyAt(writtenName: string, node: Node, view: VersionView): PropertyAtVersion | undefined {
  const { isPresent, name = writtenName, isRequired } = view.stateOf(node);
  return isPresent ? { node, writtenName, name, isRequired } : undefined;
}

function ownProperties(schema: Node, view: VersionView): PropertyAtVersion[] {
  const properties: PropertyAtVersion[] = [];
  propertyFieldsOf(schema, view).forEach((node, writtenName) => {
    const property = propertyAt(writtenName, node, view);
    if (property) properties.push(property);
  });
  return properties;
}

/** The properties of a schema and of all that it is composed of, by `$ref` and by the given keywords. */
export function composedProperties(
  schemas: readonly Node[],
  view: VersionView,
  keywords = ["allOf"],
): PropertyAtVersion[] {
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
 * Resolves the property names in a schema's `required`, discriminator or encoding at one version. A name may belong to
 * the schema itself, to a member of its `allOf`, or to the schema that lists this one as a member.
 */
export class PropertyLookup {
  readonly #view: VersionView;
  readonly #schemas: Node[] = [];
  readonly #ownFields: Fields;
  #related: PropertyAtVersion[] | undefined;
  #everDeclared: Set<string> | undefined;

  constructor(schema: Node, view: VersionView) {
    this.#view = view;
    const { composingSchemas } = view.contract;
    for (let next: Node | undefined = schema; next; next = composingSchemas.get(next)) this.#schemas.push(next);
    this.#ownFields = propertyFieldsOf(schema, view);
  }

  /** The schema's own properties that have a marker. */
  get marked(): PropertyAtVersion[] {
    const marked: PropertyAtVersion[] = [];
    this.#ownFields.forEach((node, writtenName) => {
      const property = this.#view.contract.markers.has(node) ? this.#own(writtenName) : undefined;
      if (property) marked.push(property);
    });
    return marked;
  }

  #own(writtenName: string): PropertyAtVersion | undefined {
    const node = this.#ownFields.get(writtenName);
    return node && propertyAt(writtenName, node, this.#view);
  }

  find(name: string): PropertyAtVersion | undefined {
    const own = this.#own(name);
    if (own) return own;
    const related = (this.#related ??= composedProperties(this.#schemas, this.#view));
    const found = related.find(({ writtenName }) => writtenName === name);
    return found ?? (this.wasDeclared(name) ? undefined : related.find((property) => property.name === name));
  }

  /**
   * The property's name in this version, or undefined if it is absent. A name that no version declares is returned
   * unchanged.
   */
  nameOf(name: string): string | undefined {
    return this.find(name)?.name ?? (this.wasDeclared(name) ? undefined : name);
  }

  /**
   * Whether a marker makes the property optional here. It overrules `required` in the schema that declares the
   * property, but not in a subtype or a member of a `oneOf`.
   */
  isMarkedOptional(name: string): boolean {
    const property = this.find(name);
    if (property?.isRequired !== false) return false;
    if (this.#own(name)) return true;
    const membersOf = (schema: Node): readonly Node[] => itemsOf(this.#view.fieldsOf(schema).get("allOf"));
    const parts = new Set(this.#schemas.slice(0, 1));
    for (const outer of this.#schemas) if (membersOf(outer).some((member) => parts.has(member))) parts.add(outer);
    for (const part of parts) for (const member of membersOf(part)) parts.add(member);
    return [...parts].some((part) => ownProperties(part, this.#view).some(({ node }) => node === property.node));
  }

  /**
   * The names of a discriminator's property in this version. There can be several, since each member of a `oneOf` may
   * declare and rename it.
   */
  discriminatorNames(name: string): Set<string> {
    const found = this.find(name);
    const candidates = found ? [found] : composedProperties(this.#schemas.slice(0, 1), this.#view, COMPOSITIONS);
    return new Set(candidates.filter((each) => each === found || each.writtenName === name).map((each) => each.name));
  }

  /** Whether any version has a property with this written name. */
  wasDeclared(name: string): boolean {
    if (!this.#everDeclared) {
      const forms = allVariantsOf(this.#schemas, this.#view.contract, (form) => itemsOf(child(form, "allOf")));
      this.#everDeclared = new Set(forms.flatMap((form) => [...entriesOf(child(form, "properties")).keys()]));
    }
    return this.#everDeclared.has(name);
  }
}

/**
 * Notes whether a property's `becomes` names another property of the same schema. `Author.name: becomes title` then
 * means `Author.title`, and never the `title` of a `Book` that loses its `author`.
 */
export function withScopeOfPath(keys: ElementKeys, property: Node, view: VersionView): ElementKeys {
  const { becomes } = keys;
  const first = becomes?.steps[0];
  if (!becomes || first === undefined) return keys;
  const parents = view.contract.documents.parentIndexOf(property);
  const [, schema] = parents.ancestorsOf(property);
  if (!schema || first === parents.pointerTo(property).at(-1)) return keys;
  const lookup = new PropertyLookup(schema, view);
  const isRenamedTo = ({ node }: PropertyAtVersion): boolean =>
    view.contract.markers.get(node)?.renamed.some(({ value }) => value === first) === true;
  const staysInSchema = lookup.wasDeclared(first) || lookup.marked.some(isRenamedTo);
  return { ...keys, becomes: { ...becomes, staysInSchema } };
}
