import type { Content } from "../../api/api.ts";
import { isJson, isMergePatch, isMultipart, isSequence, isUrlEncoded } from "../../api/media-types.ts";
import { allPropertiesOf, modelOf, objectsOf, type Schema } from "../../api/types.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import type { NameScope } from "../../java/names.ts";
import { isClass, type JavaType } from "../../java/types.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { needsPatchFormat } from "../models/merge-patches.ts";
import { SPRING } from "../platform/libraries.ts";
import { isServer, supportType, type VersionContext } from "../context/context.ts";
import type { BodyCheck, BodyFormat, EventModel, PartLayout } from "../context/needs.ts";
import { bodyCheckOf } from "./body-checks.ts";
import { formBodyOf, optionalBodyOf } from "./form-body.ts";
import type { Handler } from "./handlers.ts";
import { contentsOfRecords } from "./response-records.ts";
import { xmlListAnnotations } from "./xml-bodies.ts";

/** What a handler's request and response bodies need beyond Spring's own converters and validation. */
export interface BodyHandling {
  /** Tell the support classes that they serve this method. */
  readonly annotations: readonly Annotation[];
  readonly encodings: readonly Encoding[];
  readonly check?: BodyCheck | undefined;
}

/** The support class that reads or writes one media type's content, and what it must know of the model. */
interface Encoding {
  readonly format: BodyFormat;
  readonly event?: EventModel | undefined;
  readonly layout?: PartLayout;
}

const AS_TEXT: Encoding = { format: "TextFormat" };

/** `holders` has the names that the classes nested in `BodyConstraints` have taken. */
export function bodyHandlingOf(handler: Handler, holders: NameScope): BodyHandling {
  const { context, accepted, offered } = handler;
  const encodings = encodingsOf(accepted, "request", context).concat(
    encodingsOf(handler.sealed ? contentsOfRecords(handler.sealed) : offered, "response", context),
  );
  const xml = xmlListAnnotations(handler);
  if (!isServer(context)) return { annotations: [...optionalBodyOf(handler), ...xml], encodings };

  const checked = bodyCheckOf(handler, holders);
  const annotations = [
    ...(encodings.length > 0 ? [annotation(supportType("ContractEncoding", context))] : []),
    ...formBodyOf(handler),
    ...optionalBodyOf(handler),
    ...(checked ? [checked.marker] : []),
    ...xml,
  ];
  return { annotations, encodings, check: checked?.check };
}

type Direction = "request" | "response";

function encodingsOf(contents: readonly Content[], direction: Direction, context: VersionContext): Encoding[] {
  return contents.map((content) => encodingOf(content, direction, context)).filter((each) => each !== undefined);
}

/** Undefined if Spring's own converters handle the content, or if the application must supply a converter. */
function encodingOf(
  { mediaType, payload }: Content,
  direction: Direction,
  context: VersionContext,
): Encoding | undefined {
  if (payload.kind === "unspecified") return undefined;
  // Browsers send a JSON part without a content type, which Spring's converters would refuse.
  if (payload.kind === "form")
    return payload.fields.some((each) => each.location === "part" && each.mediaType) ? AS_TEXT : undefined;
  const { schema, parts } = payload;
  const type = javaTypeOf(schema, context);
  if (parts) return { format: "PartsFormat", layout: { type, parts } };
  if (schema.type.kind === "binary") return undefined;
  if (isMergePatch(mediaType) && needsPatchFormat(schema, context)) return { format: "MergePatchFormat" };
  const item = schema.type.kind === "list" ? schema.type.items : undefined;
  const isRaw = (each: Schema): boolean => isRawType(javaTypeOf(each, context));
  if (isSequence(mediaType)) {
    if (isRaw(schema)) return undefined;
    return /^[^;]*\/(x-)?event-stream/i.test(mediaType)
      ? { format: "EventStreamFormat", event: eventModelOf(item ?? schema, context) }
      : { format: "JsonSequenceFormat" };
  }
  if (payload.sequence && !isJson(mediaType)) {
    const what = `Spring knows no way to take ${mediaType} apart into items`;
    context.diagnostics.report(inexpressible, schema.place, what, "they are one list", "register a converter for it");
  }
  if (isRaw(schema)) return isJson(mediaType) ? AS_TEXT : undefined;
  if (/^(text\/(plain|json)|application\/octet-stream)\s*(;|$)/i.test(mediaType)) return AS_TEXT;
  if (direction === "response" && /^(\*|application|text)\/\*\s*(;|$)/.test(mediaType)) return AS_TEXT;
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
  // An `Object` that is sent may be a string, which Spring would not quote.
  const isSent = direction === "response" || !isServer(context);
  const mayBeRaw = (isSent && schema.type.kind === "any") || (context.options.reactive && item && isRaw(item));
  return isJson(mediaType) && mayBeRaw ? AS_TEXT : undefined;
}

function isRawType(type: JavaType): boolean {
  return isClass(type, JDK.String) || isClass(type, JDK.bytes);
}

/** In OpenAPI 3.2 the item's schema describes a whole event. Undefined if it describes only the data, as is common. */
export function eventModelOf(item: Schema, context: VersionContext): EventModel | undefined {
  const properties = objectsOf(modelOf(item)).flatMap(allPropertiesOf);
  const data = properties.filter(({ name }) => name === "data");
  if (data.length === 0 || !properties.every(({ name }) => /^(event|data|id|retry)$/.test(name))) return undefined;
  const type = javaTypeOf(item, context);
  const hasJson = !data.some(
    ({ schema }) => schema.type.kind === "string" || schema.type.kind === "any" || modelOf(schema)?.kind === "enum",
  );
  return { type, hasJson };
}
