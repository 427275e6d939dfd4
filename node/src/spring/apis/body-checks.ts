import { type Annotation, annotation, classOf } from "../../java/annotations.ts";
import { type NameScope, upperFirst } from "../../java/names.ts";
import { isClass, nested } from "../../java/types.ts";
import type { BodyCheck } from "../context/needs.ts";
import { type Constrained, constrain } from "../schemas/constraints.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import { SPRING } from "../platform/libraries.ts";
import { type GenerationContext, supportType } from "../context/context.ts";
import type { Handler } from "./handlers.ts";

/**
 * WebFlux validates the models that a body's publisher emits, and no more. Any other constraint goes on the field of a
 * class made for it, which `@CheckedBody` names.
 */
export function bodyCheckOf(
  { arguments: all, context, name }: Handler,
  holders: NameScope,
): { check: BodyCheck; marker: Annotation } | undefined {
  const body = context.options.reactive ? all.find(({ origin }) => origin.kind === "body") : undefined;
  if (body?.origin.kind !== "body") return undefined;
  const { schema } = body.origin;
  const whole = constrain(schema, javaTypeOf(schema, context), context);
  const items = isClass(body.type, SPRING.Flux) && schema.type.kind === "list" ? schema.type.items : undefined;
  // Only the size of a list needs all of it at once.
  const asList = items !== undefined && whole.annotations.length > 0;
  const checked = items && !asList ? constrain(items, javaTypeOf(items, context), context) : whole;
  if (!needsHolder(checked, context)) return undefined;

  const holder = nested(supportType("BodyConstraints", context), holders.numbered(`${upperFirst(name)}Body`));
  // `body` is a list also where the schema is a set.
  const type = asList ? { ...checked.type, name: "List" } : checked.type;
  return {
    check: { holder, type, annotations: checked.annotations },
    marker: annotation(supportType("CheckedBody", context), { value: classOf(holder), asList: asList || undefined }),
  };
}

function needsHolder({ type, annotations }: Constrained, context: GenerationContext): boolean {
  return annotations.some((each) => !isCascade(each, context)) || type.arguments.some((each) => each.annotations);
}

export function isCascade(each: Annotation, { platform }: GenerationContext): boolean {
  return each.kind === "annotation" && isClass(each.type, platform.Valid);
}
