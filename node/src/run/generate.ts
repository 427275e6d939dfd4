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
    // There the last execution has always won, and an owner's name changes with its settings.
    overrules: call.host === "openapi-generator",
    ignoreFile,
    // A build states all that it wants each time. On the command line, a selection means "only redo these".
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

/** Under a selection, a stale file goes only from the package of a kind that is generated in full. */
function outsideSelection(options: Options): ((path: string) => boolean) | undefined {
  const kinds = [
    { inFull: options.generateApis && !options.apisToGenerate, name: options.apiPackage },
    { inFull: options.generateModels && !options.modelsToGenerate, name: options.modelPackage },
  ].map(({ inFull, name }) => ({ inFull, folder: posix.join(options.sourceFolder, ...name.split("."), "/") }));
  if (kinds.every(({ inFull }) => inFull)) return undefined;
  return (path) => {
    const homes = kinds.filter(({ folder }) => path.startsWith(folder));
    return homes.length === 0 || homes.some(({ inFull }) => !inFull);
  };
}
