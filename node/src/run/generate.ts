import { posix } from "node:path";
import type { Options } from "../options/options.ts";
import { writeOutput } from "../output/write-output.ts";
import { reportMissingLibraries } from "./missing-libraries.ts";
import { render } from "./render.ts";
import type { GenerateResult } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readIgnoreFile } from "./side-inputs.ts";
import { summarize } from "./summary.ts";

/** The whole pipeline: read, snapshots, api, text, disk. */
export async function generate(call: Call): Promise<GenerateResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  if (!options) return { ...run.outcome, versions: [], log: [] };
  const ignoreFile = readIgnoreFile(run, options);
  const { versions, files, report } = await render(run, options);
  if (call.classpath) reportMissingLibraries(files, call.classpath, options, run.diagnostics);
  if (run.hasFailed) return { ...run.outcome, versions, log: [] };

  call.onProgress?.(`Writing ${files.length} files`);
  const destination = {
    root: run.outputOf(options),
    baseDir: run.baseDir,
    owner: call.owner ?? "default",
    // In openapi-generator the last execution wins, and an execution's owner name changes with its settings.
    takesOver: call.host === "openapi-generator",
    ignoreFile,
    // In a build, files outside a selection such as `apisToGenerate` are stale. On the command line they are kept.
    isOutOfScope: call.host === undefined ? outsideSelection(options) : undefined,
    hasFailed: () => run.hasFailed,
  };
  const changes = await writeOutput(files, destination, options, run.diagnostics);
  return {
    ...run.outcome,
    versions,
    changes,
    log: changes && !options.quiet ? [...summarize(versions, changes, destination, options), ...report] : [],
  };
}

/**
 * Which files a partial run must keep. If only some APIs but all models are generated, it removes only stale models.
 */
function outsideSelection(options: Options): ((path: string) => boolean) | undefined {
  const allApis = options.generateApis && !options.apisToGenerate;
  const allModels = options.generateModels && !options.modelsToGenerate;
  if (allApis && allModels) return undefined;
  const kinds = [
    { inFull: allApis, name: options.apiPackage },
    { inFull: allModels, name: options.modelPackage },
    // It may be below the API package, and has what both kinds need.
    ...(options.supportPackage === undefined ? [] : [{ inFull: false, name: options.supportPackage }]),
  ].map(({ inFull, name }) => ({ inFull, folder: posix.join(options.sourceFolder, ...name.split("."), "/") }));
  return (path) => {
    const matching = kinds.filter(({ folder }) => path.startsWith(folder));
    return matching.length === 0 || matching.some(({ inFull }) => !inFull);
  };
}
