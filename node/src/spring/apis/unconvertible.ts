// Bodies that neither Spring nor a support class can read or write.
import { type Content, hasContent, type Operation, successOf } from "../../api/api.ts";
import { isJson, isMultipart, isSequence, isUrlEncoded, isXml } from "../../api/media-types.ts";
import { innermostOf } from "../../api/types.ts";
import { fileInUrlEncodedForm, noConverter } from "../../diagnostics/rules/bodies.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass } from "../../java/types.ts";
import { isServer, type VersionContext } from "../context/context.ts";
import { javaTypeOf } from "../schemas/java-types.ts";

/** These take any value, as its text or as JSON. */
const TAKES_ANY = /^(text\/plain|application\/octet-stream|(\*|application|text)\/\*)\s*(;|$)/i;

/** Whether the application must bring a converter of its own, as for a model in `text/csv`. */
export function needsConverter({ mediaType, payload }: Content, context: VersionContext): boolean {
  if (isJson(mediaType) || payload.kind !== "value" || payload.parts || payload.sequence) return false;
  if (isSequence(mediaType) || TAKES_ANY.test(mediaType) || (isXml(mediaType) && context.options.withXml)) return false;
  const type = javaTypeOf(payload.schema, context);
  return payload.schema.type.kind !== "binary" && !isClass(type, JDK.String) && !isClass(type, JDK.bytes);
}

/** Reports each media type once, since a contract that offers XML mostly offers it in every operation. */
export function reportUnconvertible(operations: readonly Operation[], context: VersionContext): void {
  const reported = new Set<string>();
  for (const operation of operations.filter((each) => hasContent(each, ({ mediaType }) => !isJson(mediaType)))) {
    const accepted = operation.body?.contents ?? [];
    const offered = (successOf(operation)?.contents ?? []).filter((each) => isWorthWarning(each, context));
    for (const contents of [accepted, offered]) {
      const unconvertible = contents.filter((content) => needsConverter(content, context));
      // A client needs only one media type.
      if (!isServer(context) && unconvertible.length < contents.length) continue;
      for (const { mediaType, payload } of unconvertible) {
        if (payload.kind !== "value" || reported.has(mediaType)) continue;
        reported.add(mediaType);
        context.diagnostics.report(noConverter, operation.place, mediaType, isXml(mediaType));
      }
    }
    reportFiles(accepted, context);
    reportUntypedBytes(isServer(context) ? accepted : offered, context);
    for (const contents of [accepted, offered]) reportTextLists(contents, context);
  }
}

/** A form as a response gets AV304, and where any value will do, a controller can return text or bytes. */
function isWorthWarning({ mediaType, payload }: Content, context: VersionContext): boolean {
  const isAny = payload.kind === "value" && payload.schema.type.kind === "any";
  return !(isAny && isServer(context)) && !isMultipart(mediaType) && !isUrlEncoded(mediaType);
}

function reportUntypedBytes(read: readonly Content[], { diagnostics }: VersionContext): void {
  for (const { mediaType, payload } of read) {
    if (payload.kind !== "value" || payload.schema.type.kind !== "any") continue;
    if (!/^application\/octet-stream/i.test(mediaType)) continue;
    diagnostics.report(
      inexpressible,
      payload.schema.place,
      "an application/octet-stream body without a type is an Object",
      "it is read as JSON or text, which damages other bytes",
      "give it `type: string` and `format: binary`",
    );
  }
}

/** A client takes JSON where it has the choice. */
function reportTextLists(contents: readonly Content[], context: VersionContext): void {
  if (isServer(context) || !context.options.reactive || contents.some(({ mediaType }) => isJson(mediaType))) return;
  for (const { mediaType, payload } of contents) {
    if (payload.kind !== "value" || payload.schema.type.kind !== "list" || !/^text\/plain/i.test(mediaType)) continue;
    if (!isClass(javaTypeOf(payload.schema.type.items, context), JDK.String)) continue;
    context.diagnostics.report(
      inexpressible,
      payload.schema.place,
      "WebClient cannot carry a list of strings as JSON in text/plain",
      "it reads each line as an item, and sends the items without a separator",
      "offer the list as application/json too",
    );
  }
}

function reportFiles(accepted: readonly Content[], { diagnostics }: VersionContext): void {
  for (const { mediaType, payload } of accepted) {
    if (payload.kind !== "form" || !isUrlEncoded(mediaType)) continue;
    for (const { name, schema, place } of payload.fields)
      if (innermostOf(schema).type.kind === "binary") diagnostics.report(fileInUrlEncodedForm, place, name);
  }
}
