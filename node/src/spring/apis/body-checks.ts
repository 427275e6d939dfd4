import { type Annotation, annotation, classOf } from "../../java/annotations.ts";
import { upperFirst } from "../../java/names.ts";
import { isClass, nested } from "../../java/types.ts";
import { type Constrained, constrain } from "../constraints.ts";
import { javaTypeOf } from "../java-types.ts";
import { SPRING } from "../libraries.ts";
import type { Run } from "../run.ts";
import type { Handler } from "./handlers.ts";

/**
 * WebFlux validates the models that a body's publisher emits, and no more. Any other constraint goes on the field of a
 * class made for it, which `@CheckedBody` names.
 */
export function bodyCheckOf({ arguments: all, edition, name }: Handler): Annotation[] {
  const body = edition.options.reactive ? all.find(({ origin }) => origin.kind === "body") : undefined;
  if (body?.origin.kind !== "body") return [];
  const { schema } = body.origin;
  const whole = constrain(schema, javaTypeOf(schema, edition), edition);
  const items = isClass(body.type, SPRING.Flux) && schema.type.kind === "list" ? schema.type.items : undefined;
  // Only the size of a list needs all of it at once.
  const asList = items !== undefined && whole.annotations.length > 0;
  const checked = items && !asList ? constrain(items, javaTypeOf(items, edition), edition) : whole;
  if (!needsHolder(checked, edition)) return [];

  const { needs } = edition;
  const holder = nested(needs.typeOf("BodyConstraints"), needs.bodyHolders.numbered(`${upperFirst(name)}Body`));
  // `body` is a list also where the schema is a set.
  const type = asList ? { ...checked.type, name: "List" } : checked.type;
  needs.bodyChecks.push({ holder, type, annotations: checked.annotations });
  return [annotation(needs.binding("CheckedBody"), { value: classOf(holder), asList: asList || undefined })];
}

function needsHolder({ type, annotations }: Constrained, run: Run): boolean {
  return annotations.some((each) => !isCascade(each, run)) || type.arguments.some((each) => each.annotations);
}

export function isCascade(each: Annotation, { platform }: Run): boolean {
  return each.kind === "annotation" && isClass(each.type, platform.Valid);
}
