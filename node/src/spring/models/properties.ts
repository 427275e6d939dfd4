import {
  type AllFields,
  allPropertiesOf,
  declarationOf,
  descendantsOf,
  innermostOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "../../api/types.ts";
import { scalarAt } from "../../contract/made-nodes.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { generic, type JavaType } from "../../java/types.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { JACKSON } from "../platform/libraries.ts";
import type { PropertyNames } from "../naming/model-names.ts";
import { isPlainLayout, isServer, type ModelContext } from "../context/context.ts";
import { orNull } from "../context/nullness.ts";
import { isJsonNullable, isRecord } from "./representation.ts";
import { hidesSetters, needsNamedSetter } from "./setter-names.ts";
import type { ValuePrinter } from "./values.ts";

/** A property as Java has it, in a class or a record. */
export interface JavaProperty extends Property, PropertyNames {
  readonly inherited: boolean;
  /** The schema that decides the Java type. `schema` differs from it where a subtype narrows the property. */
  readonly declaredSchema: Schema;
  /** Whether the setter needs a `@JsonProperty` of its own. */
  readonly hasNamedSetter: boolean;
  readonly valueType: JavaType;
  /** What the fluent method and the builder take: the value, or null if the class that declares it allows that. */
  readonly parameterType: JavaType;
  /** What the field holds: the value, or a `JsonNullable` of it. */
  readonly fieldType: JavaType;
  /** Whether the field is a `JsonNullable`. */
  readonly wrapped: boolean;
  /**
   * Whether the getter returns an `Optional` and the setter takes one. The field and the fluent method have the value.
   */
  readonly hasOptionalAccessors: boolean;
}

/** The model's own properties, and then those that it inherits. */
export function javaPropertiesOf(model: ObjectModel, context: ModelContext): JavaProperty[] {
  const namesAllSetters = hidesSetters(model, context);
  return allPropertiesOf(model).map((property, index): AllFields<JavaProperty> => {
    const names = context.names.of(model, property.name);
    const inherited = index >= model.properties.length;
    // A subclass may narrow an inherited property's limits, but its Java type stays the parent's.
    const declared = inherited ? declarationOf(model, property) : property;
    const valueType = javaTypeOf(declared.schema, context, { inlineEnum: names.enumType });
    const parameterType = orNull(valueType, context, canBeNull(declared));
    // A subclass may also require what its parent does not.
    const heldType = canBeNull(property) ? parameterType : valueType;
    const wrapped = isJsonNullable(declared.schema, context);
    return {
      // The fields are listed, because a spread takes V8 several times as long.
      name: property.name,
      writtenName: property.writtenName,
      required: property.required,
      schema: property.schema,
      becomes: property.becomes,
      before: property.before,
      field: names.field,
      getter: names.getter,
      setter: names.setter,
      adder: names.adder,
      enumType: names.enumType,
      inherited,
      declaredSchema: declared.schema,
      hasNamedSetter: namesAllSetters || needsNamedSetter(model, property, names),
      valueType,
      parameterType,
      fieldType: wrapped ? generic(JACKSON.JsonNullable, heldType) : heldType,
      wrapped,
      hasOptionalAccessors: hasOptionalAccessors(model, property.name, context),
    };
  });
}

/**
 * One class serves requests and responses, so a `readOnly` or `writeOnly` property is absent from one of them. A default
 * does not rule out null: a caller may send that, and a bridge leaves out what an old client's PATCH left out.
 */
function canBeNull({ required, schema }: Property): boolean {
  return !required || schema.nullable || schema.readOnly || schema.writeOnly;
}

/** As in openapi-generator 7.27, where `useOptional` reaches the models only together with `openApiNullable`. */
function hasOptionalAccessors(model: ObjectModel, name: string, context: ModelContext): boolean {
  const { useOptional, openApiNullable } = context.options;
  if (!useOptional || !openApiNullable || !isPlainLayout(context) || isRecord(model, context)) return false;
  // The class that declares the property decides for its subclasses.
  const declared = model.properties.find((each) => each.name === name);
  if (!declared) return model.parent !== undefined && hasOptionalAccessors(model.parent, name, context);
  const { required, schema } = declared;
  if (required || schema.nullable || innermostOf(schema) !== schema) return false;
  return ![model, ...descendantsOf(model)].some((each) => isDiscriminator(each, name));
}

/** What a constructor takes: the value that the field holds, without a `JsonNullable` around it. */
export function heldTypeOf({ fieldType, wrapped }: JavaProperty): JavaType {
  return (wrapped && fieldType.arguments[0]) || fieldType;
}

/** What the getter returns and the setter takes. */
export function accessorTypeOf({ fieldType, valueType, hasOptionalAccessors }: JavaProperty): JavaType {
  return hasOptionalAccessors ? generic(JDK.Optional, valueType) : fieldType;
}

/** The call that gives what the field holds: `getName()`, or `getName().orElse(null)`. */
export function readingCallOf({ getter, hasOptionalAccessors }: JavaProperty): string {
  return hasOptionalAccessors ? `${getter}().orElse(null)` : `${getter}()`;
}

/** The method that takes what the field holds. */
export function writingMethodOf({ field, setter, hasOptionalAccessors }: JavaProperty): string {
  return hasOptionalAccessors ? field : setter;
}

/** What a method assigns to the field from its parameter: `name` or `JsonNullable.of(name)`. */
export function fieldValueOf({ field, wrapped }: JavaProperty, imports: Imports, value = field): string {
  return wrapped ? `${imports.name(JACKSON.JsonNullable)}.of(${value})` : value;
}

/**
 * Whether `required` can be checked. One class serves requests and responses, so a `readOnly` or `writeOnly` property
 * may be absent. A server validates only requests, so there `writeOnly` is checked.
 */
export function canBeRequired({ readOnly, writeOnly }: Schema, context: ModelContext): boolean {
  return !readOnly && (!writeOnly || isServer(context));
}

/** Whether the property holds a discriminator's value. */
export function isDiscriminator(model: ObjectModel, property: string): boolean {
  return model.tags.has(property) || model.discriminator?.property === property;
}

/** Expressions for the discriminator's values that stand for this model, the usual one first. */
export function discriminatorValuesOf(model: ObjectModel, property: JavaProperty, values: ValuePrinter): string[] {
  const tags = model.tags.get(property.name);
  if (!tags) return [];
  return tags.flatMap(
    (tag) => values.of(scalarAt(model.place, tag), property.declaredSchema, property.valueType) ?? [],
  );
}

/**
 * What the discriminator's getter returns: the model's value, whatever the field holds. If several values map to the
 * model, the field may choose among them.
 */
export function discriminatorExpression(
  model: ObjectModel,
  property: JavaProperty,
  values: ValuePrinter,
  imports: Imports,
): string | undefined {
  const tags = discriminatorValuesOf(model, property, values);
  if (tags.length <= 1) return tags[0];
  const { field } = property;
  return `${imports.name(JDK.Arrays)}.asList(${tags.join(", ")}).contains(${field}) ? ${field} : ${tags[0] ?? ""}`;
}
