import { lineageOf, type ObjectModel, type UnionModel } from "../../api/types.ts";
import type { Imports } from "../../java/imports.ts";
import { simpleName } from "../../java/types.ts";
import type { ModelContext } from "../context/context.ts";
import { reportExactCase } from "../schemas/enum-case.ts";
import { ownContinuationOf } from "./polymorphism.ts";
import type { JavaProperty } from "./properties.ts";
import { wrappersOf } from "./representation.ts";
import { ValuePrinter } from "./values.ts";

/** What the code for each part of one class or record is given. */
export interface ModelScope {
  readonly model: ObjectModel;
  readonly context: ModelContext;
  readonly imports: Imports;
  readonly values: ValuePrinter;
}

/** Also reserves the names that hide a class inside the model: its nested enums, and a field such as `UUID`. */
export function scopeOf(
  model: ObjectModel,
  properties: readonly JavaProperty[],
  context: ModelContext,
  imports: Imports,
): ModelScope {
  for (const { enumType, field, name, schema, valueType } of properties) {
    if (!model.tags.has(name)) reportExactCase(schema, valueType, context);
    if (enumType) imports.reserve([simpleName(enumType)]);
    if (/^[A-Z]/.test(field)) imports.reserve([field]);
  }
  for (const each of lineageOf(model)) {
    if (context.unionsOf(each).length > 0) imports.reserve(inheritedClasses(each, context));
    const continuation = ownContinuationOf(each, context);
    if (continuation?.name.includes(".")) imports.reserve([simpleName(continuation)]);
  }
  return { model, context, imports, values: new ValuePrinter(context, imports) };
}

function inheritedClasses(model: ObjectModel | UnionModel, context: ModelContext): string[] {
  return context
    .unionsOf(model)
    .flatMap((union) => [...wrappersOf(union, context).map(simpleName), ...inheritedClasses(union, context)]);
}
