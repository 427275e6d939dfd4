import { listAt, mapOfFields, scalarAt } from "../contract/made-nodes.ts";
import { child, itemsOf, type Node, textAt, textOf } from "../contract/node.ts";
import type { OrderedPart, Payload } from "./api.ts";
import { asBinaryIfRaw, isStructured } from "./forms.ts";
import { isJson } from "./media-types.ts";
import { dereference } from "./nodes.ts";
import type { ReadContext } from "./read-context.ts";
import { nameInside, type InlineName } from "./schemas/parts.ts";

interface Position {
  readonly property: string;
  readonly schema: Node | undefined;
  readonly encoding: Node | undefined;
  readonly repeated: boolean;
}

/**
 * A multipart body of OpenAPI 3.2 whose parts have positions and no names. It becomes an object with a property for
 * each of the `prefixItems`, and a list for the parts after them.
 */
export function readOrderedParts(media: Node, naming: InlineName, context: ReadContext): Payload | undefined {
  const [prefixEncoding, itemEncoding] = [child(media, "prefixEncoding"), child(media, "itemEncoding")];
  const array = dereference(context.snapshot, child(media, "schema"));
  const [prefix, itemSchema] = [itemsOf(child(array, "prefixItems")), child(media, "itemSchema")];
  if (!prefixEncoding && !itemEncoding && !itemSchema && prefix.length === 0) return undefined;

  const items = itemSchema ?? child(array, "items");
  const count = Math.max(prefix.length, itemsOf(prefixEncoding).length);
  const titles = prefix.map((each) => textAt(dereference(context.snapshot, each), "title"));
  const named = titles.length === count && new Set([...titles, undefined, "rest"]).size === count + 2;
  const positions = Array.from({ length: count }, (_, index): Position => {
    const property = (named ? titles[index] : undefined) ?? `part${index + 1}`;
    const encoding = itemsOf(prefixEncoding)[index] ?? itemEncoding;
    return { property, schema: prefix[index] ?? items, encoding, repeated: false };
  });
  const [least, most] = [Number(textAt(array, "minItems") ?? 0), Number(textAt(array, "maxItems") ?? Infinity)];
  if (textOf(items) !== "false" && most > count)
    positions.push({ property: count > 0 ? "rest" : "parts", schema: items, encoding: itemEncoding, repeated: true });

  const text = (value: string): Node => scalarAt(media, value);
  const bound = (value: number): Node | undefined =>
    value > 0 && Number.isFinite(value) ? { ...text(""), kind: "number", value: String(value) } : undefined;
  const parts = positions.map((position) => ({
    ...partAt(position, naming, context),
    contentType: textAt(position.encoding, "contentType"),
  }));
  const properties = positions.map(({ property, schema, repeated }, index) => {
    const { mediaType = "", form } = parts[index] ?? {};
    const bytes = mapOfFields(media, Object.entries({ type: text("string"), format: text("byte") }));
    const value = form === "bytes" || !schema ? bytes : schema;
    // With the media type in the description, two bodies that differ only in it do not share a model.
    const description = text(`${repeated ? "The parts" : `Part ${index + 1}`}, as ${mediaType}.`);
    const shape = repeated
      ? { type: text("array"), items: value, minItems: bound(least - count), maxItems: bound(most - count) }
      : { allOf: listAt(media, [value]) };
    return [property, mapOfFields(media, Object.entries({ ...shape, description }))] as const;
  });
  const required = positions.slice(0, Math.min(least, count)).map(({ property }) => text(property));
  const object = {
    type: text("object"),
    properties: mapOfFields(media, properties),
    required: listAt(media, required),
  };
  return { kind: "value", schema: context.schemas.read(mapOfFields(media, Object.entries(object)), naming), parts };
}

function partAt(
  { property, schema: node, encoding, repeated }: Position,
  naming: InlineName,
  context: ReadContext,
): OrderedPart {
  const written = textAt(encoding, "contentType")?.split(",")[0]?.trim();
  const own = nameInside(naming, property);
  const read = node && context.schemas.read(node, repeated ? nameInside(own, "inner") : own);
  if (read && written !== undefined && isJson(written) && read.type.kind !== "binary")
    return { property, repeated, form: "json", mediaType: written };
  if (!read || asBinaryIfRaw(read, node, context).type.kind === "binary")
    return { property, repeated, form: "bytes", mediaType: written ?? "application/octet-stream" };
  const isDocument = isStructured(read) || read.type.kind === "list";
  if (written === undefined)
    return {
      property,
      repeated,
      form: isDocument ? "json" : "text",
      mediaType: isDocument ? "application/json" : "text/plain",
    };
  // An object in another format than JSON is not parsed, and stays bytes.
  return { property, repeated, form: isDocument ? "bytes" : "text", mediaType: written };
}
