import { statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { isRemote } from "../contract/documents.ts";
import { MARKER_KEYS } from "../contract/grammar.ts";
import { LIMITS } from "../contract/limits.ts";
import { child, textAt } from "../contract/node.ts";
import { type Contract, readContract } from "../contract/read-contract.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { mixedDialects, overInput } from "../diagnostics/rules/split-merge.ts";
import { unreadableSetting, wrongCall } from "../diagnostics/rules/options.ts";
import { reasonOf } from "../diagnostics/system-error.ts";
import { mergeDocuments } from "../history/merge/merge-documents.ts";
import { inputOf } from "../history/merge/read-input.ts";
import type { DocumentFormat } from "../history/split/document-text.ts";
import { isAmong, writeSingleFile } from "../output/single-file.ts";
import { bare, compareVersions, familyOf, identityOf, urlSafe } from "../versions/label.ts";
import type { MergeResult, MergeSettings } from "./results.ts";
import { type Call, Run } from "./run.ts";

const FORMATS: Partial<Record<string, DocumentFormat>> = { ".json": "json", ".yaml": "yaml", ".yml": "yaml" };

interface Named {
  readonly name: string;
  readonly contract: Contract;
}

/** Merges one plain document for each version into one marked contract. */
export async function merge(settings: MergeSettings, call: Omit<Call, "settings">): Promise<MergeResult> {
  const run = new Run({ ...call, settings: {} });
  const { diagnostics } = run;
  const path = resolve(run.baseDir, settings.output);
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format)
    diagnostics.report(wrongCall, undefined, "`merge` needs a file to write", "write `-o all.yaml` or `-o all.json`");
  const documents = await readDocuments(settings, run);
  checkNames(documents, diagnostics);
  checkDialects(documents, diagnostics);
  if (isAmong(path, run.inputs)) diagnostics.report(overInput, path);
  if (!format || diagnostics.hasErrors) return { ...run.outcome, versions: [] };

  call.onProgress?.("Merging");
  const named = inOrder(documents);
  const text = await mergedText(named, path, format, diagnostics);
  if (text !== undefined) writeSingleFile(path, text, settings.force ?? false, diagnostics);
  return run.hasFailed
    ? { ...run.outcome, versions: [] }
    : { ...run.outcome, versions: named.map(({ name }) => name), path };
}

async function mergedText(
  documents: readonly Named[],
  path: string,
  format: DocumentFormat,
  diagnostics: Diagnostics,
): Promise<string | undefined> {
  const [first] = documents;
  if (!first) return undefined;
  const inputs = documents.flatMap(({ name, contract }) => inputOf(contract, name, first.name, diagnostics) ?? []);
  if (diagnostics.hasErrors) return undefined;
  return mergeDocuments(inputs, { path, format, dialect: first.contract.dialect }, diagnostics);
}

async function readDocuments({ documents, allowRemoteRefs }: MergeSettings, run: Run): Promise<Named[]> {
  if (documents.length === 0 || documents.length > LIMITS.versions) {
    const problem = `\`merge\` takes from 1 to ${LIMITS.versions} documents`;
    run.diagnostics.report(wrongCall, undefined, problem, "write `spring-av merge 1.0=a.yaml 2.0=b.yaml -o all.yaml`");
    return [];
  }
  const named: Named[] = [];
  for (const { version, path: given } of documents) {
    const path = isRemote(given) ? given : resolve(run.baseDir, given);
    try {
      if (!isRemote(path)) statSync(path);
    } catch (error) {
      run.diagnostics.report(unreadableSetting, path, given, reasonOf(error));
      continue;
    }
    run.call.onProgress?.(`Reading ${given}`);
    const contract = await readContract(path, { allowRemoteRefs }, run.diagnostics);
    if (!contract) continue;
    run.noteInputs(contract);
    named.push({ name: bare(version ?? textAt(child(contract.root, "info"), "version") ?? ""), contract });
  }
  return named;
}

function checkNames(documents: readonly Named[], diagnostics: Diagnostics): void {
  const taken = new Set<string>();
  for (const { name, contract } of documents) {
    const report = (problem: string): void => {
      const remedy = "give each document a version of its own, of letters, digits and `.-_~`, as in `2.0=FILE`";
      diagnostics.report(wrongCall, contract.root.file.path, problem, remedy);
    };
    if (urlSafe(name) !== name || MARKER_KEYS.includes(name)) report(`\`${name}\` cannot be the name of a version`);
    else if (taken.has(identityOf(name))) report(`version ${name} is given twice`);
    taken.add(identityOf(name));
  }
}

function checkDialects(documents: readonly Named[], diagnostics: Diagnostics): void {
  const swagger = documents.find(({ contract }) => contract.dialect === "2.0");
  const other = documents.find(({ contract }) => contract.dialect !== "2.0");
  if (swagger && other) diagnostics.report(mixedDialects, child(other.contract.root, "openapi"), swagger.name);
}

/** Numbers and dates order themselves, so a shell may list the files as it likes. Labels keep the order of the call. */
function inOrder(documents: readonly Named[]): readonly Named[] {
  const families = new Set(documents.map(({ name }) => familyOf(name)));
  return families.size > 1 || families.has("label")
    ? documents
    : documents.toSorted((a, b) => compareVersions(a.name, b.name));
}
