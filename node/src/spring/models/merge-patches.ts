// A merge patch holds only what its sender has set. A model that is only ever a patch simply has no defaults and no
// empty collections. One with other uses too must keep them, so the runtime class `MergePatchFormat` takes them out
// of a patch, where fields are marked:
//
//     @Patched("theme") private String theme = "light";
//     public void setTheme(String theme) { this.theme = assigned_.note("theme", theme); }
import { modelsPatchedBy } from "../../api/merge-patches.ts";
import { descendantsOf, lineageOf, type Model, type ObjectModel, type Schema } from "../../api/types.ts";
import { defaultsBesideMergePatch } from "../../diagnostics/rules/models.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { stringLiteral } from "../../java/text.ts";
import { isServer, supportType, type ModelContext } from "../context/context.ts";
import { startsEmpty } from "./empty-collections.ts";
import { lombokOf } from "./lombok.ts";
import { fieldValueOf, isDiscriminator, type JavaProperty, javaPropertiesOf } from "./properties.ts";
import { isRecord } from "./representation.ts";
import type { ModelScope } from "./scope.ts";

/** No property's field ends in an underscore. */
export const ASSIGNED = "assigned_";

/** Whether a patch of this schema could get values that nobody has set. */
export function needsPatchFormat(schema: Schema, context: ModelContext): boolean {
  return [...modelsPatchedBy(schema)].some((model) => initializedProperties(model, context).size > 0);
}

/** `name` is the property's. The map of additional properties has the empty one. */
export function patchAnnotations(name: string, schema: Schema, { model, context }: ModelScope): Annotation[] {
  if (context.patchRoleOf(model) === "none") return [];
  const isMarked = isInitialized(model, name, context) || needsPatchFormat(schema, context);
  return isMarked ? [annotation(supportType("Patched", context), { value: name })] : [];
}

/** What a method assigns to the field, so that a value which equals the default is known to be meant. */
export function noted(value: string, { name }: JavaProperty, { model, context }: ModelScope): string {
  return isInitialized(model, name, context) ? `${ASSIGNED}.note(${stringLiteral(name)}, ${value})` : value;
}

/** The same for a method that takes the bare value. NullAway could not infer the type around a `JsonNullable`. */
export function notedFieldValueOf(property: JavaProperty, scope: ModelScope): string {
  return fieldValueOf(property, scope.imports, noted(property.field, property, scope));
}

export function notesAssignments(model: ObjectModel, context: ModelContext): boolean {
  if (context.patchRoleOf(model) !== "also") return false;
  const root = lineageOf(model).at(-1) ?? model;
  return [root, ...descendantsOf(root)].some((each) => initializedProperties(each, context).size > 0);
}

/** The field in which a class and its subclasses note which properties have been set. */
export function assignedField({ model, context, imports }: ModelScope): string[] {
  const inherits = model.parent !== undefined && !context.names.isMapped(model.parent);
  if (inherits || !notesAssignments(model, context)) return [];
  const type = `${imports.name(supportType("Patched", context))}.Assigned`;
  const access = model.children.length > 0 ? "protected" : "private";
  return [
    `${access} final ${context.options.serializableModel ? "" : "transient "}${type} ${ASSIGNED} = new ${type}();`,
  ];
}

export function reportPatchLimits(model: ObjectModel, context: ModelContext): void {
  if (initializedProperties(model, context).size === 0) return;
  const { builder, allArgsConstructor } = lombokOf(model, context);
  const hasDefault = model.properties.some(({ schema }) => schema.default);
  const { diagnostics, options } = context;
  if (isRecord(model, context)) {
    const effect = "its constructor applies no default, and only reading JSON does";
    if (!options.bridges) diagnostics.report(defaultsBesideMergePatch, model.place, model.name, effect);
  } else if ((builder || allArgsConstructor) && hasDefault && !isServer(context)) {
    const effect = "a value that equals its default is not sent if Lombok's builder or constructor has set it";
    diagnostics.report(defaultsBesideMergePatch, model.place, model.name, effect);
  }
}

/** The class that declares a field notes for its subclasses too, which may give it a default. */
function isInitialized(model: ObjectModel, name: string, context: ModelContext): boolean {
  if (context.patchRoleOf(model) !== "also") return false;
  const owners = isRecord(model, context) ? [model] : [model, ...descendantsOf(model)];
  return owners.some((each) => initializedProperties(each, context).has(name));
}

const NONE: ReadonlySet<string> = new Set();
const knownProperties = new WeakMap<ObjectModel, ReadonlySet<string>>();

/** The properties that have a value before anybody sets one, in a model that is a patch among other things. */
function initializedProperties(model: Model, context: ModelContext): ReadonlySet<string> {
  if (model.kind !== "object" || context.patchRoleOf(model) !== "also" || context.names.isMapped(model)) return NONE;
  let names = knownProperties.get(model);
  if (!names) {
    const hasStart = (property: JavaProperty): boolean =>
      property.schema.default !== undefined || (!isRecord(model, context) && startsEmpty(property, model, context));
    const found = javaPropertiesOf(model, context).filter(
      (each) => hasStart(each) && !isDiscriminator(model, each.name),
    );
    knownProperties.set(model, (names = new Set(found.map(({ name }) => name))));
  }
  return names;
}
