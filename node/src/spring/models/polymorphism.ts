import {
  allPropertiesOf,
  descendantsOf,
  type Discriminator,
  discriminatorOf,
  hasInnerDiscriminator,
  lineageOf,
  type ObjectModel,
  type UnionModel,
} from "../../api/types.ts";
import { type Annotation, annotation, classOf, member } from "../../java/annotations.ts";
import { type JavaType, nested, qualifiedName } from "../../java/types.ts";
import { JACKSON } from "../platform/libraries.ts";
import type { ModelContext } from "../context/context.ts";
import { instanceTypeOf, isRecord, wrappersOf } from "./representation.ts";

const ID = nested(JACKSON.JsonTypeInfo, "Id");
const SUBTYPE = nested(JACKSON.JsonSubTypes, "Type");

/**
 * Whether `@JsonTypeInfo` can read the union: it has a discriminator, and every member is a class that implements it.
 */
export function usesJsonTypeInfo(union: UnionModel, context: ModelContext): boolean {
  if (!union.discriminator || wrappersOf(union, context).length > 0) return false;
  return [...union.discriminator.cases.values()].every(({ kind }) => kind === "object");
}

/**
 * If the classes have a field for the discriminator, `EXISTING_PROPERTY` keeps Jackson from writing it a second time.
 */
function typeInfoOf(discriminator: Discriminator, context: ModelContext): Annotation[] {
  const { property, declared, cases, fallback } = discriminator;
  const values = new Map<ObjectModel | UnionModel, string[]>();
  for (const [value, model] of cases) values.set(model, [...(values.get(model) ?? []), value]);
  const typeOf = (model: ObjectModel | UnionModel): JavaType =>
    hasInnerDiscriminator(model, discriminator) ? continuationOf(model, context) : caseTypeOf(model, context);
  // Jackson also takes the names of an inner discriminator when it first meets their class, and of two equal names the
  // later counts. So such a class is listed once more, first and without a name.
  const clashes = ([value, inner]: [string, ObjectModel | UnionModel]): boolean => {
    const outer = cases.get(value);
    return outer !== undefined && qualifiedName(typeOf(outer)) !== qualifiedName(caseTypeOf(inner, context));
  };
  const clashing = [...values.keys()].filter(
    (model) => hasInnerDiscriminator(model, discriminator) && [...(model.discriminator?.cases ?? [])].some(clashes),
  );
  const subTypes = [
    ...clashing.map((model) => annotation(SUBTYPE, { value: classOf(typeOf(model)) })),
    ...[...values].map(([model, names]) =>
      annotation(SUBTYPE, { value: classOf(typeOf(model)), [names.length > 1 ? "names" : "name"]: names }),
    ),
  ];
  return [
    annotation(JACKSON.JsonTypeInfo, {
      use: member(ID, "NAME"),
      include: declared ? member(nested(JACKSON.JsonTypeInfo, "As"), "EXISTING_PROPERTY") : undefined,
      property,
      visible: declared || undefined,
      defaultImpl: fallback && classOf(typeOf(fallback)),
    }),
    ...(subTypes.length > 0 ? [annotation(JACKSON.JsonSubTypes, { value: subTypes })] : []),
  ];
}

/**
 * Jackson applies one discriminator to a value. To have it apply the inner one too, the outer one names a type that is
 * read as the model all over again: the interface of records by its creator, or else a nested class.
 */
function continuationOf(model: ObjectModel | UnionModel, context: ModelContext): JavaType {
  const type = context.names.typeOf(model);
  const isClass = model.kind === "object" && !isRecord(model, context) && !context.names.isMapped(model);
  return isClass ? nested(type, `${type.name}Subtypes`) : type;
}

/** The type by which an outer discriminator hands over to that of the model, if one does. */
export function ownContinuationOf(model: ObjectModel, context: ModelContext): JavaType | undefined {
  if (model.children.length === 0) return undefined;
  const outer = lineageOf(model).flatMap((each) => [
    ...(each.discriminator ? [each.discriminator] : []),
    ...unionDiscriminatorsOf(each, context),
  ]);
  return outer.some((each) => hasInnerDiscriminator(model, each)) ? continuationOf(model, context) : undefined;
}

export function caseTypeOf(model: ObjectModel | UnionModel, context: ModelContext): JavaType {
  return model.kind === "object" ? instanceTypeOf(model, context) : context.names.typeOf(model);
}

/**
 * The `@JsonTypeInfo` of a class, which may have to cancel the one that it inherits.
 *
 * Take `Pet: oneOf [Cat, Dog]` with the discriminator `kind`. `Cat` inherits the annotation from the interface `Pet`,
 * so Jackson demands `kind` also in a body that is declared as `Cat`. That is right if `Cat` requires `kind` anyway. If
 * `kind` is optional there, or two unions give `Cat` different values, it gets `@JsonTypeInfo(use = NONE)`.
 */
export function objectTypeInfoOf(model: ObjectModel, context: ModelContext): Annotation[] {
  if (model.discriminator) return typeInfoOf(model.discriminator, context);
  const ofParents = discriminatorOf(model);
  const ofUnions = lineageOf(model).flatMap((each) => unionDiscriminatorsOf(each, context));
  const inherited = [...new Set([...(ofParents ? [ofParents] : []), ...ofUnions])];
  const [first] = inherited;
  if (!first) return [];
  const required = allPropertiesOf(model).some(({ name, required }) => required && name === first.property);
  const unambiguous = inherited.every((each) => selectorOf(model, each, context) === selectorOf(model, first, context));
  if (model.children.length > 0 && ofParents && hasDiscriminatorValue(model))
    return ofUnions.length > 0 ? typeInfoOf(ofParents, context) : [];
  if (!(required || !first.declared) || !unambiguous || !model.tags.has(first.property)) return [NO_TYPE_INFO];
  // Only the union's annotation writes an undeclared property. Where the class itself is expected, it may be absent.
  const isOptional = !first.declared && !ofParents && model.children.length === 0;
  const defaultImpl = classOf(context.names.typeOf(model));
  return isOptional
    ? [annotation(JACKSON.JsonTypeInfo, { use: member(ID, "NAME"), property: first.property, defaultImpl })]
    : [];
}

/** Whether the discriminator that the model has or inherits can select the model or one of its subclasses. */
export function hasDiscriminatorValue(model: ObjectModel): boolean {
  const ofParents = discriminatorOf(model);
  if (!ofParents) return false;
  return [model, ...descendantsOf(model)].some(
    (each) => each.tags.has(ofParents.property) || each === ofParents.fallback,
  );
}

export function unionTypeInfoOf(union: UnionModel, context: ModelContext): Annotation[] {
  if (union.discriminator && usesJsonTypeInfo(union, context)) return typeInfoOf(union.discriminator, context);
  return unionDiscriminatorsOf(union, context).length > 0 ? [NO_TYPE_INFO] : [];
}

const NO_TYPE_INFO = annotation(JACKSON.JsonTypeInfo, { use: member(ID, "NONE") });

function unionDiscriminatorsOf(model: ObjectModel | UnionModel, context: ModelContext): Discriminator[] {
  return context
    .unionsOf(model)
    .flatMap((union) => [
      ...(union.discriminator && usesJsonTypeInfo(union, context) ? [union.discriminator] : []),
      ...unionDiscriminatorsOf(union, context),
    ]);
}

/** The discriminator's property and the values that select the model, as one text to compare. */
function selectorOf(model: ObjectModel, { property, cases }: Discriminator, { names }: ModelContext): string {
  // Classes are compared and not models, because with `shareModels` several versions' models have one class.
  const own = [...cases].filter(([, each]) => names.typeOf(each) === names.typeOf(model));
  return JSON.stringify([property, ...own.map(([value]) => value)]);
}
