import { allPropertiesOf, descendantsOf, lineageOf, type ObjectModel, type Property } from "../../api/types.ts";
import { defaultBesideSuperBuilder } from "../../diagnostics/rules/models.ts";
import { annotation, annotationLines } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import type { ModelContext } from "../context/context.ts";
import { extraAnnotations } from "../schemas/extensions.ts";
import { JACKSON } from "../platform/libraries.ts";
import { startsEmpty } from "./empty-collections.ts";
import { lombokOf } from "./lombok.ts";
import { patchAnnotations } from "./merge-patches.ts";
import { isDiscriminator, type JavaProperty, discriminatorValuesOf } from "./properties.ts";
import type { ModelScope } from "./scope.ts";

export interface Field {
  readonly lines: readonly string[];
  readonly hasInitializer: boolean;
  /** Whether it starts as null although its type does not say so. */
  readonly isFilledLater: boolean;
}

export function fieldOf(property: JavaProperty, scope: ModelScope): Field {
  const { model, context, imports, values } = scope;
  const { schema, valueType } = property;
  const forSubclasses = isDiscriminator(model, property.name) && model.children.length > 0;
  // The subclass that `defaultMapping` names would inherit this start value, although it may have no value of its own.
  const startsWithValue = forSubclasses && !model.discriminator?.fallback;
  const start =
    (startsWithValue ? discriminatorValuesOf(model, property, values)[0] : undefined) ??
    (context.patchRoleOf(model) === "only" ? undefined : values.defaultOf(schema, valueType)) ??
    (startsEmpty(property, model, context) ? values.empty(valueType) : undefined);
  const value = inWrapper(start, property, imports);
  const access = forSubclasses || isSetBySubclass(model, property) ? "protected" : "private";
  const declared = `${access} ${imports.type(property.fieldType)} ${property.field}`;
  const extra = [
    ...patchAnnotations(property.name, schema, scope),
    ...extraAnnotations(schema.extensions, "field", context),
  ];
  // A discriminator with one value has a constant getter. Eclipse warns of the unread field, unless it is annotated.
  const isConstant = model.children.length === 0 && discriminatorValuesOf(model, property, values).length === 1;
  const unread = isConstant && extra.length === 0;
  const lines = [
    ...annotationLines(unread ? [annotation(JDK.SuppressWarnings, { value: "unused" })] : extra, imports, 2),
    value === undefined ? `${declared};` : `${declared} = ${value};`,
  ];
  return {
    lines,
    hasInitializer: value !== undefined,
    isFilledLater: value === undefined && !property.fieldType.nullable,
  };
}

function inWrapper(value: string | undefined, { wrapped }: JavaProperty, imports: Imports): string | undefined {
  if (!wrapped) return value;
  return `${imports.name(JACKSON.JsonNullable)}.${value === undefined ? "undefined()" : `of(${value})`}`;
}

/** Whether a subclass gives the property another default, and so assigns its field. */
export function isSetBySubclass(model: ObjectModel, { name }: JavaProperty): boolean {
  return model.children.length > 0 && descendantsOf(model).some((each) => changesDefault(each, name));
}

/** A discriminator has its value instead. */
export function changesDefault(model: ObjectModel, property: string): boolean {
  const isNamed = ({ name }: Property): boolean => name === property;
  const refined = model.refinements.find(isNamed);
  if (!refined || !model.parent || isDiscriminator(model, property)) return false;
  return refined.schema.default !== allPropertiesOf(model.parent).find(isNamed)?.schema.default;
}

/** The initializer block that gives inherited fields the subclass's defaults. Every constructor runs it. */
export function inheritedDefaultLines(inherited: readonly JavaProperty[], scope: ModelScope): string[] {
  const { model, context, imports, values } = scope;
  const changed = inherited.filter(({ name }) => changesDefault(model, name) && isDeclaredByUs(model, name, context));
  if (changed.length === 0 || context.patchRoleOf(model) === "only") return [];
  // The block would run after the builder has set the parent's fields.
  if (lombokOf(model, context).superBuilder) {
    for (const { name } of changed)
      context.diagnostics.report(defaultBesideSuperBuilder, model.place, model.name, name);
    return [];
  }
  const statements = changed.map((property) => {
    const start = values.defaultOf(property.schema, property.valueType, property.declaredSchema);
    return `  this.${property.field} = ${inWrapper(start, property, imports) ?? "null"};`;
  });
  return ["{", ...statements, "}"];
}

function isDeclaredByUs(model: ObjectModel, property: string, { names }: ModelContext): boolean {
  return lineageOf(model).some(
    (each) => !names.isMapped(each) && each.properties.some(({ name }) => name === property),
  );
}
