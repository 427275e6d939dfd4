import { modelKeys } from "../../api/model-keys.ts";
import type { Model } from "../../api/types.ts";
import { hasSameFields } from "./same-data.ts";

interface Criteria {
  /** Whether a model changes with the unions that it belongs to. */
  readonly unionsCount: boolean;
  /** Whether it changes with keywords that Java is not made from, such as `not`. They are slow to compare. */
  readonly constraintsCount: boolean;
  /** A further condition, beside equal content. */
  readonly isAlike?: (was: Model, is: Model) => boolean;
}

/** Maps each model of `after` that has not changed to the same model of `before`. */
export function unchangedModels(
  before: readonly Model[],
  after: readonly Model[],
  { unionsCount, constraintsCount, isAlike }: Criteria,
): Map<Model, Model> {
  const earlier = new Map(Array.from(modelKeys(before), ([model, key]) => [key, model]));
  const predecessors = new Map<Model, Model>();
  for (const [model, key] of modelKeys(after)) {
    const predecessor = earlier.get(key);
    if (predecessor && (isAlike?.(predecessor, model) ?? true)) predecessors.set(model, predecessor);
  }
  const all = new Set<unknown>(after);
  const users = new Map<Model, Model[]>();
  const changed = new Set<Model>();
  const ignored = new Set(["place", ...(unionsCount ? [] : ["unions"]), ...(constraintsCount ? [] : ["constraints"])]);
  for (const model of after) {
    const decide = (was: object, is: object): boolean | undefined => {
      if (!all.has(is)) return undefined;
      const used = is as Model;
      if (!users.get(used)?.push(model)) users.set(used, [model]);
      return predecessors.get(used) === was;
    };
    const predecessor = predecessors.get(model);
    if (!predecessor || !hasSameFields(predecessor, model, { decide, ignored })) changed.add(model);
  }
  // The set grows while it is walked: a change spreads to every model that refers to it.
  for (const model of changed) for (const user of users.get(model) ?? []) changed.add(user);
  for (const model of changed) predecessors.delete(model);
  return predecessors;
}
