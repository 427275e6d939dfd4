import { allPropertiesOf, modelOf, objectsOf, type UnionModel } from "../../api/types.ts";
import { annotation, annotationLines, type Attributes, classOf, printAnnotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { enclosed, indented, withEnding } from "../../java/layout.ts";
import { stringLiteral } from "../../java/text.ts";
import { isSameType, type JavaType, simpleName } from "../../java/types.ts";
import { constrain } from "../constraints.ts";
import type { TypeView } from "../java-file.ts";
import { JACKSON, SWAGGER } from "../libraries.ts";
import type { Edition } from "../run.ts";
import { declarationOf, DELEGATING, headOf, interfacesOf, sealingOf } from "./declaration.ts";
import { isSecret } from "./object-methods.ts";
import { caseTypeOf, isChosenByName, unionTypeInfoOf } from "./polymorphism.ts";
import { javaPropertiesOf } from "./properties.ts";
import { binaryCoding } from "./property-annotations.ts";
import { isRecord, type UnionCase, unionCasesOf, wrappersOf } from "./shapes.ts";

/** A choice as an interface. Objects implement it themselves, and other values through a small class each. */
export function unionView(union: UnionModel, edition: Edition, imports: Imports): TypeView {
  const cases = unionCasesOf(union, edition);
  const wrappers = wrappersOf(union, edition);
  imports.reserve(wrappers.map(simpleName));
  const { name } = imports.self;
  const { modifier, permits } = sealingOf(union, edition, wrappers);
  const body = {
    name,
    declaration: declarationOf(
      `public ${modifier}interface ${name}`,
      { extends: interfacesOf(union, edition), permits },
      imports,
    ),
    discriminator: discriminatorGetter(union, cases, edition, imports),
    creator: !isChosenByName(union, edition) && creatorView(union, edition, imports),
    wrappers: cases.flatMap((each) => wrapperView(each, edition, imports) ?? []),
  };
  const suppress = edition.options.serializableModel && wrappers.length > 0 ? ["serial"] : [];
  return {
    template: "union",
    ...headOf(union, unionTypeInfoOf(union, edition), edition, docsOf(union, cases, edition)),
    suppress,
    body,
  };
}

function docsOf({ discriminator }: UnionModel, cases: readonly UnionCase[], edition: Edition): Attributes {
  const mapping = [...(discriminator?.cases ?? [])].map(([value, model]) =>
    annotation(SWAGGER.DiscriminatorMapping, { value, schema: classOf(edition.names.typeOf(model)) }),
  );
  return {
    oneOf: cases.map(({ type }) => classOf(type)),
    discriminatorProperty: discriminator?.property,
    discriminatorMapping: mapping,
  };
}

/** Its type is `Object` where the members have an enum each. */
function discriminatorGetter(
  union: UnionModel,
  cases: readonly UnionCase[],
  edition: Edition,
  imports: Imports,
): object | undefined {
  const property = union.discriminator?.property;
  if (property === undefined || !holdsOnlyObjects(cases, edition)) return undefined;
  const getters = objectsOf(union).map((model) => {
    if (!allPropertiesOf(model).some(({ name }) => name === property)) return undefined;
    const found = javaPropertiesOf(model, edition).find(({ name }) => name === property);
    return found && { name: isRecord(model, edition) ? found.field : found.getter, type: found.fieldType };
  });
  const [first] = getters;
  if (!first || getters.some((getter) => getter?.name !== first.name)) return undefined;
  const alike = getters.every((getter) => getter && isSameType(getter.type, first.type));
  return { getter: first.name, type: imports.type(alike ? first.type : JDK.Object) };
}

function holdsOnlyObjects(cases: readonly UnionCase[], edition: Edition): boolean {
  return cases.every(({ schema, wrapper }) => {
    const model = modelOf(schema);
    return !wrapper && (model?.kind !== "union" || holdsOnlyObjects(unionCasesOf(model, edition), edition));
  });
}

function creatorView(union: UnionModel, edition: Edition, imports: Imports): object {
  const literal = (type: JavaType): string => `${imports.name(type)}.class`;
  const { discriminator } = union;
  const named = [...(discriminator?.cases ?? [])].filter(([, model]) => !edition.names.isForeign(model));
  const byName = named.map(
    ([value, model]) =>
      `.when(${stringLiteral(discriminator?.property ?? "")}, ${stringLiteral(value)}, ${literal(caseTypeOf(model, edition))})`,
  );
  const cases = unionCasesOf(union, edition);
  // With a discriminator, shape decides only among the values that cannot carry one.
  const fallback = discriminator?.fallback ? [caseTypeOf(discriminator.fallback, edition)] : [];
  const shapes = discriminator
    ? [...cases.flatMap(({ wrapper }) => wrapper ?? []), ...fallback]
    : candidatesOf(cases, edition);
  const choice = [literal(imports.self), ...new Set(shapes.map(literal))];
  return {
    annotation: printAnnotation(DELEGATING, imports),
    json: imports.name(edition.needs.json("ShapedJson")),
    statement:
      byName.length > 0
        ? ["return json", ...indented([...byName, ...enclosed(".as(", choice, ");", 8)])]
        : withEnding(enclosed("return json.as(", choice, ")", 5), ";"),
  };
}

/** A nested choice by shape is opened up, so that all the shapes compete at once. */
function candidatesOf(cases: readonly UnionCase[], edition: Edition): JavaType[] {
  return cases.flatMap(({ schema, type, wrapper }) => {
    const model = modelOf(schema);
    if (wrapper || model?.kind !== "union") return wrapper ?? type;
    return candidatesOf(unionCasesOf(model, edition), edition);
  });
}

function wrapperView({ schema, type, wrapper }: UnionCase, edition: Edition, imports: Imports): object | undefined {
  if (!wrapper) return undefined;
  const constrained = constrain(schema, type, edition);
  const [reader, writer] = (["Reader", "Writer"] as const).map((coder) => binaryCoding(schema, type, coder, edition));
  const { JsonDeserialize, JsonSerialize } = edition.platform;
  const writing = [annotation(JACKSON.JsonValue), ...(writer ? [annotation(JsonSerialize, writer)] : [])];
  return {
    reading: reader ? `${printAnnotation(annotation(JsonDeserialize, reader), imports)} ` : "",
    wrapper: simpleName(wrapper),
    type: imports.type(type),
    creatorAnnotation: printAnnotation(DELEGATING, imports),
    getterHead: annotationLines([...writing, ...constrained.annotations], imports, 4),
    getterType: imports.type(constrained.type),
    objects: imports.name(JDK.Objects),
    hash: type.array ? `${imports.name(JDK.Arrays)}.hashCode(value)` : `${imports.name(JDK.Objects)}.hashCode(value)`,
    text: isSecret(schema)
      ? '"***"'
      : type.array
        ? `${imports.name(JDK.Arrays)}.toString(value)`
        : "String.valueOf(value)",
  };
}
