import type { Api } from "../../api/api.ts";
import type { Model } from "../../api/types.ts";

/**
 * A copy of the API in which some models are replaced. The API itself stays as it is, since the guard reads it later.
 *
 * Schemas refer to a model directly, and models refer to each other in cycles. So if `Pet` is replaced, `Owner.pets`
 * needs a copy that refers to the new `Pet`, and so does all that refers to `Owner`. Every model is therefore copied. A
 * replacement may refer to the API's own models: it gets their copies too.
 */
export function replaceModels(api: Api, replacements: ReadonlyMap<Model, Model>): Api {
  if (replacements.size === 0) return api;
  // The models' copies exist before they have any fields, so that a cycle ends at them.
  const models = new Map(api.models.map((model) => [model, {}]));
  const copies = new Map<object, object>(models);

  /**
   * Goes by the data and lists no field, so that none can be forgotten. What refers to no model is kept, not copied.
   */
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null || isFromContract(value)) return value;
    let copy = copies.get(value);
    if (!copy) copies.set(value, (copy = withChildren(value, copyOf)));
    return copy;
  };

  for (const [model, copy] of models) Object.assign(copy, withChildren(replacements.get(model) ?? model, copyOf));
  return copyOf(api) as Api;
}

/** Whether it is a node or a place, neither of which can refer to a model. */
function isFromContract(value: object): boolean {
  return "offset" in value;
}

/** A list, set, map or object with `convert` applied to what it holds. It is the same one if that changes nothing. */
function withChildren(parent: object, convert: (child: unknown) => unknown): object {
  const isCollection = Array.isArray(parent) || parent instanceof Set || parent instanceof Map;
  const before: unknown[] = isCollection ? [...(parent as Iterable<unknown>)] : Object.entries(parent);
  const after = before.map(convert);
  if (after.every((child, index) => child === before[index])) return parent;
  if (Array.isArray(parent)) return after;
  if (parent instanceof Set) return new Set(after);
  const entries = after as [string, unknown][];
  return parent instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}
