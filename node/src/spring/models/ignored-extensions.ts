import { isMarkedAsParent } from "../../api/schemas/objects.ts";
import { type Extensions, innermostOf, type Model, type ObjectModel } from "../../api/types.ts";
import { ignoredExtension } from "../../diagnostics/rules/models.ts";
import { isPlainLayout, type ModelContext } from "../context/context.ts";
import { isRecord } from "./representation.ts";

/** Warns of each extension of a model that asks for Java which the model does not get. */
export function reportIgnoredExtensions(model: Model, context: ModelContext): void {
  if (
    model.kind === "object" &&
    isMarkedAsParent(model.extensions) &&
    model.children.length === 0 &&
    !model.discriminator
  ) {
    const mark = model.extensions.get("x-parent");
    const remedy = "set `openapiNormalizer` to `REF_AS_PARENT_IN_ALLOF=true`, or set `versionLayout=plain`";
    if (!isPlainLayout(context))
      context.diagnostics.report(ignoredExtension, mark, "x-parent", "in this layout", remedy);
  }
  if (!context.options.annotationExtensions) return;
  // An inline model shares its extensions with the property that it is the schema of.
  for (const key of model.inline ? [] : OF_PROPERTIES)
    report(model.extensions, key, "on a named schema", "move it to the properties that refer to the schema", context);
  if (model.kind === "object") reportOfProperties(model, context);
}

const OF_PROPERTIES = ["x-extra-annotation", "x-field-extra-annotation", "x-setter-extra-annotation"];

function reportOfProperties(model: ObjectModel, context: ModelContext): void {
  for (const { schema } of model.properties) {
    const { extensions } = schema;
    if (extensions.size === 0) continue;
    // A build of the first release may have an annotation here whose class it lacks, so applying it could break it.
    const inLayout = "use `x-field-extra-annotation`, or set `versionLayout=plain`";
    if (!isPlainLayout(context)) report(extensions, "x-extra-annotation", "in this layout", inLayout, context);
    if (isRecord(model, context))
      report(extensions, "x-setter-extra-annotation", "in a record", "use `x-field-extra-annotation`", context);
    const remedy = "put it on an object, a choice or an enum that has a name under `components`";
    if (innermostOf(schema).type.kind !== "model")
      report(extensions, "x-class-extra-annotation", "on a schema without a class of its own", remedy, context);
  }
}

function report(extensions: Extensions, key: string, where: string, remedy: string, context: ModelContext): void {
  const node = extensions.get(key);
  if (node) context.diagnostics.report(ignoredExtension, node, key, where, remedy);
}
