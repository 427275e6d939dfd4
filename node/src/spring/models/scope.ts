import { lineageOf, type ObjectModel, type UnionModel } from "../../api/types.ts";
import type { Imports } from "../../java/imports.ts";
import { simpleName } from "../../java/types.ts";
import type { Edition } from "../run.ts";
import type { JavaProperty } from "./properties.ts";
import { wrappersOf } from "./shapes.ts";
import { Values } from "./values.ts";

/** What every part of one class or record has at hand. */
export interface ModelScope {
  readonly model: ObjectModel;
  readonly edition: Edition;
  readonly imports: Imports;
  readonly values: Values;
}

/** Reserves the simple names that mean something else inside the model: its enums, and a field such as `UUID`. */
export function scopeOf(
  model: ObjectModel,
  properties: readonly JavaProperty[],
  edition: Edition,
  imports: Imports,
): ModelScope {
  for (const { enumType, field } of properties) {
    if (enumType) imports.reserve([simpleName(enumType)]);
    if (/^[A-Z]/.test(field)) imports.reserve([field]);
  }
  for (const each of lineageOf(model)) if (each.unions.length > 0) imports.reserve(inheritedClasses(each, edition));
  return { model, edition, imports, values: new Values(edition, imports) };
}

function inheritedClasses({ unions }: ObjectModel | UnionModel, edition: Edition): string[] {
  return unions.flatMap((union) => [
    ...wrappersOf(union, edition).map(simpleName),
    ...inheritedClasses(union, edition),
  ]);
}
