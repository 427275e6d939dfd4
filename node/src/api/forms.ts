import { child, type Node, textAt } from "../contract/node.ts";
import { uncheckedKeyword } from "../diagnostics/rules/api.ts";
import type { Location, Parameter } from "./api.ts";
import { isJson } from "./media-types.ts";
import { plainParameter, styleOf } from "./parameters.ts";
import { parameterKeys } from "./read-migration.ts";
import type { Reading } from "./reading.ts";
import { openChoices, partsOfAll } from "./schemas/alternatives.ts";
import { keywordOf, type Naming } from "./schemas/parts.ts";
import { type Declaration, declarationsOf } from "./schemas/properties.ts";
import type { Schema } from "./types.ts";

/** The fields of a URL-encoded or multipart body. The form itself gets no model. */
export function readFormFields(media: Node, location: Location, naming: Naming, reading: Reading): Parameter[] {
  const { schemas, diagnostics } = reading;
  const form = child(media, "schema");
  if (form?.kind !== "map") return [];
  const parts = schemas.parts.flatten(schemas.parts.partOf(form, naming));
  const choices = openChoices(parts, schemas.parts);
  for (const { part } of choices) diagnostics.report(uncheckedKeyword, part.node, "the choice between these forms");
  const optional = choices.flatMap(({ members }) => partsOfAll(members, schemas.parts));
  return declarationsOf(parts, optional, schemas.prints).map((field) => {
    return readField(field, child(child(media, "encoding"), field.name), location, reading);
  });
}

function readField(field: Declaration, encoding: Node | undefined, location: Location, reading: Reading): Parameter {
  const read = reading.schemas.read(field.node, field.naming);
  const contentType = textAt(encoding, "contentType")?.split(",")[0]?.trim();
  const schema = location === "part" ? withFiles(read, field, contentType, reading) : read;
  const styled = child(encoding, "style") !== undefined || child(encoding, "explode") !== undefined;
  // A string that is said to be JSON holds a document of its own as often as not, so it stays as it came.
  const isDocument =
    !styled &&
    (isStructured(schema) ||
      (contentType !== undefined && isJson(contentType) && /^(list|model)$/.test(schema.type.kind)));
  const keys = reading.schemas.keys.own(field.first);
  return {
    ...plainParameter(field.name, location, schema),
    ...(keys && parameterKeys(keys, location)),
    writtenName: reading.snapshot.writtenName(field.first) ?? field.name,
    required: field.required && !schema.readOnly,
    ...styleOf(encoding, location, reading),
    mediaType: isDocument ? (contentType ?? "application/json") : undefined,
  };
}

/** From OpenAPI 3.1 on, a file is a part without a type, or a string with a `contentMediaType`. */
function withFiles(schema: Schema, field: Declaration, contentType: string | undefined, reading: Reading): Schema {
  if (!reading.dialect.jsonSchema || (contentType !== undefined && isJson(contentType))) return schema;
  const { type } = schema;
  if (type.kind !== "list") return asBinaryIfRaw(schema, field.node, reading);
  return {
    ...schema,
    type: { ...type, items: asBinaryIfRaw(type.items, keyword(field.node, "items", reading), reading) },
  };
}

export function asBinaryIfRaw(schema: Schema, node: Node | undefined, reading: Reading): Schema {
  const { kind } = schema.type;
  const raw =
    kind === "string" && keyword(node, "contentMediaType", reading) && !keyword(node, "contentEncoding", reading);
  return raw || kind === "any" ? { ...schema, type: { kind: "binary" }, nullable: false } : schema;
}

function keyword(node: Node | undefined, key: string, { schemas: { parts } }: Reading): Node | undefined {
  return node?.kind === "map" ? keywordOf(parts.flatten(parts.partOf(node, { name: "" })), key) : undefined;
}

/** Whether a value is more than a scalar or a list of scalars. */
export function isStructured({ type }: Schema): boolean {
  if (type.kind === "list") return type.items.type.kind === "list" || isStructured(type.items);
  if (type.kind !== "model") return type.kind === "map" || type.kind === "object";
  return (
    type.model.kind === "object" ||
    (type.model.kind === "union" && type.model.members.length === 0) ||
    (type.model.kind === "union" &&
      type.model.members.some((member) => member.type.kind === "model" || member.type.kind === "map"))
  );
}
