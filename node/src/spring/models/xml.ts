import type { ObjectModel, Property } from "../../api/types.ts";
import { isTrue, textAt } from "../../contract/node.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { JACKSON } from "../platform/libraries.ts";
import type { GenerationContext } from "../context/context.ts";

export function xmlRootAnnotation({ name, extensions }: ObjectModel): Annotation {
  const xml = extensions.get("xml");
  return annotation(JACKSON.JsonRootName, { value: textAt(xml, "name") ?? name, namespace: textAt(xml, "namespace") });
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
