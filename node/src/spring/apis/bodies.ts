import type { Content } from "../../api/api.ts";
import { isJson, isMultipart, isSequence, isUrlEncoded } from "../../api/media-types.ts";
import { allPropertiesOf, modelOf, objectsOf, type Schema } from "../../api/types.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, type JavaType, qualifiedName } from "../../java/types.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { SPRING } from "../platform/libraries.ts";
import { isServer, type VersionContext } from "../context/context.ts";
import type { BodyFormat } from "../context/needs.ts";
import { bodyCheckOf } from "./body-checks.ts";
import type { Handler } from "./handlers.ts";

/** Tells the support classes which of a server's operations they serve. A client's go by the types alone. */
export function bodyAnnotationsOf(handler: Handler): Annotation[] {
  const { context, accepted, offered } = handler;
  const { needs, options } = context;
  const formats = [
    ...accepted.map((content) => formatOf(content, "request", context)),
    ...offered.map((content) => formatOf(content, "response", context)),
  ].filter((format) => format !== undefined);
  for (const format of formats) needs.bodyFormats.add(format);
  if (!isServer(context)) return [];

  const fields = accepted.some(({ payload }) => payload.kind === "form")
    ? accepted.flatMap(({ payload }) => (payload.kind === "form" ? payload.fields : []))
    : [];
  // Spring sees for itself that a @RequestBody is optional, but before version 6 not in an interface.
  const unseen = fields.length > 0 ? !fields.some(({ required }) => required) : options.bootVersion === 2;
  const optional = handler.operation.body?.required === false && handler.consumes.length > 0 && unseen;
  return [
    ...(formats.length > 0 ? [annotation(needs.binding("ContractEncoding"))] : []),
    ...(options.reactive && fields.length > 0 ? [annotation(needs.binding("FormBody"))] : []),
    ...(optional ? [annotation(needs.binding("OptionalBody"))] : []),
    ...bodyCheckOf(handler),
  ];
}

/** Nothing where Spring's own converters do it right, or where the application must bring its own. */
function formatOf(
  { mediaType, payload }: Content,
  direction: "request" | "response",
  context: VersionContext,
): BodyFormat | undefined {
  if (payload.kind === "unspecified") return undefined;
  // A browser sends a JSON part without saying so.
  if (payload.kind === "form")
    return payload.fields.some((each) => each.location === "part" && each.mediaType) ? "TextFormat" : undefined;
  const { schema, parts } = payload;
  const type = javaTypeOf(schema, context);
  if (parts) {
    context.needs.partLayouts.set(qualifiedName(type), { type, parts });
    return "PartsFormat";
  }
  if (schema.type.kind === "binary") return undefined;
  const item = schema.type.kind === "list" ? schema.type.items : undefined;
  const isRaw = (each: Schema): boolean => isRawType(javaTypeOf(each, context));
  if (isSequence(mediaType)) {
    if (isRaw(schema)) return undefined;
    if (/event-stream/i.test(mediaType)) noteEvent(item ?? schema, context);
    return "SequenceFormat";
  }
  if (payload.sequence && !isJson(mediaType)) {
    const what = `Spring knows no way to take ${mediaType} apart into items`;
    context.diagnostics.report(inexpressible, schema.place, what, "they are one list", "register a converter for it");
  }
  if (isRaw(schema)) return isJson(mediaType) ? "TextFormat" : undefined;
  if (/^(text\/(plain|json)|application\/octet-stream)\s*(;|$)/i.test(mediaType)) return "TextFormat";
  if (direction === "response" && /^(\*|application)\/\*\s*(;|$)/.test(mediaType)) return "TextFormat";
  if (
    (isMultipart(mediaType) || isUrlEncoded(mediaType)) &&
    direction === "response" &&
    !isClass(type, SPRING.Resource)
  ) {
    const remedy = "register a converter for it, or describe its parts by position with `prefixEncoding`";
    context.diagnostics.report(
      inexpressible,
      schema.place,
      `Spring has no converter for a ${mediaType} response with named fields`,
      "it fails at run time",
      remedy,
    );
  }
  const mayBeRaw =
    (direction === "response" && schema.type.kind === "any") || (context.options.reactive && item && isRaw(item));
  return isJson(mediaType) && mayBeRaw ? "TextFormat" : undefined;
}

function isRawType(type: JavaType): boolean {
  return isClass(type, JDK.String) || isClass(type, JDK.bytes);
}

/** OpenAPI 3.2 has the schema describe the whole event. Many contracts describe only its data. */
function noteEvent(item: Schema, context: VersionContext): void {
  const properties = objectsOf(modelOf(item)).flatMap(allPropertiesOf);
  const data = properties.filter(({ name }) => name === "data");
  if (data.length === 0 || !properties.every(({ name }) => /^(event|data|id|retry)$/.test(name))) return;
  const type = javaTypeOf(item, context);
  const hasJson = !data.some(
    ({ schema }) => schema.type.kind === "string" || schema.type.kind === "any" || modelOf(schema)?.kind === "enum",
  );
  context.needs.events.set(qualifiedName(type), { type, hasJson });
}
