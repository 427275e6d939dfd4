import { memoized } from "../../caching/memoized.ts";
import { clauses } from "../../java/layout.ts";
import { NameScope } from "../../java/names.ts";
import { stringLiteral } from "../../java/text.ts";
import { isPlainLayout } from "../context/context.ts";
import { snakeCase } from "../naming/words.ts";
import type { ApiGroup } from "./groups.ts";
import { mappedPathOf } from "./routes.ts";

/**
 * The plain layout has a constant for each method, as openapi-generator 7.27 has: `PATH_GET_PET = "/pets/{id}"`. Tests
 * and security rules use them, so each holds the path that is really mapped, with its version.
 */
export function pathConstantsOf(group: ApiGroup): string[] {
  const names = pathConstantNamesOf(group);
  return group.handlers
    .slice(0, names.length)
    .flatMap((handler, index) =>
      clauses([`String ${names[index] ?? ""} =`, `${stringLiteral(mappedPathOf(handler))};`], 2),
    );
}

export function pathConstantNamesOf({ context, handlers }: ApiGroup): string[] {
  if (!isPlainLayout(context)) return [];
  const names = new NameScope();
  return handlers.map(({ name }) => names.numbered(constantNameOf(name), "_"));
}

const constantNameOf = memoized((method) => `PATH_${snakeCase(method).toUpperCase()}`);
