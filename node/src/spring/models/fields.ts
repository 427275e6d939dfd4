import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { annotation, annotationLines } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass } from "../../java/types.ts";
import { extraAnnotations } from "../schemas/extensions.ts";
import { JACKSON } from "../platform/libraries.ts";
import { isDiscriminator, type JavaProperty, discriminatorValuesOf } from "./properties.ts";
import type { ModelScope } from "./scope.ts";
import { implementationOf } from "./values.ts";

/**
 * As in the original generator, `new Pet()` starts with an empty map, and with an empty list where that is required.
 */
export function startsEmpty({ schema, name, valueType }: JavaProperty, { model, context }: ModelScope): boolean {
  if (context.options.containerDefaultToNull || schema.nullable || schema.default) return false;
  if (!implementationOf(valueType)) return false;
  const isRequired = (owner: ObjectModel): boolean => owner.properties.some((one) => one.name === name && one.required);
  return isClass(valueType, JDK.Map) || lineageOf(model).some(isRequired);
}

export function fieldLines(property: JavaProperty, scope: ModelScope): string[] {
  const { model, context, imports, values } = scope;
  const { schema, valueType, wrapped } = property;
  const forSubclasses = isDiscriminator(model, property.name) && model.children.length > 0;
  // The subclass that `defaultMapping` names would inherit this start value, although it may have no value of its own.
  const startsWithValue = forSubclasses && !model.discriminator?.fallback;
  const start =
    (startsWithValue ? discriminatorValuesOf(model, property, values)[0] : undefined) ??
    values.defaultOf(schema, valueType) ??
    (startsEmpty(property, scope) ? values.empty(valueType) : undefined);
  const value = wrapped
    ? `${imports.name(JACKSON.JsonNullable)}.${start === undefined ? "undefined()" : `of(${start})`}`
    : start;
  const declared = `${forSubclasses ? "protected" : "private"} ${imports.type(property.fieldType)} ${property.field}`;
  const extra = extraAnnotations(schema.extensions, "field", context);
  // A discriminator with one value has a constant getter. Eclipse warns of the unread field, unless it is annotated.
  const isConstant = model.children.length === 0 && discriminatorValuesOf(model, property, values).length === 1;
  const unread = isConstant && extra.length === 0;
  return [
    ...annotationLines(unread ? [annotation(JDK.SuppressWarnings, { value: "unused" })] : extra, imports, 2),
    value === undefined ? `${declared};` : `${declared} = ${value};`,
  ];
}
