import { lineageOf, modelOf, type ObjectModel } from "../../api/types.ts";
import { annotation, annotationLines, classOf, printAnnotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, type JavaType, nested, simpleName } from "../../java/types.ts";
import type { TypeView } from "../files/java-file.ts";
import { JACKSON } from "../platform/libraries.ts";
import { isPlainLayout, supportType, type ModelContext } from "../context/context.ts";
import { lateInitialization, orNull, uncheckedNulls } from "../context/nullness.ts";
import { isKnownScalar } from "../schemas/scalar-values.ts";
import { fluentView, overridingGetter, validatedGetter } from "./accessors.ts";
import { type AdditionalProperties, additionalPropertiesOf } from "./additional.ts";
import { constructorsOf } from "./constructors.ts";
import { declarationOf, interfacesOf, objectHeadOf, sealingOf } from "./declaration.ts";
import { isEmptyWhenAbsent, startsEmpty } from "./empty-collections.ts";
import { type Field, inheritedDefaultLines } from "./fields.ts";
import { BUILDER_DEFAULT, type Lombok, lombokOf } from "./lombok.ts";
import type { MemberCache } from "./members.ts";
import { ASSIGNED, assignedField, notesAssignments, patchAnnotations } from "./merge-patches.ts";
import { objectMethods, stateOf } from "./object-methods.ts";
import { ownContinuationOf } from "./polymorphism.ts";
import { isDiscriminator, type JavaProperty, javaPropertiesOf, readingCallOf } from "./properties.ts";
import { orderAnnotations } from "./property-order.ts";
import { requiredChoicesView } from "./required-choices.ts";
import { type ModelScope, scopeOf } from "./scope.ts";
import { detectionAnnotations } from "./setter-names.ts";
import { classSuppressions } from "./unchecked-nulls.ts";

/** A model as a class with getters, setters and fluent methods. */
export function classView(model: ObjectModel, context: ModelContext, imports: Imports, cache: MemberCache): TypeView {
  const { options, names } = context;
  const ownParent = model.parent && !names.isMapped(model.parent) ? model.parent : undefined;
  const properties = javaPropertiesOf(model, context).filter(({ inherited }) => !inherited || ownParent);
  const [own, inherited] = [properties.filter((each) => !each.inherited), properties.filter((each) => each.inherited)];
  const scope = scopeOf(model, properties, context, imports);
  if (options.generateBuilders) imports.reserve(["Builder"]);
  if (inherited.some(({ schema }) => schema.deprecated)) imports.noteDeprecatedUse();

  const { name } = imports.self;
  const continuation = ownContinuationOf(model, context);
  const { modifier, permits } = sealingOf(model, context, continuation ? [continuation] : []);
  const parents = model.parent ? [names.typeOf(model.parent)] : [];
  const constructors = constructorsOf(properties, scope);
  const additional = model.additional || ownParent ? additionalPropertiesOf(model, context) : undefined;
  const lombok = lombokOf(model, context);
  const read = (each: JavaProperty): string =>
    each.inherited || isDiscriminator(model, each.name) ? readingCallOf(each) : each.field;
  const members = own.map((property) => cache.membersOf(property, scope));
  const body = {
    name,
    declaration: declarationOf(
      `public ${modifier}class ${name}`,
      { extends: parents, implements: interfacesOf(model, context), permits },
      imports,
    ),
    serializable: options.serializableModel,
    enums: [
      ...members.map(({ nestedEnum }) => nestedEnum),
      continuation && continuationText(continuation, scope),
    ].filter((text) => text !== undefined),
    fields: ([] as string[]).concat(
      ...members.map(({ field }) => fieldLines(field, lombok)),
      additionalField(additional, scope),
      assignedField(scope),
      inheritedDefaultLines(inherited, scope),
    ),
    constructors,
    hasLombokConstructor: lombok.noArgsConstructor,
    blank: blankView(properties, lombok, scope),
    properties: members.map(({ methods }) => methods.join(name)),
    overrides: [
      ...inherited.map((property) => overridingGetter(property, scope)),
      ...(options.booleanGetterPrefix === "get" ? [] : properties.map((property) => validatedGetter(property, scope))),
    ].filter((view) => view !== undefined),
    inherited: inherited.map((property) => fluentView(property, scope)),
    additional: additional && !additional.inherited && additionalView(additional, scope),
    requiredChoices: requiredChoicesView(properties, scope, read),
    builder: options.generateBuilders && builderView(properties, ownParent, additional, scope),
    ...objectMethods(name, stateOf(properties, additional, read), model.parent !== undefined, scope),
  };
  const suppress = [
    ...(options.serializableModel && (model.additional || !own.every((each) => isSerializable(each, context)))
      ? ["serial"]
      : []),
    ...(constructors.some((each) => each.callsSetter) ? ["this-escape"] : []),
    ...(members.some(({ field }) => field.isFilledLater) ? lateInitialization(context) : []),
    ...classSuppressions(own, context),
  ];
  const { javadoc, annotations } = objectHeadOf(model, context, [
    ...detectionAnnotations(model, context),
    ...orderAnnotations(model, properties, context),
  ]);
  return { template: "model", javadoc, annotations: [...annotations, ...lombok.completion], suppress, body };
}

function continuationText(type: JavaType, { context, imports }: ModelScope): string {
  const reading = annotation(context.platform.JsonDeserialize, {
    using: classOf(supportType("SubtypeReader", context)),
  });
  const view = {
    name: simpleName(type),
    owner: imports.self.name,
    annotation: printAnnotation(reading, imports),
    serializable: context.options.serializableModel,
  };
  return context.templates.render("model-subtypes", view).trimEnd();
}

function fieldLines({ lines, hasInitializer }: Field, { builder }: Lombok): readonly string[] {
  return builder && hasInitializer ? [BUILDER_DEFAULT, ...lines] : lines;
}

/** The factory that Jackson starts from, where it must not simply take a constructor. */
function blankView(
  properties: readonly JavaProperty[],
  lombok: Lombok,
  { model, context, imports }: ModelScope,
): object | false {
  const absent = properties.filter(
    (each) => startsEmpty(each, model, context) && !isEmptyWhenAbsent(each, model, context),
  );
  const cleared = absent.map(({ setter }) => setter);
  if (cleared.length === 0 && !lombok.allArgsConstructor) return false;
  const [method, purpose] =
    cleared.length > 0
      ? ["withoutCollections", "a collection which the JSON leaves out stays absent"]
      : ["withDefaults", "it does not call Lombok's constructor, which would lose the defaults"];
  const [suppressed] = absent.some(({ parameterType }) => !parameterType.nullable) ? uncheckedNulls(context) : [];
  return { jsonCreator: imports.name(JACKSON.JsonCreator), suppressed, cleared, method, purpose };
}

/**
 * Whether the declared type of a field is surely `Serializable`. From Java 18 on, javac warns of any other, such as
 * `List`.
 */
function isSerializable({ schema, valueType, wrapped, enumType }: JavaProperty, { names }: ModelContext): boolean {
  if (wrapped || isKnownScalar(valueType) || valueType === enumType) return true;
  const model = modelOf(schema);
  if (!model || !isClass(valueType, names.typeOf(model))) return false;
  return !(model.kind === "object" ? lineageOf(model) : [model]).some((each) => names.isMapped(each));
}

function additionalField(additional: AdditionalProperties | undefined, scope: ModelScope): string[] {
  if (!additional || additional.inherited) return [];
  const { imports } = scope;
  return [
    // Otherwise Jackson would read a free key with the field's name as the whole map.
    ...annotationLines([annotation(JACKSON.JsonIgnore), ...patchAnnotations("", additional.values, scope)], imports, 2),
    `private final ${imports.type(additional.mapType)} ${additional.field} = new ${imports.name(JDK.LinkedHashMap)}<>();`,
  ];
}

function additionalView(
  { valueType, constrainedType, writing }: AdditionalProperties,
  { context, imports }: ModelScope,
): object {
  return {
    lookupType: imports.type(orNull(valueType, context)),
    valueType: imports.type(valueType),
    mapType: imports.type(constrainedType),
    // The template has the first `@`.
    anyGetter: annotationLines(writing, imports, 2).join("\n  ").slice(1),
    anySetter: imports.name(JACKSON.JsonAnySetter),
  };
}

function builderView(
  properties: readonly JavaProperty[],
  parent: ObjectModel | undefined,
  additional: AdditionalProperties | undefined,
  { model, context, imports }: ModelScope,
): object {
  // The builder extends the parent's, because `builder()` may hide the parent's method only if it returns a subtype.
  const superclass = parent && imports.name(nested(context.names.typeOf(parent), "Builder"));
  return {
    builderDeclaration: superclass
      ? `public static class Builder extends ${superclass} {`
      : "public static class Builder {",
    access: isPlainLayout(context) ? "public" : "protected",
    // Only users' templates read this.
    parent: superclass,
    settable: properties.map(({ field, getter, setter, parameterType, schema }) => ({
      field,
      getter,
      setter,
      valueType: imports.type(parameterType),
      deprecated: schema.deprecated,
    })),
    assigned: notesAssignments(model, context) && ASSIGNED,
    additionalType: additional && imports.type(additional.valueType),
  };
}
