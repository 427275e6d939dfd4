import type { Node } from "../contract/node.ts";
import type { Place } from "../diagnostics/place.ts";
import type { Becomes, PropertyBecomes, StandIn } from "./migration.ts";

/** One use of a type: a property's value, a parameter, a body, the items of a list. */
export interface Schema {
  readonly type: Type;
  readonly nullable: boolean;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  readonly deprecated: boolean;
  readonly description: string | undefined;
  readonly default: Node | undefined;
  readonly example: Node | undefined;
  /** The `x-` keywords, and `xml`. */
  readonly extensions: Extensions;
  /** The name of the component that this list, map or scalar is. A model has its own `name`. */
  readonly alias: string | undefined;
  readonly constraints?: Constraints | undefined;
  readonly place: Place;
}

/** What a schema says that its `type` does not show. Only the comparison of versions reads it. */
export interface Constraints {
  readonly keywords: readonly Constraint[];
  readonly choice: WrittenChoice | undefined;
}

export interface Constraint {
  /** As written: `dependentRequired`, `prefixItems`, `additionalProperties` where that is `false`. */
  readonly keyword: string;
  /** A JSON Schema of that keyword alone, with its references inlined. */
  readonly schema: Node;
  /** Equal for equal schemas. */
  readonly digest: string;
  /** The digest of each schema that lies too many references away to be inlined, by the text of its `$ref`. */
  readonly distant: ReadonlyMap<string, string>;
}

/** A `oneOf` or an `anyOf` as written, whichever type it was read as. */
export interface WrittenChoice {
  readonly keyword: "oneOf" | "anyOf";
  /** A digest of each member, which is equal for equal schemas. */
  readonly members: readonly string[];
  /** A digest of the keywords beside the choice. */
  readonly siblings: string;
  /** Whether no value matches two members. */
  readonly areDisjoint: boolean;
}

export type Extensions = ReadonlyMap<string, Node>;

/** Every schema, in any dialect, is read as one of these. */
export type Type = ScalarType | BinaryType | ListType | MapType | AnyType | ModelType;

export type ScalarType = StringType | NumberType | BooleanType;

export interface StringType {
  readonly kind: "string";
  readonly format?: string | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** As written: an ECMAScript regular expression, which is not anchored. */
  readonly pattern?: string | undefined;
  readonly values?: readonly EnumValue[] | undefined;
  readonly fallback?: StandIn<string> | undefined;
}

export interface NumberType {
  readonly kind: "integer" | "number";
  readonly format?: string | undefined;
  readonly minimum?: Bound | undefined;
  readonly maximum?: Bound | undefined;
  readonly multipleOf?: string | undefined;
  readonly values?: readonly EnumValue[] | undefined;
  readonly fallback?: StandIn<string> | undefined;
}

export interface Bound {
  /** Decimal digits without an exponent. A JavaScript number would round a large bound. */
  readonly value: string;
  readonly exclusive: boolean;
}

export interface BooleanType {
  readonly kind: "boolean";
  readonly values?: readonly EnumValue[] | undefined;
}

export interface EnumValue {
  readonly text: string;
  /** From `x-enum-varnames`. */
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  readonly becomes?: Becomes<string> | undefined;
  readonly before?: StandIn<string> | undefined;
}

/** Raw bytes. Base64 text is a string with the format `byte`. */
export interface BinaryType {
  readonly kind: "binary";
}

export interface ListType {
  readonly kind: "list";
  readonly items: Schema;
  readonly unique: boolean;
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
}

export interface MapType {
  readonly kind: "map";
  readonly values: Schema;
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
}

/** A free-form value: `object` is any JSON object, and `any` is any JSON value. */
export interface AnyType {
  readonly kind: "any" | "object";
}

export interface ModelType {
  readonly kind: "model";
  readonly model: Model;
}

/** A type that gets a class of its own. Models may refer to each other in cycles. */
export type Model = ObjectModel | EnumModel | UnionModel;

export interface ModelHead {
  /**
   * The component's name. For an inline schema it is the title, or a name made from its position:
   * `getPets_200_response`.
   */
  readonly name: string;
  readonly inline: boolean;
  readonly description: string | undefined;
  readonly deprecated: boolean;
  readonly becomes?: Becomes<string> | undefined;
  readonly extensions: Extensions;
  readonly place: Place;
}

export interface EnumModel extends ModelHead {
  readonly kind: "enum";
  readonly base: StringType | NumberType;
  readonly values: readonly EnumValue[];
  readonly nullable: boolean;
}

export interface ObjectModel extends ModelHead {
  readonly kind: "object";
  /** The member of its `allOf` that has a discriminator. The properties of the other members become its own. */
  readonly parent: ObjectModel | undefined;
  readonly children: readonly ObjectModel[];
  /** Its own, without the inherited ones. */
  readonly properties: readonly Property[];
  /** Inherited properties that it makes required, narrows or gives another default. Each has the limits of both. */
  readonly refinements: readonly Property[];
  readonly additional: Schema | undefined;
  /** A `becomes: null` on its `additionalProperties`. */
  readonly additionalBecomes?: Becomes<never> | undefined;
  /** For a `oneOf` or `anyOf` whose members were merged into this model: the properties that each member requires. */
  readonly requiredChoices: readonly RequiredChoice[];
  /** `minProperties` and `maxProperties`. */
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
  readonly discriminator: Discriminator | undefined;
  /** For each discriminator's property, the values that select this model. The first is the one to serialize. */
  readonly tags: ReadonlyMap<string, readonly string[]>;
  readonly unions: readonly UnionModel[];
}

/** A value must have all the properties of at least one group. */
export interface RequiredChoice {
  readonly groups: readonly (readonly string[])[];
  /** Whether it may have those of only one group, as `oneOf` demands. */
  readonly exclusive: boolean;
}

export interface Property {
  readonly name: string;
  /** Its name before any `renamed`, which identifies it across versions. */
  readonly writtenName: string;
  readonly required: boolean;
  readonly schema: Schema;
  /** The path to its successor, from the nearest enclosing object that the next version still has. */
  readonly becomes?: PropertyBecomes | undefined;
  readonly before?: StandIn<Node> | undefined;
}

/** A `oneOf`, an `anyOf`, or a list of types. */
export interface UnionModel extends ModelHead {
  readonly kind: "union";
  readonly members: readonly Schema[];
  /** For an `anyOf`: a value may fit several members. */
  readonly overlapping?: boolean;
  readonly discriminator: Discriminator | undefined;
  readonly unions: readonly UnionModel[];
}

export interface Discriminator {
  readonly property: string;
  /** Whether the subtypes declare the property. If they do not, it is still in the JSON. */
  readonly declared: boolean;
  readonly cases: ReadonlyMap<string, ObjectModel | UnionModel>;
  /** From `defaultMapping`: taken where the value is missing or unknown. */
  readonly fallback: ObjectModel | UnionModel | undefined;
}

export function modelOf({ type }: Schema): Model | undefined {
  return type.kind === "model" ? type.model : undefined;
}

/**
 * The element schema below any lists and maps: `Pet` for a map of lists of `Pet`. Any other schema is returned as it
 * is.
 */
export function innermostOf(schema: Schema): Schema {
  const { type } = schema;
  return type.kind === "list" ? innermostOf(type.items) : type.kind === "map" ? innermostOf(type.values) : schema;
}

/** The models in these schemas, also within lists and maps. */
export function modelsIn(schemas: readonly Schema[]): Model[] {
  return schemas.flatMap((schema) => modelOf(innermostOf(schema)) ?? []);
}

/** The models that a union's members are, or that an object's own and additional properties hold. */
export function modelsHeldBy(model: Model): Model[] {
  if (model.kind !== "object") return model.kind === "union" ? modelsIn(model.members) : [];
  return modelsIn([...model.properties.map(({ schema }) => schema), ...(model.additional ? [model.additional] : [])]);
}

/** The model itself, its parent, and so on up. */
export function lineageOf(model: ObjectModel): ObjectModel[] {
  return model.parent ? [model, ...lineageOf(model.parent)] : [model];
}

/** The discriminator of the model's family, its own or inherited. */
export function discriminatorOf(model: ObjectModel): Discriminator | undefined {
  return lineageOf(model).find(({ discriminator }) => discriminator)?.discriminator;
}

export function descendantsOf(model: ObjectModel): ObjectModel[] {
  return model.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Its own properties, followed by the inherited ones with this model's refinements applied. */
export function allPropertiesOf(model: ObjectModel): readonly Property[] {
  if (!model.parent) return model.properties;
  const refined = (property: Property): Property =>
    model.refinements.find(({ name }) => name === property.name) ?? property;
  return [...model.properties, ...allPropertiesOf(model.parent).map(refined)];
}

/** An inherited property as the model that declares it has it. That one decides the Java type. */
export function declarationOf(model: ObjectModel, property: Property): Property {
  const declared = model.properties.find(({ name }) => name === property.name);
  return declared ?? (model.parent ? declarationOf(model.parent, property) : property);
}

/** Whether another discriminator goes on to choose among the subtypes of a model that `outer` selects. */
export function hasInnerDiscriminator(model: ObjectModel | UnionModel, outer: Discriminator): boolean {
  const inner = model.kind === "object" && model.children.length > 0 ? discriminatorOf(model) : undefined;
  return inner !== undefined && inner.property !== outer.property && inner.declared && outer.declared;
}

/** The schema of the model's additional properties, its own or inherited. */
export function additionalOf(model: ObjectModel): Schema | undefined {
  return model.additional ?? (model.parent && additionalOf(model.parent));
}

/** The objects that a value of this model may be, through any depth of unions. */
export function objectsOf(model: Model | undefined): ObjectModel[] {
  if (model?.kind === "union") return [...new Set(model.members.flatMap((member) => objectsOf(modelOf(member))))];
  return model?.kind === "object" ? [model] : [];
}

/** The only values that a schema allows, if it lists them. */
export function enumValuesOf({ type }: Schema): readonly EnumValue[] | undefined {
  if (type.kind === "model") return type.model.kind === "enum" ? type.model.values : undefined;
  return "values" in type && type.kind !== "map" ? type.values : undefined;
}

/** `Value` with no field optional. An object that lists fields by hand has this type, so that it cannot forget one. */
export type AllFields<Value> = { [Key in keyof Required<Value>]: Value[Key] };

/** The same schema at another place. Its fields are listed, since a spread takes several times as long. */
export function placed(schema: Schema, place: Place): AllFields<Schema> {
  const { type, nullable, readOnly, writeOnly, deprecated, description, example, extensions, alias } = schema;
  return {
    type,
    nullable,
    readOnly,
    writeOnly,
    deprecated,
    description,
    default: schema.default,
    example,
    extensions,
    alias,
    constraints: schema.constraints,
    place,
  };
}

const NO_EXTENSIONS: Extensions = new Map();

/** A type with nothing further said about it. */
export function plainSchema(type: Type, place: Place): Schema {
  return {
    type,
    nullable: type.kind === "any",
    readOnly: false,
    writeOnly: false,
    deprecated: false,
    description: undefined,
    default: undefined,
    example: undefined,
    extensions: NO_EXTENSIONS,
    alias: undefined,
    place,
  };
}
