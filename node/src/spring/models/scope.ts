import { lineageOf, type ObjectModel, type UnionModel } from "../../api/types.ts";
import type { Imports } from "../../java/imports.ts";
import { simpleName } from "../../java/types.ts";
import type { VersionContext } from "../context/context.ts";
import type { JavaProperty } from "./properties.ts";
import { wrappersOf } from "./shapes.ts";
import { Values } from "./values.ts";

/** What every part of one class or record has at hand. */
export interface ModelScope {
  readonly model: ObjectModel;
  readonly context: VersionContext;
  readonly imports: Imports;
  readonly values: Values;
}

/** Reserves the simple names that mean something else inside the model: its enums, and a field such as `UUID`. */
export function scopeOf(
  model: ObjectModel,
  properties: readonly JavaProperty[],
  context: VersionContext,
  imports: Imports,
): ModelScope {
  for (const { enumType, field } of properties) {
    if (enumType) imports.reserve([simpleName(enumType)]);
    if (/^[A-Z]/.test(field)) imports.reserve([field]);
  }
  for (const each of lineageOf(model))
    if (context.unionsOf(each).length > 0) imports.reserve(inheritedClasses(each, context));
  return { model, context, imports, values: new Values(context, imports) };
}

function inheritedClasses(model: ObjectModel | UnionModel, context: VersionContext): string[] {
  return context
    .unionsOf(model)
    .flatMap((union) => [...wrappersOf(union, context).map(simpleName), ...inheritedClasses(union, context)]);
}
