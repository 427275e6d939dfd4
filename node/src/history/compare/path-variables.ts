import type { Parameter } from "../../api/api.ts";
import { variablesIn, withoutVariableNames } from "../../contract/paths.ts";
import { type Key, pairBy, type Side } from "./pair-by.ts";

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

/**
 * The new name of each variable that has no namesake. It goes by what is left of the name without `id` and the like
 * (`user`, `userId`), then by the segment before it (`/users/{a}`, `/users/{b}`), and only then by the order.
 */
export function guessRenames(
  before: readonly string[],
  after: readonly string[],
  paths: Paths | undefined,
): Map<string, string> {
  const byStem: Key<string> = (name) => name.toLowerCase().replace(/[-_.]|(?<=.)(id|name|key|code)$/g, "");
  const byCollection: Key<string> = (name, side) => {
    const segments = paths?.[side].split("/") ?? [];
    const at = segments.indexOf(`{${name}}`);
    const [previous, next = ""] = [segments[at - 1], segments[at + 1]];
    return previous === undefined || (previous + next).includes("{") ? undefined : previous;
  };
  const pairs = pairBy(before, after, byStem, byCollection, () => "in order");
  return new Map(pairs.flatMap((pair) => (pair.before && pair.after ? [[pair.before, pair.after] as const] : [])));
}
