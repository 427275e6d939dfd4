import { lineageOf, type ObjectModel, type Property } from "../../api/types.ts";
import { isTrue, textAt } from "../../contract/node.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { JACKSON } from "../platform/libraries.ts";
import { type GenerationContext, isPlainLayout, type VersionContext } from "../context/context.ts";

export function rootNameAnnotations(model: ObjectModel, context: VersionContext): Annotation[] {
  const { options, names } = context;
  if (options.withXml) {
    const xml = model.extensions.get("xml");
    const value = textAt(xml, "name") ?? model.name;
    return [annotation(JACKSON.JsonRootName, { value, namespace: textAt(xml, "namespace") })];
  }
  // Jackson names the root element for the class, so old clients would see `Owner` become `OwnerV1`.
  const wasRenamed = isPlainLayout(context) && lineageOf(model).some((each) => names.hasVersionInName(each));
  return wasRenamed ? [annotation(JACKSON.JsonRootName, { value: names.plainNameOf(model) })] : [];
}

export function xmlPropertyAnnotations({ name, schema }: Property, { platform }: GenerationContext): Annotation[] {
  const xml = schema.extensions.get("xml");
  const element = schema.type.kind === "list" ? schema.type.items.extensions.get("xml") : xml;
  const isAttribute = isTrue(xml, "attribute") || textAt(xml, "nodeType") === "attribute" || undefined;
  const localName = textAt(element, "name") ?? name;
  const annotations = [
    annotation(platform.JacksonXmlProperty, { localName, namespace: textAt(element, "namespace"), isAttribute }),
  ];
  if (schema.type.kind !== "list") return annotations;
  const wrapped = isTrue(xml, "wrapped") || textAt(xml, "nodeType") === "element";
  const wrapper = wrapped
    ? { localName: textAt(xml, "name") ?? name, namespace: textAt(xml, "namespace") }
    : { useWrapping: false };
  return [...annotations, annotation(platform.JacksonXmlElementWrapper, wrapper)];
}
