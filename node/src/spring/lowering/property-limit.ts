import type { Api } from "../../api/api.ts";
import { allPropertiesOf, lineageOf, plainSchema } from "../../api/types.ts";
import { beyondJavaLimit } from "../../diagnostics/rules/spring.ts";
import type { GenerationContext } from "../context/context.ts";

/** A property takes up to 14 bytes in a method and as many constants in its class, and either may have 65,535. */
const MAX_PROPERTIES = 4_000;

/** Turns the properties that no class could hold into additional ones, so that they are still read and written. */
export function limitProperties({ models }: Api, { diagnostics }: GenerationContext): void {
  const objects = models.filter((model) => model.kind === "object");
  for (const model of objects.sort((a, b) => lineageOf(a).length - lineageOf(b).length)) {
    const count = allPropertiesOf(model).length;
    if (count <= MAX_PROPERTIES) continue;
    const reading = `the last ${count - MAX_PROPERTIES} become additional properties of type Object`;
    diagnostics.report(beyondJavaLimit, model.place, `${model.name} has ${count} properties`, reading);
    model.properties = model.properties.slice(0, MAX_PROPERTIES - count);
    const holder = lineageOf(model).find(({ additional }) => additional) ?? model;
    holder.additional = plainSchema({ kind: "any" }, model.place);
  }
}
