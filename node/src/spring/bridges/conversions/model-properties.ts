import {
  additionalOf,
  lineageOf,
  type ObjectModel,
  plainSchema,
  type Property,
  type Schema,
} from "../../../api/types.ts";
import type { JavaType } from "../../../java/types.ts";
import { additionalPropertiesOf } from "../../models/additional.ts";
import { isEmptyWhenAbsent } from "../../models/empty-collections.ts";
import { type JavaProperty, javaPropertiesOf, readingCallOf, writingMethodOf } from "../../models/properties.ts";
import { isRecord } from "../../models/representation.ts";
import { capitalized } from "../../naming/words.ts";
import type { VersionContext } from "../../context/context.ts";
import { withWholeEnum } from "./narrowed-enums.ts";
import type { Direction } from "./step.ts";
import type { Variable } from "./variables.ts";

/** A property, or the additional properties as one map. */
export interface ModelProperty extends Variable {
  readonly name: string | undefined;
  /** As the API model has it. The additional properties have none. */
  readonly declared: Property | undefined;
  /** For the additional properties: whether their marker says `becomes: null`. */
  readonly acceptsLoss?: boolean;
  /** Its part in the names of methods: `Weight` in `upParcelWeight`. */
  readonly namePart: string;
  readonly fieldType: JavaType;
  /** The call that reads it: `getWeight()`. */
  readonly read: string;
  /** The method that writes it: `setWeight`. */
  readonly write: string;
  /** Whether it is a discriminator that the class sets by itself, so that nothing is to be converted. */
  readonly isDiscriminator: boolean;
  /** Whether `read` and `write` are deprecated. Those of a record never are. */
  readonly isDeprecated: boolean;
  /** Whether the application gets an empty list or map, and never null, where a request leaves it out. */
  readonly isEmptyWhenAbsent?: boolean;
}

interface ModelProperties {
  readonly context: VersionContext;
  readonly all: readonly ModelProperty[];
  readonly byName: ReadonlyMap<string | undefined, ModelProperty>;
}

/** Cached, since a model has up to four converters: to and from each neighbouring version. */
const knownProperties = new WeakMap<ObjectModel, ModelProperties>();

function propertiesOf(model: ObjectModel, context: VersionContext): ModelProperties {
  const known = knownProperties.get(model);
  if (known?.context === context) return known;
  const all = listProperties(model, context);
  const properties = { context, all, byName: new Map(all.map((property) => [property.name, property])) };
  knownProperties.set(model, properties);
  return properties;
}

export function modelPropertiesOf(model: ObjectModel, context: VersionContext): readonly ModelProperty[] {
  return propertiesOf(model, context).all;
}

/** The additional properties are under `undefined`. */
export function modelPropertiesByName(model: ObjectModel, context: VersionContext): ModelProperties["byName"] {
  return propertiesOf(model, context).byName;
}

function listProperties(model: ObjectModel, context: VersionContext): ModelProperty[] {
  const record = isRecord(model, context);
  const properties = javaPropertiesOf(model, context).map((property) =>
    modelPropertyOf(property, model, record, context),
  );
  const values = additionalOf(model);
  const additional = additionalPropertiesOf(model, context);
  if (!values || !additional) return properties;
  const type = additional.mapType;
  const schema: Schema = plainSchema({ kind: "map", values }, values.place);
  const read = record ? `${additional.field}()` : "getAdditionalProperties()";
  const plain = { required: false, wrapper: undefined, hasDefault: false, isDiscriminator: false, isDeprecated: false };
  return [
    ...properties,
    {
      ...plain,
      schema,
      type,
      fieldType: type,
      name: undefined,
      declared: undefined,
      acceptsLoss: lineageOf(model).some(({ additionalBecomes }) => additionalBecomes),
      namePart: "AdditionalProperties",
      read,
      write: `${read}.putAll`,
    },
  ];
}

function modelPropertyOf(
  property: JavaProperty,
  model: ObjectModel,
  record: boolean,
  context: VersionContext,
): ModelProperty {
  const { name, required, field, valueType, fieldType, wrapped } = property;
  const schema = withWholeEnum(property);
  return {
    name,
    declared: property,
    schema,
    required,
    type: valueType,
    fieldType,
    wrapper: wrapped ? "nullable" : undefined,
    hasDefault: schema.default !== undefined,
    namePart: capitalized(field),
    read: record ? `${field}()` : readingCallOf(property),
    write: writingMethodOf(property),
    isDeprecated: schema.deprecated && !record,
    isDiscriminator: model.tags.get(name)?.length === 1,
    isEmptyWhenAbsent: !record && isEmptyWhenAbsent(property, model, context),
  };
}

/** Read-only in a request, or write-only in a response. */
export function isNeverSent({ schema }: ModelProperty, direction: Direction): boolean {
  return direction.name === "up" ? schema.readOnly : schema.writeOnly;
}

/** The property as this direction has it: one that is never sent is not required. */
export function asSent(property: ModelProperty, direction: Direction): ModelProperty {
  return property.required && isNeverSent(property, direction) ? { ...property, required: false } : property;
}
