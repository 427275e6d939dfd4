// The values that Jackson would write otherwise than the contract has them.
import { type Content, hasContent } from "../../api/api.ts";
import { isJson } from "../../api/media-types.ts";
import { innermostOf, type Schema } from "../../api/types.ts";
import { textAsNumber } from "../../diagnostics/rules/models.ts";
import { type Annotation, annotation, type Attributes, classOf, member } from "../../java/annotations.ts";
import { JDK, MAPPABLE } from "../../java/jdk.ts";
import { isClass, type JavaType, nested } from "../../java/types.ts";
import { isServer, supportType, type ModelContext, type VersionContext } from "../context/context.ts";
import { JACKSON } from "../platform/libraries.ts";
import { NUMBERS } from "../schemas/constraints.ts";
import { reportExactCase } from "../schemas/enum-case.ts";
import { javaTypeOf } from "../schemas/java-types.ts";

/** The `@JsonFormat` of a number that travels as a string, and of a day that is mapped to `java.util.Date`. */
export function formatAnnotations(schema: Schema, declared: JavaType, context: ModelContext): Annotation[] {
  const { type } = innermostTypeOf(declared);
  if (isNumberText(schema, type, context))
    return [annotation(JACKSON.JsonFormat, { shape: member(nested(JACKSON.JsonFormat, "Shape"), "STRING") })];
  return isLegacyDay(schema, type) ? [annotation(JACKSON.JsonFormat, { pattern: "yyyy-MM-dd" })] : [];
}

export function isLegacyDay(schema: Schema, element: JavaType): boolean {
  const { type } = innermostOf(schema);
  return isClass(element, MAPPABLE.Date) && type.kind === "string" && type.format === "date";
}

/** Warns of the bodies whose values no model holds, so that no annotation reaches them. */
export function reportBareBodies(context: VersionContext): void {
  const mayBeAffected = ({ payload }: Content): boolean =>
    context.options.useEnumCaseInsensitive ||
    (payload.kind === "value" && innermostOf(payload.schema).type.kind === "string");
  for (const { body, responses } of context.api.operations.filter((each) => hasContent(each, mayBeAffected))) {
    const ofResponses = responses.flatMap(({ contents }) => contents);
    const [read, written] = isServer(context) ? [body?.contents, ofResponses] : [ofResponses, body?.contents];
    for (const { payload } of context.options.useEnumCaseInsensitive && isServer(context) ? (read ?? []) : [])
      if (payload.kind === "value") reportExactCase(payload.schema, javaTypeOf(payload.schema, context), context);
    for (const { mediaType, payload } of written ?? []) {
      if (payload.kind !== "value" || !isJson(mediaType) || innermostOf(payload.schema).type.kind !== "string")
        continue;
      if (isNumberText(payload.schema, innermostTypeOf(javaTypeOf(payload.schema, context)).type, context))
        context.diagnostics.report(textAsNumber, payload.schema.place);
    }
  }
}

/** The attributes of `@JsonSerialize` for a value that `ScalarText` must write, or for a container of such values. */
export function textWriting(schema: Schema, declared: JavaType, context: ModelContext): Attributes | undefined {
  const { type, depth } = innermostTypeOf(declared);
  if (!isNumberText(schema, type, context) && !isClass(type, MAPPABLE.OffsetTime)) return undefined;
  return { [depth === 0 ? "using" : "contentUsing"]: classOf(supportType("ScalarText", context)) };
}

function isNumberText(schema: Schema, type: JavaType, { options }: ModelContext): boolean {
  if (innermostOf(schema).type.kind === "string") return NUMBERS.some((each) => isClass(type, each));
  return options.bigDecimalAsString && isClass(type, JDK.BigDecimal);
}

export function innermostTypeOf(type: JavaType, depth = 0): { type: JavaType; depth: number } {
  const inner = type.arguments.at(-1);
  return inner ? innermostTypeOf(inner, depth + 1) : { type, depth };
}
