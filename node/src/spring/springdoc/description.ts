import type { Api, Content, Operation, Parameter, Payload, SecurityScheme } from "../../api/api.ts";
import { jsonText } from "../../contract/json-text.ts";
import { lifecycleFieldsOf, PREVIEW_NOTICE } from "../../history/lifecycle.ts";
import { LIFECYCLE } from "../../versions/retirement.ts";
import type { Retirement, Version } from "../../versions/snapshot.ts";
import { tagsOf } from "../apis/operation-docs.ts";
import { flag, type Json, list, map, object, text, unlessEmpty, word } from "./json.ts";
import { SchemaWriter, type JsonCache } from "./schemas.ts";
import { flowsOf, isDocumentable } from "./security.ts";

/** The HTTP methods that springdoc's `PathItem` can hold. */
const METHODS = /^(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;

/**
 * One version's API as an OpenAPI 3.0 document. From the Java code alone, springdoc cannot tell a parameter's style, a
 * form's fields, a `oneOf`, or security schemes that are needed together. So at run time this document is merged into
 * the one that springdoc derives.
 */
export function descriptionOf(api: Api, written: JsonCache): string {
  const schemas = new SchemaWriter(api.models, written);
  const paths = new Map<string, [string, string][]>();
  for (const operation of api.operations.filter(({ method }) => METHODS.test(method))) {
    const item = paths.get(operation.path) ?? [];
    item.push([operation.method.toLowerCase(), operationOf(operation, api.version, schemas)]);
    paths.set(operation.path, item);
  }
  let lines = "";
  for (const [path, item] of paths) lines += `${lines && ",\n"}${word(path)}:${map(item)}`;
  const schemes = api.securitySchemes.filter(isDocumentable).map((each) => [each.name, schemeOf(each)] as const);
  const document = object({
    info: infoOf(api),
    tags: list(Array.from(api.tags, ([name, about]) => object({ name: text(name), description: text(about) }))),
    paths: `{\n${lines}\n}`,
    components: object({ schemas: schemas.components(), securitySchemes: map(schemes) }),
  });
  return `${document}\n`;
}

function infoOf({ title, description, version }: Api): string {
  const notice = version.preview && `This version ${PREVIEW_NOTICE}.`;
  return object({
    title: text(title),
    description: text(notice ? [notice, description ?? []].flat().join("\n\n") : description),
    version: text(version.name),
    [LIFECYCLE]: lifecycleOf(version),
  });
}

function lifecycleOf(subject: Retirement & Pick<Version, "preview">): Json {
  return unlessEmpty(map(lifecycleFieldsOf(subject).map(([key, value]) => [key, JSON.stringify(value)])));
}

function operationOf(operation: Operation, { preview }: Version, schemas: SchemaWriter): string {
  const { externalDocs, body, responses, security, retirement } = operation;
  const contentOf = (contents: readonly Content[]): Json =>
    unlessEmpty(map(contents.map(({ mediaType, payload }) => [mediaType, mediaOf(payload, schemas)])));
  const byStatus = responses.map(({ status, description, headers, contents }) => {
    const named = map(headers.map((header) => [header.name, object(valueOf(header, schemas))]));
    const fields = { description: text(description), headers: unlessEmpty(named), content: contentOf(contents) };
    return [status, object(fields)] as const;
  });
  return object({
    tags: unlessEmpty(list(tagsOf(operation).map(word))),
    summary: text(operation.summary),
    description: text(operation.description),
    externalDocs: externalDocs && object({ url: text(externalDocs.url), description: text(externalDocs.description) }),
    operationId: text(operation.id),
    parameters: list(
      operation.parameters.map((each) => schemas.once(each, each.schema, () => parameterOf(each, schemas))),
    ),
    requestBody:
      body &&
      object({ description: text(body.description), required: flag(body.required), content: contentOf(body.contents) }),
    responses: map(byStatus),
    deprecated: flag(operation.deprecated),
    // Under path routing, one document has the operations of all versions.
    [LIFECYCLE]: (retirement ?? preview) && lifecycleOf({ ...retirement, ...(preview && { preview }) }),
    security: unlessEmpty(
      list(security.map((needed) => map(Array.from(needed, ([name, scopes]) => [name, list(scopes.map(text))])))),
    ),
  });
}

function parameterOf(parameter: Parameter, schemas: SchemaWriter): string {
  const { name, location, mediaType } = parameter;
  // Before 3.2, an exploded object is the way to describe a whole query.
  const isQueryString = location === "querystring";
  const value =
    isQueryString && /urlencoded/i.test(mediaType ?? "") ? { ...parameter, mediaType: undefined } : parameter;
  const styling = value.mediaType === undefined ? styleOf(parameter) : {};
  return object({ name: word(name), in: word(isQueryString ? "query" : location) }, styling, valueOf(value, schemas));
}

function valueOf(parameter: Parameter, schemas: SchemaWriter): Record<string, Json> {
  const { mediaType, example } = parameter;
  const schema = schemas.write(parameter.schema);
  return {
    description: text(parameter.description),
    required: flag(parameter.required),
    deprecated: flag(parameter.deprecated),
    ...(mediaType === undefined ? { schema } : { content: map([[mediaType, object({ schema })]]) }),
    example: example && jsonText(example),
  };
}

/**
 * `style` and `explode`, where they are not the default. OpenAPI 3.0 has no style for tabs, and allows spaces and pipes
 * only in a query, so those styles are left out.
 */
function styleOf({ style, explode, location }: Parameter): Record<string, Json> {
  const inPathOrHeader = location === "path" || location === "header";
  const leftOut = /^(form|simple|tabDelimited)$/.test(style) || (inPathOrHeader && style.endsWith("Delimited"));
  const isUsual = explode === (leftOut ? !inPathOrHeader : false);
  return { style: leftOut ? undefined : text(style), explode: isUsual ? undefined : String(explode) };
}

function mediaOf(payload: Payload, schemas: SchemaWriter): string {
  if (payload.kind === "unspecified") return "{}";
  if (payload.kind === "value")
    return object({ schema: payload.parts ? '{"type":"array","items":{}}' : schemas.write(payload.schema) });
  const { fields } = payload;
  const encodings = fields.map((field) => {
    const encoding = field.mediaType === undefined ? styleOf(field) : { contentType: text(field.mediaType) };
    return [field.name, unlessEmpty(object(encoding))] as const;
  });
  const schema = object({
    type: text("object"),
    required: unlessEmpty(list(fields.map(({ name, required }) => (required ? text(name) : undefined)))),
    properties: map(fields.map((field) => [field.name, schemas.write(field.schema)])),
  });
  return object({ schema, encoding: unlessEmpty(map(encodings)) });
}

function schemeOf(scheme: SecurityScheme): string {
  const flows = flowsOf(scheme).map(({ kind, authorizationUrl, tokenUrl, refreshUrl, scopes }) => {
    const urls = { authorizationUrl: text(authorizationUrl), tokenUrl: text(tokenUrl), refreshUrl: text(refreshUrl) };
    return [
      kind,
      object({ ...urls, scopes: map(Array.from(scopes, ([name, about]) => [name, text(about)])) }),
    ] as const;
  });
  return object({
    type: text(scheme.type),
    description: text(scheme.description),
    name: text(scheme.parameterName),
    in: text(scheme.location),
    scheme: text(scheme.scheme),
    bearerFormat: text(scheme.bearerFormat),
    openIdConnectUrl: text(scheme.openIdConnectUrl),
    flows: unlessEmpty(map(flows)),
  });
}
