import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { memoized } from "../../caching/memoized.ts";
import { JACKSON } from "../platform/libraries.ts";
import type { PropertyNames } from "../naming/model-names.ts";
import type { ModelContext } from "../context/context.ts";
import { unicodePattern } from "../../java/letters.ts";

/**
 * Adds `@JsonPropertyOrder` where the order would otherwise vary or matters. Jackson 2 follows the order of the fields,
 * but if it cannot match a getter to a field it follows `getDeclaredMethods`, which differs between JVMs. In XML the
 * order is always a part of the meaning.
 */
export function orderAnnotations(
  model: ObjectModel,
  properties: readonly PropertyNames[],
  context: ModelContext,
): Annotation[] {
  if (properties.length < 2 || (!context.options.withXml && properties.every(isPaired))) return [];
  const value = lineageOf(model)
    .reverse()
    .flatMap((owner) => owner.properties.map(({ name }) => name));
  return [annotation(JACKSON.JsonPropertyOrder, { value })];
}

function isPaired({ field, getter }: PropertyNames): boolean {
  return impliedField(getter) === field;
}

const getterParts = unicodePattern(String.raw`^(?:get|is)([\p{Lu}]*)(.*)$`);

/** Jackson takes `getURLPath` for the field `urlpath`. */
const impliedField = memoized((getter) => {
  const [, capitals = "", rest = ""] = getterParts(getter).exec(getter) ?? [];
  return capitals.toLowerCase() + rest;
});
