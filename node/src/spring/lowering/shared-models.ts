import type { Api } from "../../api/api.ts";
import type { Model, UnionModel } from "../../api/types.ts";
import type { Version } from "../../versions/snapshot.ts";
import { type GenerationContext, isPlainLayout } from "../context/context.ts";
import { unchangedModels } from "./unchanged-models.ts";

/** One class that serves several consecutive versions. */
export interface SharedModel {
  /**
   * The model whose version names the class. That is the first of them, so that adding a version renames none. In the
   * plain layout it is the last, so that the class is named for the version after which it changes.
   */
  readonly namesake: Model;
  /** The model that the class is written from: the nearest to `namesake` whose version is generated. */
  readonly written: Model | undefined;
  /** The versions that share it and are generated. */
  readonly versions: readonly Version[];
  /**
   * The unions that it belongs to. A member stays shared when its union changes, and then implements both interfaces.
   */
  readonly unions: readonly UnionModel[];
}

/**
 * For `shareModels` and the plain layout: gives a model one class for consecutive versions, if neither it nor a model
 * that it refers to changes.
 *
 * If only `Address` changes, in version 3, then `Addressv1` serves versions 1 and 2 and `Addressv3` serves version 3.
 * `Customer`, which has an address, is split in the same way, and `Moneyv1` serves all three.
 */
export function sharedModels(
  apis: readonly Api[],
  chosen: ReadonlySet<Version>,
  { options }: GenerationContext,
): Map<Model, SharedModel> {
  const plain = isPlainLayout({ options });
  if (!options.shareModels && !plain) return new Map();
  // A sealed interface permits only classes of its own package, so there a changed union changes its members too.
  const firsts = firstModels(apis, options.useSealed && options.versionLayout === "package");
  const uses = new Map<Model, { model: Model; version: Version }[]>([...firsts.values()].map((first) => [first, []]));
  for (const { models, version } of apis.filter((api) => chosen.has(api.version))) {
    for (const model of models) uses.get(firsts.get(model) ?? model)?.push({ model, version });
  }
  const lasts = new Map(Array.from(firsts, ([model, first]) => [first, model]));
  const byFirst = new Map<Model, SharedModel>();
  for (const [first, all] of uses) {
    const unions = new Map<Model | undefined, UnionModel>();
    for (const union of all.flatMap(({ model }) => (model.kind === "enum" ? [] : model.unions)))
      if (!unions.has(firsts.get(union))) unions.set(firsts.get(union), union);
    const versions = all.map(({ version }) => version);
    const [namesake = first, written] = plain ? [lasts.get(first), all.at(-1)?.model] : [first, all[0]?.model];
    byFirst.set(first, { namesake, written, versions, unions: [...unions.values()] });
  }
  const shared = new Map<Model, SharedModel>();
  for (const [model, first] of firsts) {
    const found = byFirst.get(first);
    if (found) shared.set(model, found);
  }
  return shared;
}

/** For each model of every version, the earliest model since which it has not changed. That may be the model itself. */
function firstModels(apis: readonly Api[], unionsCount: boolean): Map<Model, Model> {
  const firsts = new Map<Model, Model>();
  apis.forEach((api, index) => {
    const unchanged = unchangedModels(apis[index - 1]?.models ?? [], api.models, {
      unionsCount,
      constraintsCount: true,
    });
    for (const model of api.models) firsts.set(model, firsts.get(unchanged.get(model) ?? model) ?? model);
  });
  return firsts;
}
