import { allPropertiesOf, descendantsOf, lineageOf, type ObjectModel, type Property } from "../../api/types.ts";
import { type XmlForm, xmlFormOf } from "../../api/xml.ts";
import { textAt } from "../../contract/node.ts";
import { clashingXmlName } from "../../diagnostics/rules/models.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation, classOf } from "../../java/annotations.ts";
import { JACKSON } from "../platform/libraries.ts";
import { isPlainLayout, supportType, type ModelContext } from "../context/context.ts";
import type { JavaProperty } from "./properties.ts";
import { isRecord } from "./representation.ts";

export function rootNameAnnotations(model: ObjectModel, context: ModelContext): Annotation[] {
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

/** `hasWriter` says that the property has a `@JsonSerialize` already. */
export function xmlPropertyAnnotations(
  property: JavaProperty,
  model: ObjectModel,
  context: ModelContext,
  hasWriter: boolean,
): Annotation[] {
  const { JacksonXmlProperty, JacksonXmlElementWrapper, JacksonXmlText, JacksonXmlCData, JsonSerialize } =
    context.platform;
  const form = xmlFormOf(property.schema, property.name);
  const { node, wrapper, nodeType } = form;
  const cdata = nodeType === "cdata" ? [annotation(JacksonXmlCData)] : [];
  const record = isRecord(model, context);
  const report = (what: string, reading: string, remedy: string): void => {
    if (context.hasXmlBody) context.diagnostics.report(inexpressible, property.schema.place, what, reading, remedy);
  };
  if (isContent(form) && !record) return [annotation(JacksonXmlText), ...cdata];
  if (isContent(form))
    report("Jackson cannot read an element's text into a record", "it is an element of its own", "use classes");
  if (property.wrapped && property.schema.type.kind === "list") {
    const remedy = "remove `nullable`, or set `openApiNullable=false`";
    report("in XML, Jackson does not see a list within a JsonNullable", "it has no wrapper and cannot be read", remedy);
  }

  // Jackson knows a list by the name of its items, even if it is wrapped. Where another property has that name, or a
  // record's component would have two, it is given the wrapper's, and `XmlListWriter` names the items.
  const clashes = hasClash(property, form, model);
  const takesWrapper = wrapper !== undefined && wrapper.name !== node.name && (clashes || record);
  const isRenamed = takesWrapper && !hasWriter;
  const localName = takesWrapper ? wrapper.name : clashes ? property.name : node.name;
  if (takesWrapper && hasWriter && !property.wrapped)
    report(
      "these items need a writer of their own, which cannot name them",
      `they are called ${localName}`,
      "leave out their `xml.name`",
    );
  else if (!takesWrapper && localName !== node.name)
    context.diagnostics.report(clashingXmlName, property.schema.place, localName, node.name);
  const isAttribute = nodeType === "attribute" || undefined;
  const annotations = [annotation(JacksonXmlProperty, { localName, namespace: node.namespace, isAttribute })];
  if (property.schema.type.kind !== "list") return annotations;
  const wrapping = wrapper ? { localName: wrapper.name, namespace: wrapper.namespace } : { useWrapping: false };
  annotations.push(annotation(JacksonXmlElementWrapper, wrapping));
  if (!isRenamed) return annotations;
  return [
    ...annotations,
    annotation(JsonSerialize, { using: classOf(supportType("XmlListWriter", context)) }),
    annotation(supportType("XmlList", context), { item: node.name, itemNamespace: node.namespace }),
  ];
}

/** Whether the value is the text of its model's own element. */
function isContent({ nodeType, wrapper }: XmlForm): boolean {
  return !wrapper && (nodeType === "text" || nodeType === "cdata");
}

/** A class shares its properties with its parents and its subclasses, so those count too. */
function hasClash({ name }: Property, { node, wrapper }: XmlForm, model: ObjectModel): boolean {
  if (wrapper?.name === node.name) return false;
  const owner = lineageOf(model).find(({ properties }) => properties.some((each) => each.name === name)) ?? model;
  const all = [...allPropertiesOf(owner), ...descendantsOf(owner).flatMap(({ properties }) => properties)];
  return all.some((other) => {
    if (other.name === name) return false;
    const form = xmlFormOf(other.schema, other.name);
    // A wrapped list gives way to the others.
    const names = form.wrapper ? [form.wrapper.name, ...(wrapper ? [form.node.name] : [])] : [form.node.name];
    return !isContent(form) && names.includes(node.name);
  });
}
