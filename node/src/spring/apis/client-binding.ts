import type { Parameter } from "../../api/api.ts";
import { type Annotation, annotation } from "../../java/annotations.ts";
import { SPRING } from "../platform/libraries.ts";
import { type GenerationContext, supportType } from "../context/context.ts";

/**
 * The annotation that puts a field into a form: an HTTP interface wants `@RequestParam` for a URL-encoded one, and
 * Feign always `@RequestPart`. With it, the interface also works without our support classes.
 */
export function clientFieldBinding({ name, required, location }: Parameter, context: GenerationContext): Annotation[] {
  const attributes = { value: name, required: required ? undefined : false };
  return context.options.library === "spring-http-interface" && location === "form"
    ? [annotation(SPRING.RequestParam, attributes), annotation(supportType("FormField", context))]
    : [annotation(SPRING.RequestPart, attributes)];
}
