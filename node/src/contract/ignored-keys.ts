import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { ignoredKey } from "../diagnostics/rules/contract.ts";
import { type Dialect, type Kind, MARKER_KEYS, METHODS } from "./grammar.ts";
import type { MapNode, Node } from "./node.ts";

const words = (text: string): ReadonlySet<string> => new Set(["$ref", "summary", "description", ...text.split(/\s+/)]);

const SCHEMA_KEYS = `type format title default enum const nullable readOnly writeOnly deprecated example examples xml
  externalDocs discriminator properties required additionalProperties patternProperties unevaluatedProperties
  propertyNames minProperties maxProperties dependencies dependentRequired dependentSchemas items prefixItems
  additionalItems unevaluatedItems contains minContains maxContains minItems maxItems uniqueItems minimum maximum
  exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern contentEncoding contentMediaType
  contentSchema allOf oneOf anyOf not if then else definitions`;

/** The valid keys in any dialect, for those kinds of element in which an ignored key changes the generated code. */
const KEYS: Partial<Record<Kind, ReadonlySet<string>>> = {
  document: words(`openapi swagger info servers host basePath schemes consumes produces paths webhooks components
    definitions parameters responses security securityDefinitions tags externalDocs jsonSchemaDialect`),
  pathItem: words(`${METHODS.join(" ")} additionalOperations parameters servers`),
  operation: words(`operationId tags externalDocs parameters requestBody responses callbacks deprecated security servers
    consumes produces schemes`),
  parameter: words(
    `name in schema content style explode allowEmptyValue allowReserved collectionFormat ${SCHEMA_KEYS}`,
  ),
  requestBody: words("content required"),
  response: words("content headers links schema examples"),
  mediaType: words("schema itemSchema encoding prefixEncoding itemEncoding example examples"),
  schema: words(SCHEMA_KEYS),
};

/** Warns of a key that is ignored, if it is clearly misspelled or at the wrong depth. */
export function reportIgnoredKeys(node: MapNode, kind: Kind, dialect: Dialect, diagnostics: Diagnostics): void {
  const known = KEYS[kind];
  if (!known) return;
  node.entries.forEach((value, key) => {
    const remedy = misplaced(key, value, kind, dialect) ?? (known.has(key) ? undefined : misspelled(key, node, known));
    if (remedy !== undefined) diagnostics.report(ignoredKey, value, key, remedy);
  });
}

function misplaced(key: string, value: Node, kind: Kind, dialect: Dialect): string | undefined {
  if (key === "schema" && (kind === "requestBody" || (kind === "response" && dialect !== "2.0")))
    return "put it under `content` and a media type, such as `application/json`";
  if (kind !== "mediaType") return undefined;
  const refersToSchema = key === "$ref" && value.kind === "text" && value.value.includes("#/components/schemas/");
  return refersToSchema || key === "properties" || key === "items" ? "put it under `schema`" : undefined;
}

function misspelled(key: string, node: MapNode, known: ReadonlySet<string>): string | undefined {
  if (key.startsWith("x-") || (key.startsWith("$") && !/^\$ref$/i.test(key)) || MARKER_KEYS.includes(key))
    return undefined;
  // Any two short words are within a few edits of each other, so for those only the case may differ.
  const meant =
    key.length > 5 ? nearest(key, known) : [...known].find((each) => each.toLowerCase() === key.toLowerCase());
  return meant === undefined || node.entries.has(meant) ? undefined : `did you mean \`${meant}\`?`;
}
