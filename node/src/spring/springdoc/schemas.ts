import {
  descendantsOf,
  type Discriminator,
  type Model,
  type ObjectModel,
  type ScalarType,
  type Schema,
  type Type,
} from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import { asciiOnly, NameScope } from "../../java/names.ts";
import { pascalCase } from "../naming/words.ts";
import { flag, type Json, list, map, number, object, text, unlessEmpty } from "./json.ts";

type Fields = Record<string, Json>;

/** Versions share the schemas that refer to nothing. */
const scalars = new WeakMap<Schema, string>();

/** Writes one version's schemas in the dialect of OpenAPI 3.0, and gathers the components that they refer to. */
export class SchemaWriter {
  readonly #names = new Map<Model, string>();
  readonly #taken: NameScope;

  constructor(models: readonly Model[]) {
    this.#taken = new NameScope(models.filter(keepsName).map(({ name }) => name));
  }

  write(schema: Schema): string {
    const { kind } = schema.type;
    if (kind === "model" || kind === "list" || kind === "map") return this.#write(schema);
    let json = scalars.get(schema);
    if (json === undefined) scalars.set(schema, (json = this.#write(schema)));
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
    const shape = this.#shapeOf(type);
    // Nothing may stand beside a reference.
    const wraps = type.kind === "model" && Object.values(notes).some((note) => note !== undefined);
    return object({ ...(wraps ? { allOf: list([object(shape)]) } : shape), ...notes });
  }

  /** Call it last. A map's iterator also visits the models that are added on the way. */
  components(): string {
    const entries: [string, string][] = [];
    for (const [model, name] of this.#names) entries.push([name, this.#model(model)]);
    return map(entries);
  }

  #shapeOf(type: Type): Fields {
    switch (type.kind) {
      case "model":
        return { $ref: this.#pointerTo(type.model) };
      case "list": {
        const sizes = { minItems: number(type.minSize), maxItems: number(type.maxSize) };
        return { type: text("array"), items: this.write(type.items), ...sizes, uniqueItems: flag(type.unique) };
      }
      case "map": {
        const sizes = { minProperties: number(type.minSize), maxProperties: number(type.maxSize) };
        return { type: text("object"), additionalProperties: this.write(type.values), ...sizes };
      }
      case "binary":
        return { type: text("string"), format: text("binary") };
      case "any":
      case "object":
        return { type: type.kind === "any" ? undefined : text("object") };
      default:
        return scalarOf(type);
    }
  }

  #pointerTo(model: Model): Json {
    const name =
      this.#names.get(model) ??
      (keepsName(model) ? model.name : this.#taken.numbered(pascalCase(asciiOnly(model.name)) || "Model"));
    this.#names.set(model, name);
    return text(`#/components/schemas/${name}`);
  }

  #model(model: Model): string {
    const head = { description: text(model.description), deprecated: flag(model.deprecated) };
    if (model.kind === "enum") return object({ ...scalarOf({ ...model.base, values: model.values }), ...head });
    const discriminator = model.discriminator && this.#discriminator(model.discriminator);
    if (model.kind === "object") return object({ ...this.#object(model), discriminator, ...head });
    const members = list(model.members.map((member) => this.write(member)));
    return object({ [model.overlapping ? "anyOf" : "oneOf"]: unlessEmpty(members), discriminator, ...head });
  }

  #object(model: ObjectModel): Fields {
    for (const descendant of descendantsOf(model)) this.#pointerTo(descendant);
    const properties = [...model.properties, ...model.refinements];
    const own = {
      type: text("object"),
      required: unlessEmpty(list(properties.map(({ name, required }) => (required ? text(name) : undefined)))),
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
  const common = { type: text(type.kind), enum: values };
  if (type.kind === "boolean") return common;
  const format = text(type.format);
  if (type.kind === "string") {
    const lengths = { minLength: number(type.minLength), maxLength: number(type.maxLength) };
    return { ...common, format, ...lengths, pattern: text(type.pattern) };
  }
  return {
    ...common,
    format,
    minimum: type.minimum?.value,
    exclusiveMinimum: flag(type.minimum?.exclusive),
    maximum: type.maximum?.value,
    exclusiveMaximum: flag(type.maximum?.exclusive),
    multipleOf: type.multipleOf,
  };
}
