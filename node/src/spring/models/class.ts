import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { type Annotation, annotation, annotationLines } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { clauses, withEnding } from "../../java/layout.ts";
import { javadoc } from "../../java/text.ts";
import { generic, isClass, nested, simpleName } from "../../java/types.ts";
import { constrain } from "../constraints.ts";
import { summaryOf } from "../documentation.ts";
import { extraAnnotations } from "../extensions.ts";
import type { TypeView } from "../java-file.ts";
import { javaTypeOf } from "../java-types.ts";
import { JACKSON } from "../libraries.ts";
import type { Edition } from "../run.ts";
import { constructorsOf, fieldValueOf } from "./constructors.ts";
import { declarationOf, headOf, interfacesOf, sealingOf } from "./declaration.ts";
import { nestedEnums } from "./enum.ts";
import { isSecret, objectMethods, type StateItem } from "./object-methods.ts";
import { objectTypeInfoOf } from "./polymorphism.ts";
import {
  constraintsOf,
  docAnnotationsOf,
  jacksonAnnotationsOf,
  type JavaProperty,
  javaPropertiesOf,
  jsonInclude,
  orderedSetAnnotations,
  tagsOf,
} from "./properties.ts";
import { Values } from "./values.ts";
import { xmlRootAnnotation } from "./xml.ts";

interface Scope {
  readonly model: ObjectModel;
  readonly edition: Edition;
  readonly imports: Imports;
  readonly values: Values;
}

/** A model as a class with getters, setters and fluent methods. */
export function classView(model: ObjectModel, edition: Edition, imports: Imports): TypeView {
  const { options } = edition;
  const scope = { model, edition, imports, values: new Values(edition, imports) };
  const ownsParent = model.parent !== undefined && !edition.names.isForeign(model.parent);
  const properties = javaPropertiesOf(model, edition).filter(({ inherited }) => !inherited || ownsParent);
  const [own, inherited] = [properties.filter((each) => !each.inherited), properties.filter((each) => each.inherited)];
  imports.reserve([...properties.flatMap(nestedNamesOf), ...(options.generateBuilders ? ["Builder"] : [])]);
  if (inherited.some(({ schema }) => schema.deprecated)) imports.noteDeprecatedUse();

  const { name } = imports.self;
  const { modifier, permits } = sealingOf(model, edition);
  const parents = model.parent ? [edition.names.typeOf(model.parent)] : [];
  const constructors = constructorsOf(model, properties, edition, imports);
  const additional = additionalView(scope);
  const cleared = properties.filter((property) => startsEmpty(property, scope)).map(({ setter }) => setter);
  const body = {
    name,
    declaration: declarationOf(
      `public ${modifier}class ${name}`,
      { extends: parents, implements: interfacesOf(model, edition), permits },
      imports,
    ),
    serializable: options.serializableModel,
    enums: nestedEnums(properties, edition, imports),
    fields: [...own.flatMap((property) => fieldLines(property, scope)), ...(additional ? [additional.field] : [])],
    constructors,
    blank: cleared.length > 0 && { jsonCreator: imports.name(JACKSON.JsonCreator), cleared },
    properties: own.map((property) => propertyView(property, scope)),
    overrides: inherited.flatMap((property) => overridingGetter(property, scope) ?? []),
    inherited: inherited.map((property) => fluentView(property, scope)),
    additional,
    builder: options.generateBuilders && builderView(properties, ownsParent, scope),
    ...objectMethods(name, stateOf(properties, model), model.parent !== undefined, imports),
  };
  return {
    template: "model",
    ...headOf(model, objectAnnotationsOf(model, edition), edition),
    suppress: [
      ...(options.serializableModel ? ["serial"] : []),
      ...(constructors.some((each) => each.callsSetter) ? ["this-escape"] : []),
    ],
    body,
  };
}

export function objectAnnotationsOf(model: ObjectModel, edition: Edition): Annotation[] {
  return [
    jsonInclude("NON_NULL"),
    ...objectTypeInfoOf(model, edition),
    ...(edition.options.withXml ? [xmlRootAnnotation(model)] : []),
  ];
}

/** The simple names that mean something else inside the model: its enums, and a field such as `UUID`. */
export function nestedNamesOf({ enumType, field }: JavaProperty): string[] {
  return [...(enumType ? [simpleName(enumType)] : []), ...(/^[A-Z]/.test(field) ? [field] : [])];
}

/** As in the original, a required list and any map start empty in a model that is built in code. */
function startsEmpty({ schema, name, valueType }: JavaProperty, { model, edition }: Scope): boolean {
  if (edition.options.containerDefaultToNull || schema.nullable || schema.default) return false;
  const required = lineageOf(model).some(({ properties }) =>
    properties.some((each) => each.name === name && each.required),
  );
  return isClass(valueType, JDK.Map) || (required && (isClass(valueType, JDK.List) || isClass(valueType, JDK.Set)));
}

function fieldLines(property: JavaProperty, scope: Scope): string[] {
  const { model, edition, imports, values } = scope;
  const { schema, valueType, wrapped } = property;
  const isTag = model.discriminator?.property === property.name || model.tags.has(property.name);
  const open = isTag && model.children.length > 0;
  const start =
    (open ? tagsOf(model, property, values)[0] : undefined) ??
    values.defaultOf(schema, valueType) ??
    (startsEmpty(property, scope) ? values.empty(valueType) : undefined);
  const value = wrapped
    ? `${imports.name(JACKSON.JsonNullable)}.${start === undefined ? "undefined()" : `of(${start})`}`
    : start;
  const declared = `${open ? "protected" : "private"} ${imports.type(property.fieldType)} ${property.field}`;
  return [
    ...annotationLines(extraAnnotations(schema.extensions, "field", edition), imports, 2),
    ...withEnding(value === undefined ? [declared] : clauses([`${declared} =`, value], 3), ";"),
  ];
}

function propertyView(property: JavaProperty, scope: Scope): object {
  const { model, edition, imports } = scope;
  const { schema, name, setter } = property;
  const constraints = constraintsOf(property, edition);
  const deprecated = deprecationOf(property);
  const annotations = [
    ...docAnnotationsOf(property, edition),
    ...jacksonAnnotationsOf(property, edition),
    ...constraints.annotations,
    ...deprecated,
  ];
  // Jackson finds a setter by its getter only where both follow the usual naming.
  const usual = /^get[A-Z]/.test(property.getter);
  const setterAnnotations = [
    ...(usual ? [] : [annotation(JACKSON.JsonProperty, { value: name })]),
    ...orderedSetAnnotations(property, edition),
    ...extraAnnotations(schema.extensions, "setter", edition),
    ...deprecated,
  ];
  return {
    ...fluentView(property, scope),
    getter: property.getter,
    getterHead: [...javadoc(summaryOf(schema.description, edition), 2), ...annotationLines(annotations, imports, 2)],
    getterType: imports.type(constraints.type),
    result: (model.children.length === 0 ? tagExpression(property, scope) : undefined) ?? property.field,
    setter,
    setterHead: annotationLines(setterAnnotations, imports, 2),
    fieldType: imports.type(property.fieldType),
  };
}

/** The contract decides a discriminator's value. What was set counts only as a choice between aliases. */
function tagExpression(property: JavaProperty, { model, imports, values }: Scope): string | undefined {
  const tags = tagsOf(model, property, values);
  if (tags.length <= 1) return tags[0];
  return `${imports.name(JDK.Arrays)}.asList(${tags.join(", ")}).contains(${property.field}) ? ${property.field} : ${tags[0] ?? ""}`;
}

/** A subclass overrides a getter to answer for the discriminator, or to add the constraints that it has beyond its parent. */
function overridingGetter(property: JavaProperty, scope: Scope): object | undefined {
  const { model, edition, imports } = scope;
  const reachable = lineageOf(model).some(
    (each) =>
      each.properties.some(({ name }) => name === property.name) &&
      (each.tags.has(property.name) || each.discriminator?.property === property.name),
  );
  const tag = reachable ? tagExpression(property, scope) : tagsOf(model, property, scope.values)[0];
  const refined = model.refinements.some(({ name }) => name === property.name);
  if (tag === undefined && !refined) return undefined;
  // Bean Validation refuses a second @Valid on one getter.
  const constraints = refined
    ? constraintsOf(property, edition).annotations.filter(
        (each) => each.kind !== "annotation" || each.type !== edition.platform.Valid,
      )
    : [];
  const annotations = [
    annotation(JDK.Override),
    ...(refined ? jacksonAnnotationsOf(property, edition) : []),
    ...constraints,
    ...deprecationOf(property),
  ];
  return {
    head: annotationLines(annotations, imports, 2),
    type: imports.type(property.fieldType),
    getter: property.getter,
    result: tag ?? `super.${property.getter}()`,
  };
}

function fluentView(property: JavaProperty, { imports, values }: Scope): object {
  const { field, adder, valueType, wrapped } = property;
  const [empty, itemType] = [
    adder && !property.inherited ? values.empty(valueType) : undefined,
    valueType.arguments.at(-1),
  ];
  const isMap = isClass(valueType, JDK.Map);
  const addable = adder && itemType && (isMap || isClass(valueType, JDK.List) || isClass(valueType, JDK.Set));
  return {
    field,
    deprecated: property.schema.deprecated,
    valueType: imports.type(valueType),
    value: fieldValueOf(property, imports),
    adder: addable && {
      method: adder,
      parameters: isMap ? `String key, ${imports.type(itemType)} value` : `${imports.type(itemType)} item`,
      arguments: isMap ? "key, value" : "item",
      isMissing: wrapped ? `this.${field} == null || this.${field}.orElse(null) == null` : `this.${field} == null`,
      empty: wrapped ? `${imports.name(JACKSON.JsonNullable)}.of(${empty ?? ""})` : empty,
      add: `this.${field}${wrapped ? ".get()" : ""}.${isMap ? "put" : "add"}`,
    },
  };
}

function additionalView({ model: { additional }, edition, imports }: Scope): { field: string } | undefined {
  if (!additional) return undefined;
  const valueType = javaTypeOf(additional, edition);
  const mapType = generic(JDK.Map, JDK.String, valueType);
  const asMap = { ...additional, alias: undefined, type: { kind: "map", values: additional } } as const;
  const view = {
    field: `private final ${imports.type(mapType)} additionalProperties = new ${imports.name(JDK.LinkedHashMap)}<>();`,
    valueType: imports.type(valueType),
    mapType: imports.type(constrain(asMap, mapType, edition).type),
    anyGetter: imports.name(JACKSON.JsonAnyGetter),
    anySetter: imports.name(JACKSON.JsonAnySetter),
  };
  return view;
}

function builderView(
  properties: readonly JavaProperty[],
  ownsParent: boolean,
  { model, edition, imports }: Scope,
): object {
  // A static method can hide its parent's only if it returns a subtype.
  const parent = model.parent && ownsParent && imports.name(nested(edition.names.typeOf(model.parent), "Builder"));
  const owner = lineageOf(model).find(({ additional }) => additional)?.additional;
  return {
    parent,
    settable: properties.map((each) => ({
      ...each,
      valueType: imports.type(each.valueType),
      deprecated: each.schema.deprecated,
    })),
    additionalType: owner && imports.type(javaTypeOf(owner, edition)),
  };
}

function stateOf(properties: readonly JavaProperty[], model: ObjectModel): StateItem[] {
  const state = properties.map(({ name, field, getter, fieldType, schema, inherited }) => {
    const isTag = model.tags.has(name) || model.discriminator?.property === name;
    return {
      label: field,
      access: inherited || isTag ? `${getter}()` : field,
      isArray: fieldType.array === true,
      secret: isSecret(schema),
      inherited,
    };
  });
  const owner = lineageOf(model).find(({ additional }) => additional);
  if (!owner?.additional) return state;
  const access = owner === model ? "additionalProperties" : "getAdditionalProperties()";
  return [
    ...state,
    {
      label: "additionalProperties",
      access,
      isArray: false,
      secret: isSecret(owner.additional),
      inherited: owner !== model,
    },
  ];
}

function deprecationOf({ schema }: JavaProperty): Annotation[] {
  return schema.deprecated ? [annotation(JDK.Deprecated)] : [];
}
