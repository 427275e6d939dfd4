import { child, entriesOf, isTrue, type MapNode, type Node, textAt, textOf } from "../../contract/node.ts";
import { extensionsOf, listNode, mapNode, textNode } from "../nodes.ts";
import {
  type EnumValue,
  type Model,
  type ModelHead,
  modelOf,
  type ModelType,
  type NumberType,
  type ObjectModel,
  type Schema,
  type StringType,
  type UnionModel,
} from "../types.ts";
import { besideChoice, type Member, openChoices } from "./alternatives.ts";
import { readAdditional } from "./containers.ts";
import { type DeclaredDiscriminator, linkDiscriminators } from "./discriminators.ts";
import { linkParents, linkUnions } from "./inheritance.ts";
import type { JsonKind } from "./kind.ts";
import { isNullable } from "./notes.ts";
import { type Base, inside, keywordOf, type Naming, type Part } from "./parts.ts";
import { declarationsOf, requiredNames } from "./properties.ts";
import type { SchemaReader } from "./schema-reader.ts";

/**
 * Makes the models of one snapshot. A model exists before its contents are read, so that it may contain itself.
 * A component's contents wait until the operations have been read: an inline model is named by its first use.
 */
export class Models {
  readonly #known = new Map<Node | string, ModelType>();
  readonly #waiting = new Map<Node, () => void>();
  readonly #discriminators = new Map<ObjectModel | UnionModel, DeclaredDiscriminator>();
  readonly #demands = new Map<ObjectModel, ReadonlySet<string>>();

  constructor(private readonly reader: SchemaReader) {}

  enum(self: Base, parts: readonly Part[], base: StringType | NumberType, values: readonly EnumValue[]): ModelType {
    const nullable = isNullable(parts);
    return this.#make(self, (head) => ({
      ...head,
      kind: "enum",
      base: { ...base, values: undefined },
      values,
      nullable,
    }));
  }

  object(self: Base, parts: readonly Part[], optional: readonly Part[]): ModelType {
    return this.#make<ObjectModel>(self, emptyObject, (model, naming) => {
      const parent = this.#parentOf(self, parts);
      const inherited = new Set(parent ? this.reader.parts.flatten(parent).map(({ node }) => node) : []);
      const own = renamed(parts, self, naming).filter(({ node }) => !inherited.has(node));
      const parentModel = parent && modelOf(this.reader.read(parent.node, parent.naming));
      if (parentModel?.kind === "object") model.parent = parentModel;
      model.properties = declarationsOf(own, renamed(optional, self, naming), this.reader.prints).map((declared) => ({
        name: declared.name,
        writtenName: this.reader.snapshot.writtenName(declared.first) ?? declared.name,
        required: declared.required,
        schema: this.reader.read(declared.node, declared.naming),
      }));
      model.additional = readAdditional([...optional, ...own], this.reader);
      this.#demands.set(model, requiredNames(own));
      if (openChoices(parts, this.reader.parts).length === 0) this.#declareDiscriminator(model, [self]);
    });
  }

  union(self: Base, parts: readonly Part[], of: { choice: Part; members: readonly Member[] }): ModelType {
    return this.#make<UnionModel>(self, emptyUnion, (model, naming) => {
      const keyword = of.choice.node.entries.has("oneOf") ? "oneOf" : "anyOf";
      const shared = besideChoice(renamed(parts, self, naming), this.reader.parts);
      const tag = textAt(keywordOf(parts, "discriminator"), "propertyName");
      const variants = new Map<Model, Model>();
      model.members = of.members.map((member) => {
        const alone = (): Schema => this.reader.read(member.node, inside(naming, keyword));
        if (!lacksShared(member, parts, tag)) return alone();
        const title = textAt(member.node, "title");
        const named = member.parts.map(({ node }) => this.reader.parts.nameOf(node)).findLast((name) => name);
        const whole = mapNode(member.node, [["allOf", listNode(member.node, [...shared, member.node])]]);
        const variant = this.reader.read(whole, title ? { name: title } : inside(naming, named ?? keyword));
        const [from, to] = [named && member.node.entries.has("$ref") ? modelOf(alone()) : undefined, modelOf(variant)];
        if (from && to) variants.set(from, to);
        return variant;
      });
      this.#declareDiscriminator(model, parts, variants);
    });
  }

  /** `type: [string, integer]` is a choice between copies of the schema, each with one of the types. */
  unionOfKinds(self: Base, parts: readonly Part[], kinds: readonly JsonKind[]): ModelType {
    return this.#make<UnionModel>(self, emptyUnion, (model, naming) => {
      const shared = besideChoice(parts, this.reader.parts);
      model.members = kinds.map((kind) => {
        const whole = mapNode(self.node, [
          ...shared.flatMap(({ entries }) => [...entries]),
          ["type", textNode(self.node, kind)],
        ]);
        return this.reader.read(withValuesOfKind(whole, kind), inside(naming, kind));
      });
    });
  }

  complete(node: Node): void {
    const fill = this.#waiting.get(node);
    this.#waiting.delete(node);
    fill?.();
  }

  finish(): Model[] {
    for (const node of this.#waiting.keys()) this.complete(node);
    const made = [...this.#known.values()].map(({ model }) => model);
    const models = [...made.filter(({ inline }) => !inline), ...made.filter(({ inline }) => inline)];
    linkParents(models, this.#demands, this.#discriminators, this.reader.diagnostics);
    linkUnions(models);
    linkDiscriminators(models, this.#discriminators, this.reader.diagnostics);
    return models;
  }

  #make<Made extends Model>(
    self: Base,
    create: (head: ModelHead) => Made,
    fill?: (model: Made, naming: Naming) => void,
  ): ModelType {
    const { node, written } = self;
    const name = this.reader.parts.nameOf(written);
    const identity = name === undefined ? `${self.naming.scope ?? ""} ${this.reader.prints.of(node)}` : written;
    const known = this.#known.get(identity);
    if (known) return known;

    const title = textAt(node, "title");
    const naming =
      name === undefined && title && /[a-z\d]/i.test(title) ? { ...self.naming, name: title } : self.naming;
    const model = create({
      name: naming.name,
      inline: name === undefined,
      description: textAt(node, "description"),
      deprecated: isTrue(node, "deprecated"),
      extensions: extensionsOf([node]),
      place: written,
    });
    const type: ModelType = { kind: "model", model };
    this.#known.set(identity, type);
    const fillIn = (): void => {
      this.reader.insideModel(() => fill?.(model, naming));
    };
    if (name === undefined) fillIn();
    else this.#waiting.set(written, fillIn);
    return type;
  }

  /** The first named base that has or inherits a discriminator, and is an object rather than a choice. */
  #parentOf(self: Base, flat: readonly Part[]): Part | undefined {
    const { parts } = this.reader;
    if (!flat.some(({ node }) => node !== self.node && node.entries.has("discriminator"))) return undefined;
    const search = (part: Part, depth: number): Part | undefined => {
      for (const base of depth > 0 ? parts.basesOf(part) : []) {
        const isAlias = parts.nameOf(base.written) === undefined || base.node.entries.has("$ref");
        const within = parts.flatten(base);
        const fits = keywordOf(within, "discriminator") && openChoices(within, parts).length === 0;
        const found = isAlias ? search(base, depth - 1) : fits ? base : undefined;
        if (found) return found;
      }
      return undefined;
    };
    return search(self, flat.length);
  }

  #declareDiscriminator(model: ObjectModel | UnionModel, parts: readonly Part[], variants?: Map<Model, Model>): void {
    const inline = parts.flatMap((part) => [
      ...this.reader.parts.basesOf(part).filter(({ written }) => !this.reader.parts.nameOf(written)),
      part,
    ]);
    const node = keywordOf(inline, "discriminator");
    // In Swagger 2.0 a discriminator is just the property's name.
    const property = textOf(node) ?? textAt(node, "propertyName");
    if (!node || property === undefined) return;
    const target = (reference: Node | undefined): Model | undefined => {
      const schema = this.reader.parts.follow(reference);
      const found = schema && modelOf(this.reader.read(schema, inside({ name: model.name }, "case")));
      return (found && variants?.get(found)) ?? found;
    };
    const mapping = [...entriesOf(child(node, "mapping"))].flatMap(([value, place]) => {
      return this.reader.parts.follow(place) ? { value, place, model: target(place) } : [];
    });
    const names = new Map([...(variants ?? [])].map(([member, variant]) => [variant, member.name]));
    this.#discriminators.set(model, { property, mapping, fallback: target(child(node, "defaultMapping")), names });
  }
}

export function emptyObject(head: ModelHead): ObjectModel {
  const empty = { parent: undefined, additional: undefined, discriminator: undefined };
  return {
    ...head,
    ...empty,
    kind: "object",
    children: [],
    properties: [],
    refinements: [],
    tags: new Map(),
    unions: [],
  };
}

function emptyUnion(head: ModelHead): UnionModel {
  return { ...head, kind: "union", members: [], discriminator: undefined, unions: [] };
}

/** A title renames a model, and with it the inline models within. */
function renamed(parts: readonly Part[], self: Part, naming: Naming): readonly Part[] {
  return naming === self.naming
    ? parts
    : parts.map((part) => (part.naming === self.naming ? { ...part, naming } : part));
}

/** Whether a member needs a class of its own to hold what stands beside the choice. */
function lacksShared(member: Member, shared: readonly Part[], tag: string | undefined): boolean {
  const namesIn = (parts: readonly Part[]): string[] =>
    parts.flatMap(({ node }) => [...entriesOf(node.entries.get("properties")).keys()]);
  const own = new Set(namesIn(member.parts));
  const type = textOf(keywordOf(member.parts, "type"));
  const untyped =
    !type && own.size === 0 && !["oneOf", "anyOf", "items", "enum"].some((key) => keywordOf(member.parts, key));
  return untyped || ((type ?? "object") === "object" && namesIn(shared).some((name) => name !== tag && !own.has(name)));
}

function withValuesOfKind(node: MapNode, kind: JsonKind): MapNode {
  const values = node.entries.get("enum");
  if (values?.kind !== "list") return node;
  const valueKind = { string: "text", integer: "number", number: "number", boolean: "boolean" }[kind as string];
  return mapNode(node, [
    ...node.entries,
    [
      "enum",
      listNode(
        values,
        values.items.filter((item) => item.kind === valueKind),
      ),
    ],
  ]);
}
