import type { Api } from "../api/api.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { SourceFile } from "../diagnostics/place.ts";
import { asciiOnly, isKeyword, lowerFirst } from "../java/names.ts";
import type { Options } from "../options/options.ts";
import type { GeneratedFile } from "../output/generated-file.ts";
import { apiFiles } from "./apis/api-files.ts";
import { groupOperations } from "./apis/groups.ts";
import { KnownArguments } from "./apis/known-arguments.ts";
import { bridgesOf } from "./bridges/bridge-files.ts";
import { versionContexts } from "./lowering/version-contexts.ts";
import { platformOf } from "./platform/libraries.ts";
import { KnownMembers } from "./models/members.ts";
import { modelFiles } from "./models/model-files.ts";
import { pascalCase } from "./naming/words.ts";
import { reportOwnServers } from "./apis/own-servers.ts";
import { needsRouting } from "./routing/routing-files.ts";
import { sourceDocuments } from "./routing/source-documents.ts";
import type { GenerationContext } from "./context/context.ts";
import { scaffoldFiles } from "./project/scaffolding.ts";
import { Selection } from "./context/selection.ts";
import { Needs } from "./context/needs.ts";
import { supportFiles } from "./support/support-files.ts";
import { Templates } from "./templates/templates.ts";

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
  const context = contextOf(apis, options, new Templates(overrides, diagnostics), diagnostics);
  const versions = versionContexts(apis, context);
  const files: (readonly GeneratedFile[])[] = [];
  const report: string[] = [];
  if (options.generateModels) {
    const selection = new Selection("modelsToGenerate", options.modelsToGenerate);
    for (const version of versions) files.push(modelFiles(version, selection));
    selection.reportUnmatched(diagnostics);
  }
  if (options.generateApis) {
    const selection = new Selection("apisToGenerate", options.apisToGenerate);
    const groups = groupOperations(versions, context).filter(({ type, aliases }) =>
      selection.includes(type.name, ...aliases),
    );
    reportOwnServers(groups);
    for (const group of groups) files.push(apiFiles(group, context));
    const bridges = bridgesOf(versions, groups, context);
    files.push(bridges.files);
    report.push(...bridges.report);
    selection.reportUnmatched(diagnostics);
  }
  const all = [
    ...files.flat(),
    ...supportFiles(versions, context),
    ...sourceDocuments(versions, documents, context),
    ...scaffoldFiles(versions, context),
  ];
  return { files: all, report };
}

function contextOf(
  apis: readonly Api[],
  options: Options,
  templates: Templates,
  diagnostics: Diagnostics,
): GenerationContext {
  const title = apis.at(-1)?.title ?? "";
  const words = pascalCase(asciiOnly(options.title ?? title.trim().replace(/api$/i, "")));
  const contractName = (/^\d/.test(words) || !words ? `Api${words}` : words).slice(0, 60);
  const segment = contractName.toLowerCase();
  const supportPackage = `${options.configPackage}.${isKeyword(segment) ? `${segment}_` : segment}`;
  return {
    options,
    supportPackage,
    templates,
    diagnostics,
    platform: platformOf(options),
    needs: new Needs(supportPackage),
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
