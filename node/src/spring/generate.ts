import type { Api } from "../api/api.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { SourceFile } from "../diagnostics/place.ts";
import { asciiOnly, lowerFirst } from "../java/names.ts";
import type { Options } from "../options/options.ts";
import type { GeneratedFile } from "../output/generated-file.ts";
import { apiFiles } from "./apis/api-files.ts";
import { groupOperations } from "./apis/groups.ts";
import { KnownArguments } from "./apis/known-arguments.ts";
import { bridgesOf } from "./bridges/bridge-files.ts";
import { editionsOf } from "./editions.ts";
import { platformOf } from "./libraries.ts";
import { KnownMembers } from "./models/members.ts";
import { modelFiles } from "./models/model-files.ts";
import { pascalCase } from "./naming/words.ts";
import { reportOwnServers } from "./own-servers.ts";
import { needsRouting } from "./routing/routing-files.ts";
import { sourceDocuments } from "./routing/source-documents.ts";
import type { Run } from "./run.ts";
import { scaffoldFiles } from "./scaffolding.ts";
import { Selection } from "./selection.ts";
import { Needs } from "./support/needs.ts";
import { supportFiles } from "./support/support-files.ts";
import { Templates } from "./templates.ts";

export interface Generated {
  readonly files: GeneratedFile[];
  /** Lines for the summary. */
  readonly report: readonly string[];
}

/**
 * Every file for every version, oldest first. `overrides` are the user's templates by file name, and `documents` each
 * version's plain OpenAPI, for an application that serves it.
 */
export function generateSpring(
  apis: readonly Api[],
  options: Options,
  overrides: ReadonlyMap<string, SourceFile>,
  diagnostics: Diagnostics,
  documents: ReadonlyMap<string, string> = new Map(),
): Generated {
  const run = startRun(apis, options, new Templates(overrides, diagnostics), diagnostics);
  const editions = editionsOf(apis, run);
  const files: (readonly GeneratedFile[])[] = [];
  const report: string[] = [];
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
    reportOwnServers(groups);
    for (const group of groups) files.push(apiFiles(group, run));
    const bridges = bridgesOf(editions, groups, run);
    files.push(bridges.files);
    report.push(...bridges.report);
    selection.reportUnmatched(diagnostics);
  }
  const all = [
    ...files.flat(),
    ...supportFiles(editions, run),
    ...sourceDocuments(editions, documents, run),
    ...scaffoldFiles(editions, run),
  ];
  return { files: all, report };
}

function startRun(apis: readonly Api[], options: Options, templates: Templates, diagnostics: Diagnostics): Run {
  const title = apis.at(-1)?.title ?? "";
  const words = pascalCase(asciiOnly(options.title ?? title.trim().replace(/api$/i, "")));
  const contractName = (/^\d/.test(words) || !words ? `Api${words}` : words).slice(0, 60);
  return {
    options,
    templates,
    diagnostics,
    platform: platformOf(options),
    needs: new Needs(options.configPackage, contractName),
    members: new KnownMembers(),
    arguments: new KnownArguments(),
    service: options.title?.replace(/[{}:$#]/g, "") ?? lowerFirst(words),
    contractName,
    routed: needsRouting(
      apis.map(({ version }) => version),
      options,
    ),
    timestamp: options.hideGenerationTimestamp ? undefined : new Date().toISOString(),
  };
}
