import {
  allPropertiesOf,
  hasInnerDiscriminator,
  modelOf,
  type ObjectModel,
  objectsOf,
  type UnionModel,
} from "../../api/types.ts";
import { annotation, annotationLines, type Attributes, classOf, printAnnotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { enclosed, indented, withEnding } from "../../java/layout.ts";
import { stringLiteral } from "../../java/text.ts";
import { isSameType, type JavaType, simpleName } from "../../java/types.ts";
import { constrain } from "../schemas/constraints.ts";
import { reportExactCase, valuesInAnyCase } from "../schemas/enum-case.ts";
import type { TypeView } from "../files/java-file.ts";
import { JACKSON, SWAGGER } from "../platform/libraries.ts";
import { supportType, type ModelContext } from "../context/context.ts";
import { orNull } from "../context/nullness.ts";
import { declarationOf, DELEGATING, headOf, interfacesOf, sealingOf } from "./declaration.ts";
import { isSecret } from "./object-methods.ts";
import { caseTypeOf, usesJsonTypeInfo, unionTypeInfoOf } from "./polymorphism.ts";
import { javaPropertiesOf } from "./properties.ts";
import { binaryCoding, writerAnnotations } from "./property-annotations.ts";
import { isRecord, type UnionCase, unionCasesOf, wrappersOf } from "./representation.ts";

/**
 * A `oneOf` or `anyOf` as an interface.
 *
 * For `Contact: oneOf [Address, string]`, the class `Address` implements `Contact`. `String` cannot, so it gets the
 * nested wrapper `Contact.StringValue`. Without a discriminator, `fromJson` picks the member whose shape fits the JSON
 * best.
 */
export function unionView(union: UnionModel, context: ModelContext, imports: Imports): TypeView {
  const cases = unionCasesOf(union, context);
  const wrappers = wrappersOf(union, context);
  imports.reserve(wrappers.map(simpleName));
  const { name } = imports.self;
  const { modifier, permits } = sealingOf(union, context, wrappers);
  const body = {
    name,
    declaration: declarationOf(
      `public ${modifier}interface ${name}`,
      { extends: interfacesOf(union, context), permits },
      imports,
    ),
    discriminator: discriminatorGetter(union, cases, context, imports),
    creator: !usesJsonTypeInfo(union, context) && creatorView(union, context, imports),
    wrappers: cases.flatMap((each) => wrapperView(each, context, imports) ?? []),
  };
  const suppress = context.options.serializableModel && wrappers.length > 0 ? ["serial"] : [];
  const typeInfo = unionTypeInfoOf(union, context);
  // WebFlux asks Jackson 2 whether it can write the declared type, which it denies for an interface without annotations.
  const needsMark = typeInfo.length === 0 && context.options.reactive && !context.options.useJackson3;
  return {
    template: "union",
    ...headOf(
      union,
      needsMark ? [annotation(context.platform.JsonSerialize)] : typeInfo,
      context,
      docsOf(union, cases, context),
    ),
    suppress,
    body,
  };
}

function docsOf({ discriminator }: UnionModel, cases: readonly UnionCase[], context: ModelContext): Attributes {
  const mapping = [...(discriminator?.cases ?? [])].map(([value, model]) =>
    annotation(SWAGGER.DiscriminatorMapping, { value, schema: classOf(context.names.typeOf(model)) }),
  );
  return {
    oneOf: cases.map(({ type }) => classOf(type)),
    discriminatorProperty: discriminator?.property,
    discriminatorMapping: mapping,
  };
}

/** A getter for the discriminator, if all members have the same one. It returns `Object` if their types differ. */
function discriminatorGetter(
  union: UnionModel,
  cases: readonly UnionCase[],
  context: ModelContext,
  imports: Imports,
): object | undefined {
  const property = union.discriminator?.property;
  if (property === undefined || !holdsOnlyObjects(cases, context)) return undefined;
  const getters = objectsOf(union).map((model) => {
    if (!allPropertiesOf(model).some(({ name }) => name === property)) return undefined;
    const found = javaPropertiesOf(model, context).find(({ name }) => name === property);
    return found && { name: isRecord(model, context) ? found.field : found.getter, type: found.fieldType };
  });
  const [first] = getters;
  if (!first || getters.some((getter) => getter?.name !== first.name)) return undefined;
  const alike = getters.every((getter) => getter && isSameType(getter.type, first.type));
  const canBeNull = getters.some((getter) => getter?.type.nullable);
  return { getter: first.name, type: imports.type(orNull(alike ? first.type : JDK.Object, context, canBeNull)) };
}

function holdsOnlyObjects(cases: readonly UnionCase[], context: ModelContext): boolean {
  return cases.every(({ schema, wrapper }) => {
    const model = modelOf(schema);
    return !wrapper && (model?.kind !== "union" || holdsOnlyObjects(unionCasesOf(model, context), context));
  });
}

function creatorView(union: UnionModel, context: ModelContext, imports: Imports): object {
  const literal = (type: JavaType): string => `${imports.name(type)}.class`;
  const { discriminator } = union;
  const named = [...(discriminator?.cases ?? [])].filter(([, model]) => !context.names.isMapped(model));
  const typeOf = (model: ObjectModel | UnionModel): JavaType =>
    discriminator && hasInnerDiscriminator(model, discriminator)
      ? context.names.typeOf(model)
      : caseTypeOf(model, context);
  const byName = named.map(
    ([value, model]) =>
      `.when(${stringLiteral(discriminator?.property ?? "")}, ${stringLiteral(value)}, ${literal(typeOf(model))})`,
  );
  const cases = unionCasesOf(union, context);
  // With a discriminator, the shape only chooses among wrapped values, which have no properties, and the default
  // mapping.
  const fallback = discriminator?.fallback ? [typeOf(discriminator.fallback)] : [];
  const shapes = discriminator
    ? [...cases.flatMap(({ wrapper }) => wrapper ?? []), ...fallback]
    : candidatesOf(cases, context);
  const choice = [literal(imports.self), ...new Set(shapes.map(literal))];
  return {
    annotation: printAnnotation(DELEGATING, imports),
    json: imports.name(supportType("ShapedJson", context)),
    statement:
      byName.length > 0
        ? ["return json", ...indented([...byName, ...enclosed(".as(", choice, ");", 8)])]
        : withEnding(enclosed("return json.as(", choice, ")", 5), ";"),
  };
}

/** The classes to choose from by shape. A nested union is flattened, so that the best of all its members wins. */
function candidatesOf(cases: readonly UnionCase[], context: ModelContext): JavaType[] {
  return cases.flatMap(({ schema, type, wrapper }) => {
    const model = modelOf(schema);
    if (wrapper || model?.kind !== "union") return wrapper ?? type;
    return candidatesOf(unionCasesOf(model, context), context);
  });
}

function wrapperView(
  { schema, type, wrapper }: UnionCase,
  context: ModelContext,
  imports: Imports,
): object | undefined {
  if (!wrapper) return undefined;
  const constrained = constrain(schema, type, context);
  const reader = binaryCoding(schema, type, "Reader", context);
  const { JsonDeserialize } = context.platform;
  const writing = [annotation(JACKSON.JsonValue), ...writerAnnotations(schema, type, context)];
  const anyCase = valuesInAnyCase(schema, type, context);
  const spelling = anyCase && type.arguments.length === 0 ? ["value", ...anyCase.map(stringLiteral)] : undefined;
  if (!spelling) reportExactCase(schema, type, context);
  return {
    assigned: spelling
      ? `${imports.name(supportType("AnyCase", context))}.Spelling.of(${spelling.join(", ")})`
      : "value",
    reading: reader ? `${printAnnotation(annotation(JsonDeserialize, reader), imports)} ` : "",
    wrapper: simpleName(wrapper),
    type: imports.type(type),
    creatorAnnotation: printAnnotation(DELEGATING, imports),
    getterHead: annotationLines([...writing, ...constrained.annotations], imports, 4),
    getterType: imports.type(constrained.type),
    otherType: imports.type(orNull(JDK.Object, context)),
    objects: imports.name(JDK.Objects),
    hash: type.array ? `${imports.name(JDK.Arrays)}.hashCode(value)` : `${imports.name(JDK.Objects)}.hashCode(value)`,
    text: isSecret(schema)
      ? '"***"'
      : type.array
        ? `${imports.name(JDK.Arrays)}.toString(value)`
        : "String.valueOf(value)",
  };
}
