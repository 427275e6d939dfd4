// Jackson finds a class's setters by their names. These are the cases where it must be told instead.
import { descendantsOf, lineageOf, type ObjectModel, type Property } from "../../api/types.ts";
import { type Annotation, annotation, member } from "../../java/annotations.ts";
import { nested } from "../../java/types.ts";
import type { ModelContext } from "../context/context.ts";
import type { PropertyNames } from "../naming/model-names.ts";
import { JACKSON } from "../platform/libraries.ts";

const knownRoots = new WeakMap<ObjectModel, boolean>();

/**
 * Whether Jackson must take only annotated setters. It would take the fluent method `setId` or `settings` for the
 * setter of `id` or `tings`. Annotations are inherited, so a model, its parents and its subclasses have one answer.
 */
export function hidesSetters(model: ObjectModel, { names }: ModelContext): boolean {
  const hasSetterName = (each: ObjectModel): boolean =>
    each.properties.some(({ name }) => /^set./.test(names.of(each, name).field));
  if (!model.parent && model.children.length === 0) return hasSetterName(model);
  const root = lineageOf(model).at(-1) ?? model;
  const hides = knownRoots.get(root) ?? [root, ...descendantsOf(root)].some(hasSetterName);
  knownRoots.set(root, hides);
  return hides;
}

export function detectionAnnotations(model: ObjectModel, context: ModelContext): Annotation[] {
  const inherits = model.parent !== undefined && !context.names.isMapped(model.parent);
  if (inherits || !hidesSetters(model, context)) return [];
  const setterVisibility = member(nested(JACKSON.JsonAutoDetect, "Visibility"), "NONE");
  return [annotation(JACKSON.JsonAutoDetect, { setterVisibility })];
}

/**
 * Jackson applies the getter's `@JsonProperty` to the setter only if the getter is named `getXxx`. Of a write-only
 * property it drops the getter first, and the name with it.
 */
export function needsNamedSetter(model: ObjectModel, { name, schema }: Property, { getter }: PropertyNames): boolean {
  if (schema.writeOnly || !/^get[A-Z]/.test(getter)) return true;
  return model.children.length > 0 && writeOnlyBelow(model).has(name);
}

/** Cached, because each subclass asks for the properties of its parent, and a parent may have thousands of them. */
const knownWriteOnly = new WeakMap<ObjectModel, ReadonlySet<string>>();

function writeOnlyBelow(model: ObjectModel): ReadonlySet<string> {
  let names = knownWriteOnly.get(model);
  if (!names) {
    const refinements = descendantsOf(model).flatMap((each) => each.refinements);
    knownWriteOnly.set(
      model,
      (names = new Set(refinements.flatMap(({ name, schema }) => (schema.writeOnly ? name : [])))),
    );
  }
  return names;
}
