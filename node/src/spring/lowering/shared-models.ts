import type { Api } from "../../api/api.ts";
import { modelKeys } from "../../api/model-keys.ts";
import type { Model, UnionModel } from "../../api/types.ts";
import type { Version } from "../../versions/snapshot.ts";
import { type GenerationContext, isPlainLayout } from "../context/context.ts";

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
    const unchanged = unchangedModels(apis[index - 1]?.models ?? [], api.models, unionsCount);
    for (const model of api.models) firsts.set(model, firsts.get(unchanged.get(model) ?? model) ?? model);
  });
  return firsts;
}

/** Maps each model of `after` that has not changed to the same model of `before`. */
function unchangedModels(before: readonly Model[], after: readonly Model[], unionsCount: boolean): Map<Model, Model> {
  const earlier = new Map(Array.from(modelKeys(before), ([model, key]) => [key, model]));
  const predecessors = new Map<Model, Model>();
  for (const [model, key] of modelKeys(after)) {
    const predecessor = earlier.get(key);
    if (predecessor) predecessors.set(model, predecessor);
  }
  const all = new Set<unknown>(after);
  const users = new Map<Model, Model[]>();
  const changed = new Set<Model>();
  for (const model of after) {
    const sameReference = (was: unknown, is: unknown): boolean | undefined => {
      if (!all.has(is)) return undefined;
      const used = is as Model;
      if (!users.get(used)?.push(model)) users.set(used, [model]);
      return predecessors.get(used) === was;
    };
    const ignored = unionsCount ? PLACE : PLACE_AND_UNIONS;
    if (!sameFields(predecessors.get(model), model, { sameReference, ignored })) changed.add(model);
  }
  // The set grows while it is walked: a change spreads to every model that refers to it.
  for (const model of changed) for (const user of users.get(model) ?? []) changed.add(user);
  for (const model of changed) predecessors.delete(model);
  return predecessors;
}

const PLACE: ReadonlySet<string> = new Set(["place"]);
const PLACE_AND_UNIONS: ReadonlySet<string> = new Set([...PLACE, "unions"]);

interface Rules {
  /** Whether both are the same model. Undefined if the later value is no model. */
  readonly sameReference: (was: unknown, is: unknown) => boolean | undefined;
  readonly ignored: ReadonlySet<string>;
}

/** Deep equality. It lists no field, so a field that is added to the models is compared too. */
function same(was: unknown, is: unknown, rules: Rules): boolean {
  if (was === is) return true;
  const reference = rules.sameReference(was, is);
  if (reference !== undefined) return reference;
  if (was instanceof Map && is instanceof Map) return same([...was], [...is], rules);
  return sameFields(was, is, rules);
}

function sameFields(was: unknown, is: unknown, rules: Rules): boolean {
  if (!isRecord(was) || !isRecord(is) || (Array.isArray(was) && was.length !== is.length)) return false;
  const isNode = "offset" in is;
  const differs = (key: string): boolean =>
    !rules.ignored.has(key) && !(isNode && (key === "file" || key === "offset")) && !same(was[key], is[key], rules);
  return !Object.keys(is).some(differs) && !Object.keys(was).some((key) => !(key in is) && was[key] !== undefined);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
