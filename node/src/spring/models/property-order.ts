import { lineageOf, type ObjectModel } from "../../api/types.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { remembered } from "../../caching/remembered.ts";
import { JACKSON } from "../platform/libraries.ts";
import type { PropertyNames } from "../naming/model-names.ts";
import type { VersionContext } from "../context/context.ts";
import { unicodePattern } from "../../java/letters.ts";

/**
 * Jackson 2 writes properties in the order of their fields. One whose getter it cannot pair with a field comes in the
 * order of `getDeclaredMethods`, which changes from one JVM to the next. In XML, the order is a part of the meaning.
 */
export function orderAnnotations(
  model: ObjectModel,
  properties: readonly PropertyNames[],
  context: VersionContext,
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
const impliedField = remembered((getter) => {
  const [, capitals = "", rest = ""] = getterParts(getter).exec(getter) ?? [];
  return capitals.toLowerCase() + rest;
});
