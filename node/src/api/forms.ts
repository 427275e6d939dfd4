import { child, type Node, textAt, textOf } from "../contract/node.ts";
import { uncheckedKeyword } from "../diagnostics/rules/api.ts";
import type { Location, Parameter } from "./api.ts";
import { isJson } from "./media-types.ts";
import { plainParameter, styleOf } from "./parameters.ts";
import { parameterKeys } from "./read-migration.ts";
import type { ReadContext } from "./read-context.ts";
import { openChoices, partsOfAll } from "./schemas/alternatives.ts";
import { keywordOf, type InlineName } from "./schemas/parts.ts";
import { type Declaration, declarationsOf } from "./schemas/properties.ts";
import type { Constraints, Schema } from "./types.ts";

/** The fields of a URL-encoded or multipart body. The form itself gets no model. */
export function readFormFields(media: Node, location: Location, naming: InlineName, context: ReadContext): Parameter[] {
  const { schemas, diagnostics } = context;
  const form = child(media, "schema");
  if (form?.kind !== "map") return [];
  const parts = schemas.parts.flatten(schemas.parts.partOf(form, naming));
  const choices = openChoices(parts, schemas.parts);
  for (const { part } of choices) diagnostics.report(uncheckedKeyword, part.node, "the choice between these forms");
  const optional = choices.flatMap(({ members }) => partsOfAll(members, schemas.parts));
  return declarationsOf(parts, optional, schemas.fingerprints).map((field) => {
    return readField(field, child(child(media, "encoding"), field.name), location, context);
  });
}

/** What a form's schema says beside its fields, such as `dependentRequired`. */
export function readFormConstraints(
  form: Node | undefined,
  naming: InlineName,
  { schemas }: ReadContext,
): Constraints | undefined {
  if (form?.kind !== "map") return undefined;
  return schemas.constraints.of({ kind: "object" }, schemas.parts.flatten(schemas.parts.partOf(form, naming)));
}

/** The schema of a form's fields beyond its `properties`, if it has one. `true` says no more than is true anyway. */
export function otherFieldsOf(form: Node | undefined, context: ReadContext): Node | undefined {
  const schemas = ["additionalProperties", "patternProperties"].map((key) => keyword(form, key, context));
  return schemas.find((schema) => schema?.kind === "map" && schema.entries.size > 0);
}

export function readFreeKeys(
  form: Node | undefined,
  location: Location,
  naming: InlineName,
  context: ReadContext,
): Parameter | undefined {
  const allowed = keyword(form, "additionalProperties", context);
  if (!allowed || (allowed.kind !== "map" && textOf(allowed) !== "true")) return undefined;
  return plainParameter("*", location, context.outgoingParameters.readSchema(allowed, naming, context));
}

function readField(
  field: Declaration,
  encoding: Node | undefined,
  location: Location,
  context: ReadContext,
): Parameter {
  const read = context.schemas.read(field.node, field.naming);
  const written = textAt(encoding, "contentType");
  const contentType = written?.split(",")[0]?.trim();
  const schema = location === "part" ? withFiles(read, field, contentType, context) : read;
  const styled = child(encoding, "style") !== undefined || child(encoding, "explode") !== undefined;
  // A string with a JSON `contentType` may be a quoted string or a whole document, so it is not parsed.
  const isDocument =
    !styled &&
    (isStructured(schema) ||
      (contentType !== undefined && isJson(contentType) && /^(list|model)$/.test(schema.type.kind)));
  const keys = context.schemas.keys.own(field.first);
  return {
    ...plainParameter(field.name, location, schema),
    ...(keys && parameterKeys(keys, location)),
    writtenName: context.snapshot.writtenName(field.first) ?? field.name,
    required: field.required && !schema.readOnly,
    ...styleOf(encoding, location, context),
    mediaType: isDocument ? (contentType ?? "application/json") : undefined,
    ...(written !== undefined && !styled && { contentType: written }),
  };
}

/** From OpenAPI 3.1 on, a file is a part without a type, or a string with a `contentMediaType`. */
function withFiles(schema: Schema, field: Declaration, contentType: string | undefined, context: ReadContext): Schema {
  if (!context.dialect.jsonSchema || (contentType !== undefined && isJson(contentType))) return schema;
  const { type } = schema;
  if (type.kind !== "list") return asBinaryIfRaw(schema, field.node, context);
  return {
    ...schema,
    type: { ...type, items: asBinaryIfRaw(type.items, keyword(field.node, "items", context), context) },
  };
}

/** The schema as raw bytes if it has no type, or is a string with `contentMediaType` and no `contentEncoding`. */
export function asBinaryIfRaw(schema: Schema, node: Node | undefined, context: ReadContext): Schema {
  const { kind } = schema.type;
  const raw =
    kind === "string" && keyword(node, "contentMediaType", context) && !keyword(node, "contentEncoding", context);
  return raw || kind === "any" ? { ...schema, type: { kind: "binary" }, nullable: false } : schema;
}

function keyword(node: Node | undefined, key: string, { schemas: { parts } }: ReadContext): Node | undefined {
  return node?.kind === "map" ? keywordOf(parts.flatten(parts.partOf(node, { name: "" })), key) : undefined;
}

export function isField({ location }: Parameter): boolean {
  return location === "form" || location === "part";
}

/** Whether a value is more than a scalar or a list of scalars. */
export function isStructured({ type }: Schema): boolean {
  if (type.kind === "list") return type.items.type.kind === "list" || isStructured(type.items);
  if (type.kind !== "model") return type.kind === "map" || type.kind === "object";
  return (
    type.model.kind === "object" ||
    (type.model.kind === "union" && type.model.members.length === 0) ||
    (type.model.kind === "union" &&
      type.model.members.some((member) => /^(model|map)$/.test(member.type.kind) && isStructured(member)))
  );
}
