import { join } from "node:path";
import { overInput } from "../diagnostics/rules/split-merge.ts";
import { unknownVersionOption } from "../diagnostics/rules/spring.ts";
import { type DocumentFormat, documentText } from "../history/split/document-text.ts";
import { plainDocument } from "../history/split/plain-document.ts";
import type { GeneratedFile } from "../output/generated-file.ts";
import { isAmong } from "../output/single-file.ts";
import { writeOutput } from "../output/write-output.ts";
import { identityOf } from "../versions/label.ts";
import { routePrefixOf } from "../versions/route-prefix.ts";
import type { SplitResult } from "./results.ts";
import { type Call, Run } from "./run.ts";
import { readIgnoreFile } from "./side-inputs.ts";
import { summarize } from "./summary.ts";
import { readSnapshots } from "./versions.ts";

/** Writes one plain OpenAPI document for each version. */
export async function split(call: Call, format: DocumentFormat): Promise<SplitResult> {
  const run = new Run(call);
  const { diagnostics } = run;
  const failure = (): SplitResult => ({ ...run.outcome, documents: [], log: [] });
  const options = await run.readOptions();
  if (!options) return failure();
  const all = await readSnapshots(run, options);
  if (diagnostics.hasErrors) return failure();

  const wanted = (options.versions ?? []).map(identityOf);
  const known = all.map(({ version }) => version.name);
  for (const name of options.versions ?? []) {
    if (!known.map(identityOf).includes(identityOf(name)))
      diagnostics.report(unknownVersionOption, undefined, "versions", name, known);
  }
  const snapshots = all.filter(({ version }) => wanted.length === 0 || wanted.includes(identityOf(version.name)));

  const root = run.outputOf(options);
  const fileOf = (name: string): string => `v${name}.${format}`;
  const files = snapshots.map((snapshot): GeneratedFile => {
    const versionInPath = routePrefixOf(snapshot.version, options) !== "";
    const text = documentText(plainDocument(snapshot, { versionInPath }, diagnostics), format);
    return { path: fileOf(snapshot.version.name), text, role: "support" };
  });
  const isInput = (path: string): boolean => isAmong(join(root, path), run.inputs);
  for (const { path } of files) if (isInput(path)) diagnostics.report(overInput, join(root, path));
  const ignoreFile = readIgnoreFile(run, options);
  if (run.hasFailed) return failure();

  const destination = {
    root,
    baseDir: run.baseDir,
    owner: call.owner ?? `split-${format}`,
    ignoreFile,
    isOutOfScope: (path: string) => wanted.length > 0 || isInput(path),
    hasFailed: () => run.hasFailed,
  };
  const changes = await writeOutput(files, destination, { ...options, cleanupOutput: false }, diagnostics);
  if (!changes) return failure();
  const versions = snapshots.map(({ version }) => version);
  const documents = versions.map(({ name }) => ({ version: name, path: join(root, fileOf(name)) }));
  const log = options.quiet ? [] : summarize(versions, changes, destination, options);
  return { ...run.outcome, documents, changes, log };
}
