import { type EnumModel, type EnumValue, innermostOf, type NumberType, type StringType } from "../../api/types.ts";
import { scalarAt } from "../../contract/made-nodes.ts";
import type { Place } from "../../diagnostics/place.ts";
import { annotation, annotationLines, source } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { javadoc, paragraphsOf } from "../../java/text.ts";
import { isClass, type JavaType, simpleName } from "../../java/types.ts";
import { extraInterfaces } from "../schemas/extensions.ts";
import type { TypeView } from "../files/java-file.ts";
import { enumValueType } from "../schemas/java-types.ts";
import { JACKSON } from "../platform/libraries.ts";
import { constantNames, UNKNOWN_CONSTANT } from "../naming/enum-constants.ts";
import type { ModelContext } from "../context/context.ts";
import { scalarExpression } from "../schemas/scalar-values.ts";
import { declarationOf, DELEGATING, headOf } from "./declaration.ts";
import type { JavaProperty } from "./properties.ts";

export function enumView(model: EnumModel, context: ModelContext, imports: Imports): TypeView {
  const declaration = declarationOf(
    `public enum ${imports.self.name}`,
    { implements: extraInterfaces(model.extensions, context) },
    imports,
  );
  const body = enumBody(imports.self, { ...model.base, values: model.values }, model.place, context, imports);
  return { template: "enum", ...headOf(model, [], context), body: { ...body, declaration } };
}

/** The enums of the properties that list their values inline. */
export function nestedEnums(properties: readonly JavaProperty[], context: ModelContext, imports: Imports): object[] {
  return properties.flatMap(({ enumType, schema, inherited }) => {
    const { type, place } = innermostOf(schema);
    if (!enumType || inherited || (type.kind !== "string" && type.kind !== "integer" && type.kind !== "number"))
      return [];
    const annotations = annotationLines(context.options.additionalEnumTypeAnnotations.map(source), imports, 2);
    return {
      ...enumBody(enumType, type, place, context, imports),
      declaration: [...annotations, `public enum ${simpleName(enumType)} {`],
    };
  });
}

/**
 * The value of the constant for unknown values. It is openapi-generator's, since users may have stored it, unless the
 * enum has that value already.
 */
function unknownValueOf({ kind, values = [] }: StringType | NumberType): EnumValue {
  const isTaken = (candidate: string): boolean =>
    values.some(({ text }) =>
      kind === "string" ? text.toLowerCase() === candidate : Number(text) === Number(candidate),
    );
  for (let attempt = 0; ; attempt++) {
    const text =
      kind === "string"
        ? `unknown_default_open_api${attempt > 0 ? `_${attempt + 1}` : ""}`
        : String(11_184_809 + attempt);
    if (!isTaken(text)) return { text };
  }
}

function enumBody(
  type: JavaType,
  base: StringType | NumberType,
  place: Place,
  context: ModelContext,
  imports: Imports,
): object {
  const { enumUnknownDefaultCase, useEnumCaseInsensitive } = context.options;
  const numeric = base.kind !== "string";
  const valueType = enumValueType(base);
  const unknown = enumUnknownDefaultCase ? [unknownValueOf(base)] : [];
  const values = [...(base.values ?? []), ...unknown];
  const names = constantNames(base.values ?? [], numeric, place, context);
  // A constant such as `List` hides the class of that name.
  imports.reserve(names.filter((name) => !/^[A-Z\d_]+$/.test(name)));
  const equality = useEnumCaseInsensitive && !numeric ? "equalsIgnoreCase" : "equals";
  return {
    name: simpleName(type),
    valueType: imports.type(valueType),
    constants: values.map(({ text, description }, index) => ({
      javadoc: javadoc(paragraphsOf(description), 4),
      name: names[index] ?? UNKNOWN_CONSTANT,
      value: scalarExpression(scalarAt(place, text), valueType, imports),
      ending: index === values.length - 1 ? ";" : ",",
    })),
    jsonValue: annotationLines([annotation(JACKSON.JsonValue)], imports, 4),
    jsonCreator: annotationLines([DELEGATING], imports, 4),
    matchesExactly: equality !== "equals" && "constant.value.equals(value)",
    matches: isClass(valueType, JDK.BigDecimal)
      ? "value != null && constant.value.compareTo(value) == 0"
      : `constant.value.${equality}(value)`,
    otherwise: enumUnknownDefaultCase
      ? `return ${UNKNOWN_CONSTANT};`
      : `throw new IllegalArgumentException("Unexpected value '" + value + "'");`,
    // Only users' templates read this.
    unknown: enumUnknownDefaultCase && UNKNOWN_CONSTANT,
    asText: numeric ? "value.toString()" : "value",
  };
}
