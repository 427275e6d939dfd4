import type { Api } from "../api/api.ts";
import type { Model } from "../api/types.ts";
import { unknownVersionOption } from "../diagnostics/rules/spring.ts";
import { asciiOnly, NameScope } from "../java/names.ts";
import { identityOf } from "../versions/label.ts";
import type { Version } from "../versions/snapshot.ts";
import { withinParameterLimit } from "./apis/crowded-operations.ts";
import { limitProperties } from "./models/crowded-models.ts";
import { mergeUnions } from "./models/merged-unions.ts";
import { sharedModels } from "./models/shared-models.ts";
import { type KnownClasses, ModelNames } from "./naming/model-names.ts";
import { versionSuffixes } from "./naming/version-suffix.ts";
import type { Edition, Run } from "./run.ts";

/** The versions to generate. Names are settled over all versions first, so that leaving one out renames nothing. */
export function editionsOf(read: readonly Api[], run: Run): Edition[] {
  const { options } = run;
  const apis = read.map((api) => withinParameterLimit(api, run));
  if (!options.useOneOfInterfaces) for (const api of apis) mergeUnions(api, run);
  for (const api of apis) limitProperties(api, run);
  const chosen = chosenVersions(
    apis.map(({ version }) => version),
    run,
  );
  const sharing = sharedModels(apis, chosen, run);
  const labels = versionSuffixes(apis.map(({ version }) => version));
  const inPackages = options.versionLayout === "package";
  const known: KnownClasses = { types: new Map(), foreign: new Set() };
  const [onePackage, segments] = [new NameScope(), new NameScope()];

  const editions = apis.map((api, index): Edition => {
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
    const names = new ModelNames(api.models, home, known, run);
    const models = api.models.filter((model) => (sharing.get(model)?.written ?? model) === model);
    return { ...run, api, label, segment, suffix, apiPackage: within(options.apiPackage), names, models };
  });
  return editions.filter(({ api }) => chosen.has(api.version));
}

export function isRetiring({ deprecated, sunset }: Version): boolean {
  return deprecated !== undefined || sunset !== undefined;
}

export function isChosen({ name }: Version, wanted: readonly string[] | undefined): boolean {
  return !wanted?.length || wanted.some((each) => identityOf(each) === identityOf(name));
}

function chosenVersions(versions: readonly Version[], run: Run): Set<Version> {
  for (const name of run.options.versions ?? []) versionNamed(name, "versions", versions, run);
  return new Set(versions.filter((version) => isChosen(version, run.options.versions)));
}

export function versionNamed(
  name: string,
  option: string,
  versions: readonly Version[],
  run: Run,
): Version | undefined {
  const found = versions.find((version) => identityOf(version.name) === identityOf(name));
  if (!found)
    run.diagnostics.report(
      unknownVersionOption,
      undefined,
      option,
      name,
      versions.map((each) => each.name),
    );
  return found;
}
