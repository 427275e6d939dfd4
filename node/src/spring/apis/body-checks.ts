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
 * Validation for a reactive body that is not just a model. WebFlux validates the models that a publisher emits, but
 * ignores constraints such as `maxItems: 5` on a `Flux<Pet>`. So those go on a field of a class nested in
 * `BodyConstraints`, and the method gets `@CheckedBody(value = BodyConstraints.AddPetsBody.class, asList = true)`.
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
  // Items are checked as they arrive, unless the list's size is limited: that takes the whole list.
  const asList = items !== undefined && whole.annotations.length > 0;
  const checked = items && !asList ? constrain(items, javaTypeOf(items, context), context) : whole;
  if (!needsHolder(checked, context)) return undefined;

  const holder = nested(supportType("BodyConstraints", context), holders.numbered(`${upperFirst(name)}Body`));
  // The items are collected in a `List`, even where the schema asks for a set.
  const type = asList ? { ...checked.type, name: "List" } : checked.type;
  return {
    check: { holder, type, annotations: checked.annotations },
    marker: annotation(supportType("CheckedBody", context), { value: classOf(holder), asList: asList || undefined }),
  };
}

function needsHolder({ type, annotations }: Constrained, context: GenerationContext): boolean {
  return annotations.some((each) => !isCascade(each, context)) || type.arguments.some((each) => each.annotations);
}

/** Whether it is `@Valid`. */
export function isCascade(each: Annotation, { platform }: GenerationContext): boolean {
  return each.kind === "annotation" && isClass(each.type, platform.Valid);
}
