import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { annotationLines } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, nested } from "../../java/types.ts";
import { extraAnnotations } from "../extensions.ts";
import type { TypeView } from "../java-file.ts";
import { JACKSON } from "../libraries.ts";
import type { Edition } from "../run.ts";
import { accessorsView, fluentView, overridingGetter } from "./accessors.ts";
import { type AdditionalProperties, additionalPropertiesOf } from "./additional.ts";
import { constructorsOf } from "./constructors.ts";
import { declarationOf, interfacesOf, objectHeadOf, sealingOf } from "./declaration.ts";
import { nestedEnums } from "./enum.ts";
import { objectMethods, stateOf } from "./object-methods.ts";
import { isTag, type JavaProperty, javaPropertiesOf, tagsOf } from "./properties.ts";
import { orderAnnotations } from "./property-order.ts";
import { requiredChoicesView } from "./required-choices.ts";
import { type ModelScope, scopeOf } from "./scope.ts";
import { implementationOf } from "./values.ts";

/** A model as a class with getters, setters and fluent methods. */
export function classView(model: ObjectModel, edition: Edition, imports: Imports): TypeView {
  const { options, names } = edition;
  const ownParent = model.parent && !names.isForeign(model.parent) ? model.parent : undefined;
  const properties = javaPropertiesOf(model, edition).filter(({ inherited }) => !inherited || ownParent);
  const [own, inherited] = [properties.filter((each) => !each.inherited), properties.filter((each) => each.inherited)];
  const scope = scopeOf(model, properties, edition, imports);
  if (options.generateBuilders) imports.reserve(["Builder"]);
  if (inherited.some(({ schema }) => schema.deprecated)) imports.noteDeprecatedUse();

  const { name } = imports.self;
  const { modifier, permits } = sealingOf(model, edition);
  const parents = model.parent ? [names.typeOf(model.parent)] : [];
  const constructors = constructorsOf(properties, scope);
  const additional = model.additional || ownParent ? additionalPropertiesOf(model, edition) : undefined;
  const cleared = properties.filter((property) => startsEmpty(property, scope)).map(({ setter }) => setter);
  const read = (each: JavaProperty): string =>
    each.inherited || isTag(model, each.name) ? `${each.getter}()` : each.field;
  const body = {
    name,
    declaration: declarationOf(
      `public ${modifier}class ${name}`,
      { extends: parents, implements: interfacesOf(model, edition), permits },
      imports,
    ),
    serializable: options.serializableModel,
    enums: nestedEnums(properties, edition, imports),
    fields: [...own.flatMap((property) => fieldLines(property, scope)), ...additionalField(additional, imports)],
    constructors,
    blank: cleared.length > 0 && { jsonCreator: imports.name(JACKSON.JsonCreator), cleared },
    properties: own.map((property) => edition.accessors?.viewOf(property, scope) ?? accessorsView(property, scope)),
    overrides: inherited.flatMap((property) => overridingGetter(property, scope) ?? []),
    inherited: inherited.map((property) => fluentView(property, scope)),
    additional: additional && !additional.inherited && additionalView(additional, imports),
    requiredChoices: requiredChoicesView(properties, scope, read),
    builder: options.generateBuilders && builderView(properties, ownParent, additional, scope),
    ...objectMethods(name, stateOf(properties, additional, read), model.parent !== undefined, imports),
  };
  const suppress = [
    ...(options.serializableModel ? ["serial"] : []),
    ...(constructors.some((each) => each.callsSetter) ? ["this-escape"] : []),
  ];
  return {
    template: "model",
    ...objectHeadOf(model, edition, orderAnnotations(model, properties, edition)),
    suppress,
    body,
  };
}

/** As in the original, a required list and any map start empty in a model that is built in code. */
function startsEmpty({ schema, name, valueType }: JavaProperty, { model, edition }: ModelScope): boolean {
  if (edition.options.containerDefaultToNull || schema.nullable || schema.default) return false;
  if (!implementationOf(valueType)) return false;
  const isRequired = (owner: ObjectModel): boolean => owner.properties.some((one) => one.name === name && one.required);
  return isClass(valueType, JDK.Map) || lineageOf(model).some(isRequired);
}

function fieldLines(property: JavaProperty, scope: ModelScope): string[] {
  const { model, edition, imports, values } = scope;
  const { schema, valueType, wrapped } = property;
  const forSubclasses = isTag(model, property.name) && model.children.length > 0;
  // A fallback inherits this field, and may have no value at all.
  const startsTagged = forSubclasses && !model.discriminator?.fallback;
  const start =
    (startsTagged ? tagsOf(model, property, values)[0] : undefined) ??
    values.defaultOf(schema, valueType) ??
    (startsEmpty(property, scope) ? values.empty(valueType) : undefined);
  const value = wrapped
    ? `${imports.name(JACKSON.JsonNullable)}.${start === undefined ? "undefined()" : `of(${start})`}`
    : start;
  const declared = `${forSubclasses ? "protected" : "private"} ${imports.type(property.fieldType)} ${property.field}`;
  return [
    ...annotationLines(extraAnnotations(schema.extensions, "field", edition), imports, 2),
    value === undefined ? `${declared};` : `${declared} = ${value};`,
  ];
}

function additionalField(additional: AdditionalProperties | undefined, imports: Imports): string[] {
  if (!additional || additional.inherited) return [];
  return [
    `private final ${imports.type(additional.mapType)} ${additional.field} = new ${imports.name(JDK.LinkedHashMap)}<>();`,
  ];
}

function additionalView({ valueType, constrainedType }: AdditionalProperties, imports: Imports): object {
  return {
    valueType: imports.type(valueType),
    mapType: imports.type(constrainedType),
    anyGetter: imports.name(JACKSON.JsonAnyGetter),
    anySetter: imports.name(JACKSON.JsonAnySetter),
  };
}

function builderView(
  properties: readonly JavaProperty[],
  parent: ObjectModel | undefined,
  additional: AdditionalProperties | undefined,
  { edition, imports }: ModelScope,
): object {
  return {
    // A static method can hide its parent's only if it returns a subtype.
    parent: parent && imports.name(nested(edition.names.typeOf(parent), "Builder")),
    settable: properties.map(({ field, getter, setter, valueType, schema }) => ({
      field,
      getter,
      setter,
      valueType: imports.type(valueType),
      deprecated: schema.deprecated,
    })),
    additionalType: additional && imports.type(additional.valueType),
  };
}
