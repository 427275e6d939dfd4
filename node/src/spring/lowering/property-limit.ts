import type { Api } from "../../api/api.ts";
import { allPropertiesOf, lineageOf, type ObjectModel, plainSchema } from "../../api/types.ts";
import { beyondJavaLimit } from "../../diagnostics/rules/spring.ts";
import type { GenerationContext } from "../context/context.ts";
import { replaceModels } from "./replace-models.ts";

/** A method may have 65,535 bytes and a class as many constants. A property takes up to 14 of each. */
const MAX_PROPERTIES = 4_000;

/** Turns the properties that no class could hold into additional ones, so that they are still read and written. */
export function withinPropertyLimit(api: Api, { diagnostics }: GenerationContext): Api {
  const tooLarge = api.models
    .filter((model) => model.kind === "object")
    .filter((model) => allPropertiesOf(model).length > MAX_PROPERTIES);
  const replacements = new Map<ObjectModel, ObjectModel>();
  const latest = (model: ObjectModel): ObjectModel => replacements.get(model) ?? model;
  // Parents come first, since a subclass inherits only the properties that they keep.
  for (const model of tooLarge.sort((a, b) => lineageOf(a).length - lineageOf(b).length)) {
    const count = lineageOf(model).reduce((sum, each) => sum + latest(each).properties.length, 0);
    if (count <= MAX_PROPERTIES) continue;
    const reading = `the last ${count - MAX_PROPERTIES} become additional properties of type Object`;
    diagnostics.report(beyondJavaLimit, model.place, `${model.name} has ${count} properties`, reading);
    replacements.set(model, { ...model, properties: model.properties.slice(0, MAX_PROPERTIES - count) });
    const holder = lineageOf(model).find((each) => latest(each).additional) ?? model;
    replacements.set(holder, { ...latest(holder), additional: plainSchema({ kind: "any" }, model.place) });
  }
  return replaceModels(api, replacements);
}
