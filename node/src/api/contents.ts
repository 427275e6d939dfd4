import { memoized } from "../caching/memoized.ts";
import { mapOfFields, scalarAt } from "../contract/made-nodes.ts";
import { child, entriesOf, isTrue, type Node, textAt } from "../contract/node.ts";
import { invalidMediaType } from "../diagnostics/rules/api.ts";
import type { Content, Parameter, Payload, RequestBody, Response } from "./api.ts";
import { examplesOfMedia } from "./examples.ts";
import { asBinaryIfRaw, otherFieldsOf, readFormConstraints, readFormFields, readFreeKeys } from "./forms.ts";
import { isJson, isMultipart, isText, isUrlEncoded, isXml, repairedMediaType } from "./media-types.ts";
import { dereference, namedEntries } from "./nodes.ts";
import { readOrderedParts } from "./ordered-parts.ts";
import { plainParameter, readParameter } from "./parameters.ts";
import { acceptedLoss, asText, nameKeys } from "./read-migration.ts";
import type { ReadContext } from "./read-context.ts";
import { nameInside, type InlineName } from "./schemas/parts.ts";
import { plainSchema, type Type } from "./types.ts";

export function readRequestBody(operation: Node, naming: InlineName, context: ReadContext): RequestBody | undefined {
  const written = child(operation, "requestBody");
  const node = dereference(context.snapshot, written);
  if (!written || !node) return undefined;
  const contents = readContents(
    node,
    namingFor(nameInside(naming, "request"), [written, node], context),
    "request",
    context,
  );
  if (contents.length === 0) return undefined;
  const name = textAt(operation, "x-codegen-request-body-name");
  const becomes = acceptedLoss(context.schemas.keys.withTarget(written));
  return {
    required: isTrue(node, "required"),
    description: textAt(node, "description"),
    name,
    contents,
    becomes,
    place: node,
  };
}

export function readResponses(operation: Node, naming: InlineName, context: ReadContext): Response[] {
  const responses: Response[] = [];
  for (const [status, written] of namedEntries(child(operation, "responses"))) {
    const node = dereference(context.snapshot, written);
    if (!node) continue;
    const own = namingFor(nameInside(naming, `${status}_response`), [written, node], context);
    const { becomes, before } = nameKeys(context.schemas.keys.withTarget(written), statusAt);
    responses.push({
      status: normalStatus(status),
      description: textAt(written, "description") ?? textAt(node, "description") ?? "",
      contents: readContents(node, own, "response", context),
      headers: readHeaders(node, own, context),
      place: node,
      becomes,
      before,
    });
  }
  return responses;
}

const statusAt = (node: Node): string => normalStatus(asText(node));

function normalStatus(status: string): string {
  return status === "default" ? status : status.toUpperCase();
}

function readHeaders(response: Node, naming: InlineName, context: ReadContext): Parameter[] {
  const headers: Parameter[] = [];
  entriesOf(child(response, "headers")).forEach((written, name) => {
    const node = dereference(context.snapshot, written);
    const keys = context.schemas.keys.withTarget(written);
    const header =
      node?.kind === "map" &&
      readParameter({ name, writtenName: name, location: "header", node, keys }, naming, context);
    if (header) headers.push(header);
  });
  return headers;
}

/** A shared body with `definitions` gets a class for each operation that uses it, as in Endava's generator. */
function namingFor(naming: InlineName, [written, node]: [Node, Node], { snapshot }: ReadContext): InlineName {
  return written !== node && snapshot.isRedefined(node) ? { ...naming, scope: naming.name } : naming;
}

type Direction = "request" | "response";

function readContents(holder: Node, naming: InlineName, direction: Direction, context: ReadContext): Content[] {
  const contents = new Map<string, Content>();
  entriesOf(child(holder, "content")).forEach((entry, written) => {
    const mediaType = repairedMediaType(written);
    if (mediaType !== written.trim()) context.diagnostics.report(invalidMediaType, entry, written, mediaType);
    const media = dereference(context.snapshot, entry);
    const identity = identityOf(mediaType);
    if (!media || contents.has(identity)) return;
    const payload = readPayload(mediaType, media, naming, direction, context);
    const examples = examplesOfMedia(media, context.snapshot);
    const { becomes, before } = nameKeys(context.schemas.keys.withTarget(entry));
    contents.set(identity, { mediaType, payload, examples, written: media, becomes, before });
  });
  return [...contents.values()];
}

const identityOf = memoized((mediaType) => mediaType.toLowerCase().replaceAll(" ", ""));

function readPayload(
  mediaType: string,
  media: Node,
  naming: InlineName,
  direction: Direction,
  context: ReadContext,
): Payload {
  const ordered = isMultipart(mediaType) ? readOrderedParts(media, naming, context) : undefined;
  if (ordered) return ordered;
  const items = child(media, "itemSchema");
  if (items) {
    const list = mapOfFields(items, Object.entries({ type: scalarAt(items, "array"), items }));
    return { kind: "value", schema: context.schemas.read(list, naming), sequence: true };
  }
  if (direction === "request" && (isUrlEncoded(mediaType) || isMultipart(mediaType))) {
    const form = readForm(mediaType, media, naming, context);
    if (form) return form;
  }
  const node = child(media, "schema");
  const structured = isJson(mediaType) || isXml(mediaType) || mediaType === "*/*";
  if (node && node.kind !== "null") {
    const schema = context.schemas.read(node, naming);
    const mayBeRaw = context.dialect.jsonSchema && !structured && !isText(mediaType);
    return { kind: "value", schema: mayBeRaw ? asBinaryIfRaw(schema, node, context) : schema };
  }
  if (direction === "response" && (!context.dialect.jsonSchema || structured)) return { kind: "unspecified" };
  const type: Type = { kind: isJson(mediaType) ? "any" : isText(mediaType) || isXml(mediaType) ? "string" : "binary" };
  return { kind: "value", schema: plainSchema(type, media) };
}

function readForm(mediaType: string, media: Node, naming: InlineName, context: ReadContext): Payload | undefined {
  const location = isMultipart(mediaType) ? "part" : "form";
  const fields = readFormFields(media, location, naming, context);
  const node = child(media, "schema");
  if (fields.length > 0 || !node)
    return {
      kind: "form",
      fields,
      otherFields: otherFieldsOf(node, context),
      freeKeys: readFreeKeys(node, location, naming, context),
      constraints: readFormConstraints(node, naming, context),
    };
  const schema = context.schemas.read(node, naming);
  // A form that declares no field gets all fields as one map.
  if (schema.type.kind === "map") return { kind: "form", fields: [plainParameter("fields", location, schema)] };
  return schema.type.kind === "object" || schema.type.kind === "any"
    ? { kind: "form", fields, otherFields: node, freeKeys: readFreeKeys(node, location, naming, context) }
    : undefined;
}
