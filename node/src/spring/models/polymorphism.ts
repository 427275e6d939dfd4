import {
  allPropertiesOf,
  descendantsOf,
  type Discriminator,
  discriminatorOf,
  lineageOf,
  type ObjectModel,
  type UnionModel,
} from "../../api/types.ts";
import { type Annotation, annotation, classOf, member } from "../../java/annotations.ts";
import { type JavaType, nested } from "../../java/types.ts";
import { JACKSON } from "../platform/libraries.ts";
import type { VersionContext } from "../context/context.ts";
import { instanceTypeOf, wrappersOf } from "./shapes.ts";

const ID = nested(JACKSON.JsonTypeInfo, "Id");

/** Jackson's own annotations serve where every case is a class that implements the union. */
export function isChosenByName(union: UnionModel, context: VersionContext): boolean {
  if (!union.discriminator || wrappersOf(union, context).length > 0) return false;
  return [...union.discriminator.cases.values()].every(({ kind }) => kind === "object");
}

/** A declared property is an ordinary one that each class answers for itself, so Jackson does not write it a second time. */
function typeInfoOf({ property, declared, cases, fallback }: Discriminator, context: VersionContext): Annotation[] {
  const values = new Map<ObjectModel | UnionModel, string[]>();
  for (const [value, model] of cases) values.set(model, [...(values.get(model) ?? []), value]);
  const subTypes = [...values].map(([model, names]) =>
    annotation(nested(JACKSON.JsonSubTypes, "Type"), {
      value: classOf(caseTypeOf(model, context)),
      [names.length > 1 ? "names" : "name"]: names,
    }),
  );
  return [
    annotation(JACKSON.JsonTypeInfo, {
      use: member(ID, "NAME"),
      include: declared ? member(nested(JACKSON.JsonTypeInfo, "As"), "EXISTING_PROPERTY") : undefined,
      property,
      visible: declared || undefined,
      defaultImpl: fallback && classOf(caseTypeOf(fallback, context)),
    }),
    ...(subTypes.length > 0 ? [annotation(JACKSON.JsonSubTypes, { value: subTypes })] : []),
  ];
}

export function caseTypeOf(model: ObjectModel | UnionModel, context: VersionContext): JavaType {
  return model.kind === "object" ? instanceTypeOf(model, context) : context.names.typeOf(model);
}

/**
 * A class inherits `@JsonTypeInfo` from its parents and interfaces, which then also applies where the class itself is
 * what a body declares. That is right only where the inherited one is unambiguous and its value is required anyway.
 */
export function objectTypeInfoOf(model: ObjectModel, context: VersionContext): Annotation[] {
  if (model.discriminator) return typeInfoOf(model.discriminator, context);
  const family = discriminatorOf(model);
  const ofUnions = lineageOf(model).flatMap((each) => discriminatorsAbove(each, context));
  const inherited = [...new Set([...(family ? [family] : []), ...ofUnions])];
  const [first] = inherited;
  if (!first) return [];
  const required = allPropertiesOf(model).some(({ name, required }) => required && name === first.property);
  const unambiguous = inherited.every((each) => valuesFor(model, each, context) === valuesFor(model, first, context));
  if (model.children.length > 0 && family && isToldApart(model))
    return ofUnions.length > 0 ? typeInfoOf(family, context) : [];
  return (required || !first.declared) && unambiguous && model.tags.has(first.property) ? [] : [NO_TYPE_INFO];
}

/** Whether the family's discriminator has a value for the model or for one below it. */
export function isToldApart(model: ObjectModel): boolean {
  const family = discriminatorOf(model);
  if (!family) return false;
  return [model, ...descendantsOf(model)].some((each) => each.tags.has(family.property) || each === family.fallback);
}

export function unionTypeInfoOf(union: UnionModel, context: VersionContext): Annotation[] {
  if (union.discriminator && isChosenByName(union, context)) return typeInfoOf(union.discriminator, context);
  return discriminatorsAbove(union, context).length > 0 ? [NO_TYPE_INFO] : [];
}

const NO_TYPE_INFO = annotation(JACKSON.JsonTypeInfo, { use: member(ID, "NONE") });

function discriminatorsAbove(model: ObjectModel | UnionModel, context: VersionContext): Discriminator[] {
  return context
    .unionsOf(model)
    .flatMap((union) => [
      ...(union.discriminator && isChosenByName(union, context) ? [union.discriminator] : []),
      ...discriminatorsAbove(union, context),
    ]);
}

function valuesFor(model: ObjectModel, { property, cases }: Discriminator, { names }: VersionContext): string {
  // By class, since versions that share one each have a model for it.
  const own = [...cases].filter(([, each]) => names.typeOf(each) === names.typeOf(model));
  return JSON.stringify([property, ...own.map(([value]) => value)]);
}
