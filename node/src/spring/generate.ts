import type { Api } from "../api/api.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { SourceFile } from "../diagnostics/place.ts";
import { asciiOnly, lowerFirst, NameScope } from "../java/names.ts";
import type { Options } from "../options/options.ts";
import type { GeneratedFile } from "../output/generated-file.ts";
import { apiFiles } from "./apis/api-files.ts";
import { withinParameterLimit } from "./apis/crowded-operations.ts";
import { groupOperations } from "./apis/groups.ts";
import { platformOf } from "./libraries.ts";
import { mergeUnions } from "./models/merged-unions.ts";
import { modelFiles } from "./models/model-files.ts";
import { ModelNames } from "./naming/model-names.ts";
import { versionSuffixes } from "./naming/version-suffix.ts";
import { pascalCase } from "./naming/words.ts";
import type { Edition, Run } from "./run.ts";
import { scaffoldFiles } from "./scaffolding.ts";
import { Selection } from "./selection.ts";
import { Needs } from "./support/needs.ts";
import { supportFiles } from "./support/support-files.ts";
import { Templates } from "./templates.ts";

/** Every file for every version, oldest first. `overrides` are the user's templates, by file name. */
export function generateSpring(
  apis: readonly Api[],
  options: Options,
  overrides: ReadonlyMap<string, SourceFile>,
  diagnostics: Diagnostics,
): GeneratedFile[] {
  const run = startRun(apis.at(-1)?.title ?? "", options, new Templates(overrides, diagnostics), diagnostics);
  const editions = editionsOf(apis, run);
  const files: GeneratedFile[][] = [];
  if (options.generateModels) {
    const selection = new Selection("modelsToGenerate", options.modelsToGenerate);
    for (const edition of editions) files.push(modelFiles(edition, selection));
    selection.reportUnmatched(diagnostics);
  }
  if (options.generateApis) {
    const selection = new Selection("apisToGenerate", options.apisToGenerate);
    const groups = groupOperations(editions, run).filter(({ type, aliases }) =>
      selection.includes(type.name, ...aliases),
    );
    for (const group of groups) files.push(apiFiles(group, run));
    selection.reportUnmatched(diagnostics);
  }
  const sources = files.flat();
  return [...sources, ...supportFiles(editions, run), ...scaffoldFiles(editions, sources, run)];
}

function startRun(title: string, options: Options, templates: Templates, diagnostics: Diagnostics): Run {
  const words = pascalCase(asciiOnly(options.title ?? title.trim().replace(/api$/i, "")));
  const contractName = (/^\d/.test(words) || !words ? `Api${words}` : words).slice(0, 60);
  return {
    options,
    templates,
    diagnostics,
    platform: platformOf(options),
    needs: new Needs(options.configPackage, contractName),
    service: options.title?.replace(/[{}:$#]/g, "") ?? lowerFirst(words),
    contractName,
    timestamp: options.hideGenerationTimestamp ? undefined : new Date().toISOString(),
  };
}

function editionsOf(apis: readonly Api[], run: Run): Edition[] {
  const suffixes = versionSuffixes(apis.map(({ version }) => version));
  const classes = new NameScope();
  return apis.map((read, index) => {
    const api = withinParameterLimit(read, run);
    if (!run.options.useOneOfInterfaces) mergeUnions(api, run);
    const suffix = suffixes[index] ?? "";
    return { ...run, api, suffix, names: new ModelNames(api.models, suffix, classes, run) };
  });
}
