import { isTrue, type Node, textAt } from "../contract/node.ts";
import { type Api, hasContent } from "./api.ts";
import { isXml } from "./media-types.ts";
import { modelOf, type Schema } from "./types.ts";

export interface XmlName {
  readonly name: string;
  readonly namespace: string | undefined;
}

/** How a value appears in XML. For a list, `node` is the name of each item. */
export interface XmlForm {
  readonly node: XmlName;
  /** As OpenAPI 3.2 has it: `element`, `attribute`, `text`, `cdata` or `none`. */
  readonly nodeType: string;
  readonly wrapper: XmlName | undefined;
}

/** `impliedName` is the property's, or that of a body's component. Items without a name have their wrapper's. */
export function xmlFormOf(schema: Schema, impliedName: string): XmlForm {
  const xml = xmlOf(schema);
  const own = { name: textAt(xml, "name") ?? impliedName, namespace: textAt(xml, "namespace") };
  const nodeType = isTrue(xml, "attribute") ? "attribute" : textAt(xml, "nodeType");
  if (schema.type.kind !== "list") return { node: own, nodeType: nodeType ?? "element", wrapper: undefined };
  const wrapper = isTrue(xml, "wrapped") || nodeType === "element" ? own : undefined;
  const items = xmlFormOf(schema.type.items, wrapper?.name ?? impliedName);
  return { node: items.wrapper ?? items.node, nodeType: nodeType === "attribute" ? nodeType : "element", wrapper };
}

export function hasXmlBody({ operations }: Api): boolean {
  return operations.some((each) => hasContent(each, ({ mediaType }) => isXml(mediaType)));
}

/** What stands beside a `$ref` comes before what its target says. */
export function xmlOf(schema: Schema): Node | undefined {
  return schema.extensions.get("xml") ?? modelOf(schema)?.extensions.get("xml");
}
