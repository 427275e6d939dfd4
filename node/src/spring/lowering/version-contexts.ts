import type { Api } from "../../api/api.ts";
import { modelKeys } from "../../api/model-keys.ts";
import type { Model, ObjectModel, UnionModel } from "../../api/types.ts";
import { hasXmlBody } from "../../api/xml.ts";
import { asciiOnly, NameScope } from "../../java/names.ts";
import type { Version } from "../../versions/snapshot.ts";
import { withinParameterLimit } from "./parameter-limit.ts";
import { patchRoles } from "./patch-roles.ts";
import { withinPropertyLimit } from "./property-limit.ts";
import { withMergedUnions } from "./merged-unions.ts";
import { sharedModels } from "./shared-models.ts";
import { type KnownClasses, ModelNames } from "../naming/model-names.ts";
import { readableSuffixes, versionSuffixes } from "../naming/version-suffix.ts";
import { isChosen, isRetiring, versionNamed } from "../context/versions.ts";
import { type GenerationContext, isPlainLayout, type VersionContext } from "../context/context.ts";

/**
 * A context for each version to generate. Names are given out over all versions, so leaving one out renames nothing.
 * The exception is the plain layout, where the newest version that is generated has the plain names.
 */
export function versionContexts(read: readonly Api[], context: GenerationContext): VersionContext[] {
  const { options } = context;
  const plain = isPlainLayout(context);
  const chosen = chosenVersions(
    read.map(({ version }) => version),
    context,
  );
  const end = plain ? read.findLastIndex(({ version }) => chosen.has(version)) + 1 : read.length;
  const apis = read.slice(0, end).map((api) => lowered(api, context));
  const sharing = sharedModels(apis, chosen, context);
  const unionsOf = (model: ObjectModel | UnionModel): readonly UnionModel[] => {
    const shared = sharing.get(model);
    return shared?.written === model ? shared.unions : model.unions;
  };
  const patchRoleOf = patchRoles(apis, (model) => sharing.get(model)?.namesake ?? model);
  const labels = (plain ? readableSuffixes : versionSuffixes)(apis.map(({ version }) => version));
  const inPackages = options.versionLayout === "package";
  const plainlyNamed = plain ? lastOfEachModel(apis) : new Set<Model>();
  const known: KnownClasses = { types: new Map(), mapped: new Set() };
  const [onePackage, segmentNames] = [new NameScope(), new NameScope()];
  const segments = apis.map(({ version }) =>
    segmentNames.numberedClass(`v${asciiOnly(version.name).replace(/\W/g, "_").toLowerCase()}`),
  );

  const contextOf = (api: Api): VersionContext => {
    const index = apis.indexOf(api);
    const [label = "", segment = ""] = [labels[index], segments[index]];
    const within = (name: string): string => (inPackages ? `${name}.${segment}` : name);
    const suffix = inPackages || (plain && api === apis.at(-1)) ? "" : label;
    const home = {
      suffix,
      suffixOf: (model: Model) => (plainlyNamed.has(model) ? "" : suffix),
      package: within(options.modelPackage),
      classes: inPackages ? new NameScope() : onePackage,
      namedAfter: (model: Model) => sharing.get(model)?.namesake ?? model,
      isRetiring: (model: Model) => (sharing.get(model)?.versions ?? [api.version]).every(isRetiring),
    };
    const names = new ModelNames(api.models, home, known, context);
    const models = api.models.filter((model) => (sharing.get(model)?.written ?? model) === model);
    return {
      api,
      label,
      segment,
      suffix,
      apiPackage: within(options.apiPackage),
      names,
      models,
      unionsOf,
      patchRoleOf,
      hasXmlBody: options.withXml && hasXmlBody(api),
      ...context,
    };
  };
  // In the plain layout, the newest version has the first choice of names.
  const versions = plain ? apis.toReversed().map(contextOf).reverse() : apis.map(contextOf);
  return versions.filter(({ api }) => chosen.has(api.version));
}

/** Each model in the last version that has it. So a schema that a new version drops keeps the name that code uses. */
function lastOfEachModel(apis: readonly Api[]): Set<Model> {
  const byKey = new Map<string, Model>();
  for (const { models } of apis) for (const [model, key] of modelKeys(models)) byKey.set(key, model);
  return new Set(byKey.values());
}

/** Rewrites what Java cannot express, or what the options ask to express otherwise. */
function lowered(read: Api, context: GenerationContext): Api {
  const api = withinParameterLimit(read, context);
  return withinPropertyLimit(context.options.useOneOfInterfaces ? api : withMergedUnions(api, context), context);
}

function chosenVersions(versions: readonly Version[], context: GenerationContext): Set<Version> {
  for (const name of context.options.versions ?? []) versionNamed(name, "versions", versions, context);
  return new Set(versions.filter((version) => isChosen(version, context.options.versions)));
}
