import type { Parameter } from "../../api/api.ts";
import {
  descendantsOf,
  type Discriminator,
  innermostOf,
  type Model,
  type ModelType,
  type ObjectModel,
  type ScalarType,
  type Schema,
  type Type,
} from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import { asciiOnly, NameScope } from "../../java/names.ts";
import { pascalCase } from "../naming/words.ts";
import { flag, type Json, list, map, number, object, text, unlessEmpty, word } from "./json.ts";

type Fields = Record<string, Json>;

/** Caches the JSON of schemas and parameters that refer to no model, since versions share those. */
export type JsonCache = Map<Schema | Parameter, string>;

/** Writes one version's schemas in the dialect of OpenAPI 3.0, and gathers the components that they refer to. */
export class SchemaWriter {
  readonly #names = new Map<Model, string>();
  readonly #taken: NameScope;

  constructor(
    models: readonly Model[],
    private readonly written: JsonCache,
  ) {
    this.#taken = new NameScope(models.filter(keepsName).map(({ name }) => name));
  }

  write(schema: Schema): string {
    return this.once(schema, schema, () => this.#write(schema));
  }

  /** Prints an element with this schema, or gives what an earlier version or operation printed for it. */
  once(element: Schema | Parameter, schema: Schema, print: () => string): string {
    if (innermostOf(schema).type.kind === "model") return print();
    let json = this.written.get(element);
    if (json === undefined) this.written.set(element, (json = print()));
    return json;
  }

  #write(schema: Schema): string {
    const { type } = schema;
    const notes = {
      nullable: flag(schema.nullable && type.kind !== "any"),
      readOnly: flag(schema.readOnly),
      writeOnly: flag(schema.writeOnly),
      deprecated: flag(schema.deprecated),
      description: text(schema.description),
      default: schema.default && jsonText(schema.default),
      example: schema.example && jsonText(schema.example),
    };
    if (type.kind !== "model") return object(this.#shapeOf(type), notes);
    const reference = `{"$ref":${this.#pointerTo(type.model)}}`;
    // OpenAPI 3.0 ignores keywords beside a `$ref`.
    return unlessEmpty(object(notes)) ? object({ allOf: list([reference]) }, notes) : reference;
  }

  /** The models that were referred to, so call it last. The loop also visits the models that these refer to. */
  components(): string {
    const entries: [string, string][] = [];
    for (const [model, name] of this.#names) entries.push([name, this.#model(model)]);
    return map(entries);
  }

  #shapeOf(type: Exclude<Type, ModelType>): Fields {
    switch (type.kind) {
      case "list": {
        const [minItems, maxItems] = [number(type.minSize), number(type.maxSize)];
        return {
          type: word("array"),
          items: this.write(type.items),
          minItems,
          maxItems,
          uniqueItems: flag(type.unique),
        };
      }
      case "map": {
        const [minProperties, maxProperties] = [number(type.minSize), number(type.maxSize)];
        return { type: word("object"), additionalProperties: this.write(type.values), minProperties, maxProperties };
      }
      case "binary":
        return { type: word("string"), format: word("binary") };
      case "any":
      case "object":
        return { type: type.kind === "any" ? undefined : word("object") };
      default:
        return scalarOf(type);
    }
  }

  #pointerTo(model: Model): string {
    let name = this.#names.get(model);
    if (name === undefined) {
      name = keepsName(model) ? model.name : this.#taken.numbered(pascalCase(asciiOnly(model.name)) || "Model");
      this.#names.set(model, name);
    }
    // A component's name has no sign that needs an escape.
    return `"#/components/schemas/${name}"`;
  }

  #model(model: Model): string {
    const head = { description: text(model.description), deprecated: flag(model.deprecated) };
    if (model.kind === "enum") return object(scalarOf({ ...model.base, values: model.values }), head);
    const discriminator = model.discriminator && this.#discriminator(model.discriminator);
    if (model.kind === "object") return object(this.#object(model), { discriminator }, head);
    const members = list(model.members.map((member) => this.write(member)));
    return object({ [model.overlapping ? "anyOf" : "oneOf"]: unlessEmpty(members), discriminator }, head);
  }

  #object(model: ObjectModel): Fields {
    for (const descendant of descendantsOf(model)) this.#pointerTo(descendant);
    const properties = [...model.properties, ...model.refinements];
    const own = {
      type: word("object"),
      required: unlessEmpty(list(properties.map(({ name, required }) => (required ? word(name) : undefined)))),
      properties: unlessEmpty(map(properties.map(({ name, schema }) => [name, this.write(schema)]))),
      additionalProperties: model.additional && this.write(model.additional),
    };
    return model.parent ? { allOf: list([object({ $ref: this.#pointerTo(model.parent) }), object(own)]) } : own;
  }

  #discriminator({ property, cases }: Discriminator): string {
    const mapping = map(Array.from(cases, ([value, model]) => [value, this.#pointerTo(model)]));
    return object({ propertyName: text(property), mapping: unlessEmpty(mapping) });
  }
}

function keepsName({ inline, name }: Model): boolean {
  return !inline && /^[\w.-]+$/.test(name);
}

function scalarOf(type: ScalarType): Fields {
  const values = type.values && list(type.values.map((each) => (type.kind === "string" ? text(each.text) : each.text)));
  if (type.kind === "boolean") return { type: word(type.kind), enum: values };
  const format = type.format === undefined ? undefined : word(type.format);
  if (type.kind === "string") {
    const [minLength, maxLength] = [number(type.minLength), number(type.maxLength)];
    return { type: word(type.kind), enum: values, format, minLength, maxLength, pattern: text(type.pattern) };
  }
  return {
    type: word(type.kind),
    enum: values,
    format,
    minimum: type.minimum?.value,
    exclusiveMinimum: flag(type.minimum?.exclusive),
    maximum: type.maximum?.value,
    exclusiveMaximum: flag(type.maximum?.exclusive),
    multipleOf: type.multipleOf,
  };
}
