import type { Api } from "../../api/api.ts";
import { modelKeys } from "../../api/model-keys.ts";
import type { Model } from "../../api/types.ts";
import type { Version } from "../../versions/snapshot.ts";
import type { GenerationContext } from "../context/context.ts";

/** One class for a run of versions. */
export interface SharedModel {
  /** The model as the run's first version has it. It names the class, so a new version renames none. */
  readonly first: Model;
  /** The model that the class is written from: that of the first version being generated. */
  written: Model | undefined;
  readonly versions: Version[];
}

/** For `shareModels`: gives the models of neighbouring versions one class where they and all that they refer to are alike. */
export function sharedModels(
  apis: readonly Api[],
  chosen: ReadonlySet<Version>,
  { options }: GenerationContext,
): Map<Model, SharedModel> {
  const shared = new Map<Model, SharedModel>();
  if (!options.shareModels) return shared;
  // A sealed interface permits only classes of its own package.
  const unionsCount = options.useSealed && options.versionLayout === "package";
  apis.forEach((api, index) => {
    const unchanged = unchangedModels(apis[index - 1]?.models ?? [], api.models, unionsCount);
    for (const model of api.models) {
      const before = unchanged.get(model);
      shared.set(model, (before && shared.get(before)) ?? { first: model, written: undefined, versions: [] });
    }
  });
  for (const { models, version } of apis.filter((api) => chosen.has(api.version))) {
    for (const model of models) {
      const context = shared.get(model);
      if (!context) continue;
      context.versions.push(version);
      context.written ??= model;
      joinUnions(context.written, model, shared);
    }
  }
  return shared;
}

/** A member stays shared when its union changes, and then implements the interface of each version. */
function joinUnions(written: Model, later: Model, shared: ReadonlyMap<Model, SharedModel>): void {
  if (written.kind === "enum" || later.kind === "enum") return;
  const known = new Set(written.unions.map((union) => shared.get(union)));
  written.unions.push(...later.unions.filter((union) => !known.has(shared.get(union))));
}

/** For each model of `after` that is as it was, the model that it was. */
function unchangedModels(before: readonly Model[], after: readonly Model[], unionsCount: boolean): Map<Model, Model> {
  const earlier = new Map(Array.from(modelKeys(before), ([model, key]) => [key, model]));
  const twins = new Map<Model, Model>();
  for (const [model, key] of modelKeys(after)) {
    const twin = earlier.get(key);
    if (twin) twins.set(model, twin);
  }
  const all = new Set<unknown>(after);
  const users = new Map<Model, Model[]>();
  const changed = new Set<Model>();
  for (const model of after) {
    const sameReference = (was: unknown, is: unknown): boolean | undefined => {
      if (!all.has(is)) return undefined;
      const used = is as Model;
      if (!users.get(used)?.push(model)) users.set(used, [model]);
      return twins.get(used) === was;
    };
    const ignored = unionsCount ? POSITIONS : POSITIONS_AND_UNIONS;
    if (!sameFields(twins.get(model), model, { sameReference, ignored })) changed.add(model);
  }
  // The set grows while it is walked: a change spreads to every model that refers to it.
  for (const model of changed) for (const user of users.get(model) ?? []) changed.add(user);
  for (const model of changed) twins.delete(model);
  return twins;
}

const POSITIONS: ReadonlySet<string> = new Set(["place"]);
const POSITIONS_AND_UNIONS: ReadonlySet<string> = new Set([...POSITIONS, "unions"]);

interface Comparing {
  /** Decides where the later value is a model, and else gives nothing. */
  readonly sameReference: (was: unknown, is: unknown) => boolean | undefined;
  readonly ignored: ReadonlySet<string>;
}

/** Goes by the data alone, so that whatever a model comes to hold is compared without a word here. */
function same(was: unknown, is: unknown, comparing: Comparing): boolean {
  if (was === is) return true;
  const reference = comparing.sameReference(was, is);
  if (reference !== undefined) return reference;
  if (was instanceof Map && is instanceof Map) return same([...was], [...is], comparing);
  return sameFields(was, is, comparing);
}

function sameFields(was: unknown, is: unknown, comparing: Comparing): boolean {
  if (!isRecord(was) || !isRecord(is) || (Array.isArray(was) && was.length !== is.length)) return false;
  const isNode = "offset" in is;
  const differs = (key: string): boolean =>
    !comparing.ignored.has(key) &&
    !(isNode && (key === "file" || key === "offset")) &&
    !same(was[key], is[key], comparing);
  return !Object.keys(is).some(differs) && !Object.keys(was).some((key) => !(key in is) && was[key] !== undefined);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
