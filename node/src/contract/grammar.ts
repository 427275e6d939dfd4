import { child, entriesOf, type MapNode, type Node } from "./node.ts";

export const MARKER = "x-av-versions";

export type Dialect = "2.0" | "3.0" | "3.1" | "3.2";

export type Kind =
  | "document"
  | "components"
  | "pathItem"
  | "operation"
  | "parameter"
  | "requestBody"
  | "response"
  | "header"
  | "mediaType"
  | "encoding"
  | "schema"
  | "discriminator"
  | "example"
  | "link"
  | "callback"
  | "securityScheme"
  | "securityRequirement"
  /** Info, a server or a tag: it may have a marker, but holds no further elements. */
  | "other";

/**
 * Which kind of element OpenAPI expects at a position. A position without a slot, such as an example's value, holds
 * data, where `$ref` and markers mean nothing.
 */
export interface Slot {
  readonly kind: Kind;
  readonly role?: "property" | "member";
  /** Set for a map of names to elements, such as `properties`: the slot of each element. */
  readonly each?: Slot;
  /** Whether `x-` keys among those names are extensions. */
  readonly isExtensible?: boolean;
  readonly isList?: boolean;
}

const one = (kind: Kind): Slot => ({ kind });
const list = (kind: Kind): Slot => ({ kind, isList: true });
const named = (kind: Kind): Slot => ({ kind, each: one(kind) });
const extensible = (kind: Kind): Slot => ({ ...named(kind), isExtensible: true });
const all = (keys: readonly string[], slot: Slot): Record<string, Slot> =>
  Object.fromEntries(keys.map((key) => [key, slot]));

export const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];
export const COMPOSITIONS = ["allOf", "oneOf", "anyOf"];

export const DOCUMENT = one("document");
export const SCHEMA = one("schema");
export const OTHER = one("other");
export const PATHS = extensible("pathItem");
export const PROPERTIES: Slot = { kind: "schema", each: { kind: "schema", role: "property" } };
export const CONTENT = named("mediaType");

const VALUE = { schema: SCHEMA, items: SCHEMA, content: CONTENT, examples: named("example") };
const PARTS = { encoding: named("encoding"), prefixEncoding: list("encoding"), itemEncoding: one("encoding") };
const SERVED = { servers: list("other"), security: list("securityRequirement"), externalDocs: OTHER };

const SWAGGER_ROOT = new Map(
  Object.entries({
    definitions: named("schema"),
    parameters: named("parameter"),
    responses: named("response"),
    securityDefinitions: named("securityScheme"),
  }),
);

const FIELDS: Partial<Record<Kind, Record<string, Slot>>> = {
  document: {
    ...SERVED,
    info: OTHER,
    tags: list("other"),
    paths: PATHS,
    webhooks: named("pathItem"),
    components: one("components"),
  },
  components: {
    schemas: named("schema"),
    responses: named("response"),
    parameters: named("parameter"),
    examples: named("example"),
    requestBodies: named("requestBody"),
    headers: named("header"),
    securitySchemes: named("securityScheme"),
    links: named("link"),
    callbacks: named("callback"),
    pathItems: named("pathItem"),
    mediaTypes: named("mediaType"),
  },
  pathItem: {
    ...all(METHODS, one("operation")),
    additionalOperations: named("operation"),
    parameters: list("parameter"),
    servers: list("other"),
  },
  operation: {
    ...SERVED,
    parameters: list("parameter"),
    requestBody: one("requestBody"),
    responses: extensible("response"),
    callbacks: named("callback"),
  },
  parameter: VALUE,
  header: VALUE,
  requestBody: { content: CONTENT },
  response: { schema: SCHEMA, content: CONTENT, headers: named("header"), links: named("link") },
  mediaType: { ...PARTS, schema: SCHEMA, itemSchema: SCHEMA, examples: named("example") },
  encoding: { ...PARTS, headers: named("header") },
  schema: {
    properties: PROPERTIES,
    ...all(COMPOSITIONS, { kind: "schema", role: "member", isList: true }),
    ...all(["patternProperties", "dependentSchemas", "$defs", "definitions"], named("schema")),
    ...all(["items", "additionalItems", "unevaluatedItems", "contains", "contentSchema"], SCHEMA),
    ...all(["additionalProperties", "unevaluatedProperties", "propertyNames", "not", "if", "then", "else"], SCHEMA),
    prefixItems: list("schema"),
    discriminator: one("discriminator"),
    ...all(["xml", "externalDocs"], OTHER),
  },
};

const FIELDS_BY_KIND = new Map(Object.entries(FIELDS).map(([kind, fields]) => [kind, new Map(Object.entries(fields))]));
const CALLBACK_PATH = one("pathItem");

/** The slot of the value under `key`, in a map that stands in `slot`. */
export function slotOf(slot: Slot, key: string, dialect: Dialect): Slot | undefined {
  if (slot.each) {
    if (slot === CONTENT && key === "schema") return SCHEMA;
    return slot.isExtensible && key.startsWith("x-") ? undefined : slot.each;
  }
  if (slot.kind === "callback") return key.startsWith("x-") ? undefined : CALLBACK_PATH;
  const field = FIELDS_BY_KIND.get(slot.kind)?.get(key);
  return field ?? (slot === DOCUMENT && dialect === "2.0" ? SWAGGER_ROOT.get(key) : undefined);
}

const OPTIONAL_COLLECTIONS = new Set(["parameters", "headers", "links", "examples", "callbacks", "encoding"]);

/** Whether a list or a map of elements is left out of a version in which markers leave nothing in it. */
export function goesWhenEmptied({ kind }: Slot, key: string): boolean {
  if (kind === "components") return true;
  if (kind === "document") return SWAGGER_ROOT.has(key) || ["servers", "tags", "webhooks"].includes(key);
  return OPTIONAL_COLLECTIONS.has(key) || key === "servers" || (key === "content" && kind === "response");
}

export const MARKER_KEYS = ["from", "to", "exclude", "required", "definitions", "renamed", "values", "verbatim"];

/** Further keys of a marker. They came later, so a version or a stray field may still have one of these names. */
export const MIGRATION_KEYS = ["becomes", "before", "fallback"];

/** The element as written, then each entry of its `definitions`: every set of fields that some version may see. */
export function variantsOf(element: Node): Node[] {
  const definitions = child(child(element, MARKER), "definitions");
  if (!definitions) return [element];
  const entries = [...entriesOf(definitions)].filter(([key]) => !MARKER_KEYS.includes(key));
  return [element, ...entries.flatMap(([, entry]) => variantsOf(entry))];
}

/**
 * Whether a map has a marker. In a map of names, `x-av-versions` may also be a property's name, so its value decides.
 */
export function hasMarker(node: MapNode, slot: Slot): boolean {
  const marker = node.entries.get(MARKER);
  if (!marker || !slot.each) return marker !== undefined;
  const keys = [...entriesOf(marker).keys()];
  const isKey = (key: string): boolean => MARKER_KEYS.includes(key) || MIGRATION_KEYS.includes(key);
  return marker.kind === "null" || (keys.length > 0 && keys.every(isKey));
}
