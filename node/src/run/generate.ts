import { posix } from "node:path";
import type { Api } from "../api/api.ts";
import type { Options } from "../options/options.ts";
import { writeOutput } from "../output/write-output.ts";
import { type Generated, generateSpring } from "../spring/generate.ts";
import { isChosen } from "../spring/editions.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import { reportMissingLibraries } from "./missing-libraries.ts";
import type { CheckResult, GenerateResult, VersionSummary } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readIgnoreFile, readTemplates } from "./side-inputs.ts";
import { describeVersions, summarize } from "./summary.ts";
import { apisOf, readSnapshots, summaryOf } from "./versions.ts";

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

/** All of `generate` but the disk, so that a contract that passes also generates. With `against`, the guard too. */
export async function check(call: Call): Promise<CheckResult> {
  const run = new Run(call);
  const options = await run.readOptions();
  if (!options) return { ...run.outcome, versions: [], log: [] };
  const { apis, versions } = await render(run, options);
  const guards = (options.against ?? options.acceptedBreaks) !== undefined;
  const compared = guards ? await (await import("./guard.ts")).guard(apis, run, options) : [];
  const log = run.hasFailed ? [] : [`No errors in ${describeVersions(versions)}`, ...compared];
  return { ...run.outcome, versions, log };
}

interface Rendered extends Generated {
  readonly apis: Api[];
  readonly versions: VersionSummary[];
}

async function render(run: Run, options: Options): Promise<Rendered> {
  const templates = readTemplates(run, options);
  const snapshots = await readSnapshots(run, options);
  const apis = apisOf(snapshots, run);
  const documents = await documentsOf(snapshots, run, options);
  run.call.onProgress?.("Generating Java");
  const [{ files, report } = { files: [], report: [] }] =
    apis.length === 0
      ? []
      : run.despiteErrors(() => [generateSpring(apis, options, templates, run.diagnostics, documents)]);
  const chosen = apis.filter(({ version }) => isChosen(version, options.versions));
  return { apis, versions: chosen.map((api) => summaryOf(api, options.versionStrategy)), files, report };
}

/** Each version's plain OpenAPI by its name, where the application is to serve it. */
async function documentsOf(snapshots: readonly Snapshot[], run: Run, options: Options): Promise<Map<string, string>> {
  if (options.documentationProvider !== "source" || run.diagnostics.hasErrors) return new Map();
  const { plainDocument } = await import("../history/split/plain-document.ts");
  const { documentText } = await import("../history/split/document-text.ts");
  const plain = { versionInPath: options.versionStrategy === "path" };
  return new Map(
    snapshots.map((each) => [each.version.name, documentText(plainDocument(each, plain, run.diagnostics), "json")]),
  );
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
