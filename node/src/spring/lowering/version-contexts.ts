import type { Api } from "../../api/api.ts";
import type { Model, ObjectModel, UnionModel } from "../../api/types.ts";
import { asciiOnly, NameScope } from "../../java/names.ts";
import type { Version } from "../../versions/snapshot.ts";
import { withinParameterLimit } from "./parameter-limit.ts";
import { withinPropertyLimit } from "./property-limit.ts";
import { withMergedUnions } from "./merged-unions.ts";
import { sharedModels } from "./shared-models.ts";
import { type KnownClasses, ModelNames } from "../naming/model-names.ts";
import { versionSuffixes } from "../naming/version-suffix.ts";
import { isChosen, isRetiring, versionNamed } from "../context/versions.ts";
import type { GenerationContext, VersionContext } from "../context/context.ts";

/**
 * A context for each version to generate. Names are given out over all versions, so leaving one out renames nothing.
 */
export function versionContexts(read: readonly Api[], context: GenerationContext): VersionContext[] {
  const { options } = context;
  const apis = read.map((api) => lowered(api, context));
  const chosen = chosenVersions(
    apis.map(({ version }) => version),
    context,
  );
  const sharing = sharedModels(apis, chosen, context);
  const unionsOf = (model: ObjectModel | UnionModel): readonly UnionModel[] => {
    const shared = sharing.get(model);
    return shared?.written === model ? shared.unions : model.unions;
  };
  const labels = versionSuffixes(apis.map(({ version }) => version));
  const inPackages = options.versionLayout === "package";
  const known: KnownClasses = { types: new Map(), mapped: new Set() };
  const [onePackage, segments] = [new NameScope(), new NameScope()];

  const versions = apis.map((api, index): VersionContext => {
    const label = labels[index] ?? "";
    const segment = segments.numberedClass(`v${asciiOnly(api.version.name).replace(/\W/g, "_").toLowerCase()}`);
    const within = (name: string): string => (inPackages ? `${name}.${segment}` : name);
    const suffix = inPackages ? "" : label;
    const home = {
      suffix,
      package: within(options.modelPackage),
      classes: inPackages ? new NameScope() : onePackage,
      namedAfter: (model: Model) => sharing.get(model)?.first ?? model,
      isRetiring: (model: Model) => (sharing.get(model)?.versions ?? [api.version]).every(isRetiring),
    };
    const names = new ModelNames(api.models, home, known, context);
    const models = api.models.filter((model) => (sharing.get(model)?.written ?? model) === model);
    return { ...context, api, label, segment, suffix, apiPackage: within(options.apiPackage), names, models, unionsOf };
  });
  return versions.filter(({ api }) => chosen.has(api.version));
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
