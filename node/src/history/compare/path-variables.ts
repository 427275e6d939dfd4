import type { Parameter } from "../../api/api.ts";
import { variablesIn, withoutVariableNames } from "../../contract/paths.ts";

export type Side = "before" | "after";

/** The paths of two operations. */
export type Paths = Readonly<Record<Side, string>>;

/** The names of a path's variables in their order. Without a path, the order of the parameters counts. */
export function variableNames(parameters: readonly Parameter[], path: string | undefined): string[] {
  if (path !== undefined) return variablesIn(path);
  return parameters.filter(({ location }) => location === "path").map(({ name }) => name);
}

export const isSameRoute = (paths: Paths | undefined): paths is Paths =>
  paths !== undefined && withoutVariableNames(paths.before) === withoutVariableNames(paths.after);

/**
 * Whether the variables were only renamed, although a name may now stand at another position. The segments before them
 * show it: from `/users/{id}/posts/{postId}` to `/users/{userId}/posts/{id}`, nothing moved. From
 * `/members/{user}/{team}` to `/members/{team}/{userId}` nothing shows it, and so the names count.
 */
export function areOnlyRenamed(paths: Paths | undefined): boolean {
  if (!isSameRoute(paths) || /\}[^\w{]*\{/.test(paths.before)) return false;
  const names = variablesIn(paths.after);
  return !variablesIn(paths.before).every((name) => names.includes(name));
}
