import { type Annotation, annotation, classOf } from "../../java/annotations.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";
import { pathVariableName } from "../apis/routes.ts";
import { supportType } from "../context/context.ts";
import type { BridgedMethod } from "./plan.ts";

/**
 * Tells the running application which operation a bridge's method calls, and how to write that operation's URL and
 * headers from the caller's. Security rules are judged on those before any argument is bound.
 *
 * For `/people/{person}?desk=4` and `/users/{name}` with the header `Desk`, it has
 * `parameters = {"path.name", "header.Desk"}, from = {"path.person", "query.desk"}`.
 */
export function reachesAnnotation(older: Handler, { target, newer, request }: BridgedMethod): Annotation {
  const moved = newer.arguments.flatMap((argument) => {
    const source = request.sources.get(argument);
    const [name, from] = [nameOf(argument), source && nameOf(source)];
    // Without its value there is no path. Any other parameter is judged as it was sent, and again once it is converted.
    const isComputedPath = from === undefined && name?.startsWith("path.");
    return name !== undefined && (isComputedPath || (from !== undefined && from !== name))
      ? [{ name, from: from ?? "" }]
      : [];
  });
  return annotation(supportType("Reaches", older.context), {
    api: classOf(target.type),
    method: newer.name,
    parameters: moved.map(({ name }) => name),
    from: moved.map(({ from }) => from),
  });
}

/** Such as `query.limit`. Undefined for what is not in the URL or a header. */
function nameOf({ origin }: Argument): string | undefined {
  if (origin.kind !== "parameter") return undefined;
  const { location, name, style } = origin.parameter;
  if (location === "query" || location === "header") return `${location}.${name}`;
  // Spring takes a matrix parameter off the path, so its mapping has no variable for it.
  return location === "path" && style !== "matrix" ? `path.${pathVariableName(name)}` : undefined;
}
