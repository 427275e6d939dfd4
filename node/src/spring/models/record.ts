import { type ObjectModel } from "../../api/types.ts";
import { type Annotation, annotation, annotationLines, member, printAnnotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { commaSeparated, enclosed, indented, withEnding } from "../../java/layout.ts";
import { javadoc } from "../../java/text.ts";
import { type JavaType, simpleName } from "../../java/types.ts";
import { summaryOf } from "../schemas/documentation.ts";
import { extraAnnotations } from "../schemas/extensions.ts";
import type { TypeView } from "../files/java-file.ts";
import { CREATOR_MODE, JACKSON } from "../platform/libraries.ts";
import type { ModelContext } from "../context/context.ts";
import { lateInitialization } from "../context/nullness.ts";
import { type AdditionalProperties, additionalPropertiesOf } from "./additional.ts";
import { declarationOf, DELEGATING, interfacesOf, objectHeadOf, sealingOf } from "./declaration.ts";
import { nestedEnums } from "./enum.ts";
import { patchAnnotations } from "./merge-patches.ts";
import { objectMethods, stateOf } from "./object-methods.ts";
import { hasDiscriminatorValue, ownContinuationOf } from "./polymorphism.ts";
import {
  discriminatorExpression,
  fieldValueOf,
  heldTypeOf,
  javaPropertiesOf,
  type JavaProperty,
} from "./properties.ts";
import {
  besideExtras,
  constraintsOf,
  docAnnotationsOf,
  jacksonAnnotationsOf,
  readingAnnotationsOf,
} from "./property-annotations.ts";
import { requiredChoicesView } from "./required-choices.ts";
import { type ModelScope, scopeOf } from "./scope.ts";
import { BASE_RECORD, instanceTypeOf } from "./representation.ts";
import { implementationOf } from "./values.ts";
import { recordSuppressions } from "./unchecked-nulls.ts";

/**
 * A model as a record. A record cannot be extended, so a model with subclasses becomes an interface. `Pet` with the
 * subclass `Cat` gives `interface Pet`, `record Cat implements Pet`, and `record Pet.Base` for a pet that is no cat.
 */
export function recordView(model: ObjectModel, context: ModelContext, imports: Imports): TypeView {
  const properties = javaPropertiesOf(model, context);
  const scope = scopeOf(model, properties, context, imports);
  if (context.options.generateBuilders) imports.reserve(["Builder"]);
  if (model.parent || model.children.length > 0) imports.reserve([BASE_RECORD]);
  const supertypes = [...(model.parent ? [context.names.typeOf(model.parent)] : []), ...interfacesOf(model, context)];
  const additional = additionalPropertiesOf(model, context);
  const types = [...properties.map(({ fieldType }) => fieldType), ...(additional ? [additional.mapType] : [])];
  const head = { ...objectHeadOf(model, context), suppress: recordSuppressions(properties, types, context) };
  const enums = nestedEnums(properties, context, imports);
  if (model.children.length === 0)
    return { template: "record", ...head, body: { ...recordBody(properties, supertypes, scope), enums } };

  const { modifier, permits } = sealingOf(model, context, [instanceTypeOf(model, context)]);
  const continuation = hasDiscriminatorValue(model) ? ownContinuationOf(model, context) : undefined;
  const opening = `public ${modifier}interface ${imports.self.name}`;
  const body = {
    declaration: declarationOf(opening, { extends: supertypes, permits }, imports),
    enums,
    accessors: properties
      .filter(({ inherited }) => !inherited)
      .map(({ field, fieldType, schema }) => ({
        javadoc: javadoc(summaryOf(schema.description, context), 2),
        type: imports.type(fieldType),
        field,
      })),
    // Without a discriminator, Jackson needs this creator to read the interface as its `Base` record. Below an outer
    // discriminator, it needs it to go on to the interface's own.
    creator: (continuation !== undefined || !hasDiscriminatorValue(model)) && {
      annotation: printAnnotation(DELEGATING, imports),
      parent: imports.self.name,
      record: imports.name(continuation ?? instanceTypeOf(model, context)),
    },
    base: { ...recordBody(properties, [imports.self], scope), enums: [] },
  };
  return { template: "record-parent", ...head, body };
}

interface Component {
  readonly field: string;
  readonly lines: readonly string[];
  /** What the compact constructor does to it. */
  readonly statements: readonly string[];
  /** Its annotations as a parameter of a creator. */
  readonly reading: readonly Annotation[];
  /** The value or else its default, if the default is applied by `fromJson` and not by the constructor. */
  readonly defaulted?: string | undefined;
  readonly fieldType: JavaType;
  readonly valueType: JavaType;
  readonly value: () => string;
}

function recordBody(properties: readonly JavaProperty[], supertypes: readonly JavaType[], scope: ModelScope): object {
  const { model, context, imports } = scope;
  const name = simpleName(instanceTypeOf(model, context));
  const found = additionalPropertiesOf(model, context);
  const additional = found && { ...found, inherited: false };
  const components = [
    ...properties.map((property) => componentOf(property, scope)),
    ...(additional ? [additionalComponent(additional, scope)] : []),
  ];
  const statements = components.flatMap((each) => each.statements);
  const state = stateOf(properties, additional, ({ field }) => field);
  const opening = `${model.children.length > 0 ? "" : "public "}record ${name}(`;
  const interfaces = supertypes.map((type) => imports.type(type)).join(", ");
  const closing = interfaces ? `) implements ${interfaces} {` : ") {";
  const header = indented(commaSeparated(components.map(({ lines }) => lines)));
  return {
    name,
    declaration: header.length > 0 ? [opening, ...withEnding(header, closing)] : [opening + closing],
    normalise: statements.length > 0 && { statements },
    fromJson: components.some(({ defaulted }) => defaulted) && creatorView(name, components, imports),
    requiredChoices: requiredChoicesView(properties, scope, ({ field }) => field),
    builder: context.options.generateBuilders && builderView(name, components, scope),
    // A record's own methods compare arrays by identity and print passwords.
    methods: state.some(({ isArray, secret }) => isArray || secret) && objectMethods(name, state, false, scope),
  };
}

function componentOf(property: JavaProperty, scope: ModelScope): Component {
  const { context, imports } = scope;
  const constraints = constraintsOf(property, context);
  const defaulted = withDefault(property, scope);
  // Where only `fromJson` applies defaults, a bridge or a merge patch can leave out what its sender left out.
  const inCreator = context.options.bridges || context.patchRoleOf(scope.model) === "also";
  const reading = [...jacksonAnnotationsOf(property, scope), ...readingAnnotationsOf(property, context)];
  const annotations = [
    ...docAnnotationsOf(property, context),
    ...besideExtras(reading, property, "component", context),
    ...patchAnnotations(property.name, property.schema, scope),
    ...extraAnnotations(property.schema.extensions, "field", context),
    ...extraAnnotations(property.schema.extensions, "getter", context),
    ...constraints.annotations,
  ];
  return {
    ...property,
    valueType: heldTypeOf(property),
    lines: [...annotationLines(annotations, imports, 6), `${imports.type(constraints.type)} ${property.field}`],
    statements: normalisation(property, inCreator ? undefined : defaulted, scope).map(
      (value) => `${property.field} = ${value};`,
    ),
    // `fromJson` must name each parameter, and gets the user's other annotations through the component.
    reading: [...new Set([...reading.slice(0, 1), ...besideExtras(reading, property, "component", context)])],
    defaulted: inCreator ? defaulted : undefined,
    value: () => fieldValueOf(property, imports),
  };
}

/** Jackson reads a key with a component's name as that component, and cannot ignore one. No real key has this name. */
const MAP_JSON_NAME = "\0additionalProperties";

function additionalComponent(additional: AdditionalProperties, scope: ModelScope): Component {
  const { field, values, mapType, constrainedType, writing } = additional;
  const { imports } = scope;
  const reading = [annotation(JACKSON.JsonProperty, { value: MAP_JSON_NAME }), annotation(JACKSON.JsonAnySetter)];
  const annotations = [...writing, ...reading, ...patchAnnotations("", values, scope)];
  const copy = unmodifiableCopy(mapType, field, imports) ?? field;
  return {
    field,
    lines: [...annotationLines(annotations, imports, 6), `${imports.type(constrainedType)} ${field}`],
    statements: [`${field} = ${field} == null ? ${imports.name(JDK.Map)}.of() : ${copy};`],
    reading,
    fieldType: mapType,
    valueType: mapType,
    value: () => field,
  };
}

function withDefault(property: JavaProperty, { model, context, imports, values }: ModelScope): string | undefined {
  if (context.patchRoleOf(model) === "only") return undefined;
  const { field, schema, declaredSchema, valueType, wrapped } = property;
  const fallback = values.defaultOf(schema, valueType, declaredSchema);
  if (fallback === undefined) return undefined;
  if (!wrapped) return `${field} == null ? ${fallback} : ${field}`;
  return `${field} == null || !${field}.isPresent() ? ${imports.name(JACKSON.JsonNullable)}.of(${fallback}) : ${field}`;
}

/**
 * What the compact constructor assigns to a component, in order: a discriminator's value, a default, an unmodifiable
 * copy.
 */
function normalisation(property: JavaProperty, defaulted: string | undefined, scope: ModelScope): string[] {
  const { model, imports, values } = scope;
  const { field, valueType, wrapped } = property;
  const tag = discriminatorExpression(model, property, values, imports);
  if (tag !== undefined) return [tag];
  const copy = unmodifiableCopy(valueType, wrapped ? `${field}.get()` : field, imports);
  if (!wrapped) {
    if (defaulted === undefined) return copy === undefined ? [] : [`${field} == null ? null : ${copy}`];
    return [defaulted, ...(copy === undefined ? [] : [copy])];
  }
  const nullable = imports.name(JACKSON.JsonNullable);
  return [
    defaulted ?? `${field} == null ? ${nullable}.undefined() : ${field}`,
    ...(copy === undefined ? [] : [`${field}.orElse(null) == null ? ${field} : ${nullable}.of(${copy})`]),
  ];
}

function creatorView(name: string, components: readonly Component[], imports: Imports): object {
  const parameters = components.map(({ reading, fieldType, field }) => [
    [...reading.map((each) => printAnnotation(each, imports)), imports.type(fieldType), field].join(" "),
  ]);
  return {
    annotation: printAnnotation(annotation(JACKSON.JsonCreator, { mode: member(CREATOR_MODE, "PROPERTIES") }), imports),
    parameters: withEnding(commaSeparated(parameters), ") {"),
    statement: enclosed(
      `return new ${name}(`,
      components.map(({ defaulted, field }) => defaulted ?? field),
      ");",
      4,
    ),
  };
}

/** Not `List.copyOf`, which throws on a null element before validation can report it. */
function unmodifiableCopy(type: JavaType, value: string, imports: Imports): string | undefined {
  const copy = implementationOf(type);
  return copy && `${imports.name(JDK.Collections)}.unmodifiable${type.name}(new ${imports.name(copy)}<>(${value}))`;
}

function builderView(name: string, components: readonly Component[], { context, imports }: ModelScope): object {
  const names = components.map(({ field }) => field);
  return {
    suppressed: components.some(({ fieldType }) => !fieldType.nullable) && lateInitialization(context),
    fields: components.map(({ field, fieldType, valueType, value }) => ({
      field,
      fieldType: imports.type(fieldType),
      valueType: imports.type(valueType),
      value: value(),
    })),
    build: enclosed(`return new ${name}(`, names, ");", 6),
  };
}
