import type { Parameter } from "../../api/api.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { SPRING } from "../platform/libraries.ts";
import { type GenerationContext, supportType } from "../context/context.ts";

/**
 * Each client has its own idea of which annotation puts a field into a form. The one that it understands keeps the
 * interface usable without our support classes.
 */
export function clientFieldBinding({ name, required, location }: Parameter, context: GenerationContext): Annotation[] {
  const attributes = { value: name, required: required ? undefined : false };
  return context.options.library === "spring-http-interface" && location === "form"
    ? [annotation(SPRING.RequestParam, attributes), annotation(supportType("FormField", context))]
    : [annotation(SPRING.RequestPart, attributes)];
}
