import type { GenerationContext } from "../context/context.ts";

/** The full name of a class such as `models.GroupedOpenApi`. springdoc 1, for Boot 2, has none of these subpackages. */
export function springdocClass(name: `${string}.${string}`, { options }: GenerationContext): string {
  return `org.springdoc.core.${options.bootVersion === 2 ? name.slice(name.indexOf(".") + 1) : name}`;
}
