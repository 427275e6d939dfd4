import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Api } from "../api/api.ts";
import { readApi } from "../api/read-api.ts";
import { isRemote } from "../contract/documents.ts";
import { readContract, type ReadOptions } from "../contract/read-contract.ts";
import { Diagnostics } from "../diagnostics/diagnostics.ts";
import { displayPath } from "../diagnostics/format.ts";
import { brokenBaseline } from "../diagnostics/rules/history.ts";
import { wrongCall } from "../diagnostics/rules/options.ts";
import type { Options } from "../options/options.ts";
import type { Run } from "./run.ts";
import { resolveVersions } from "../versions/resolve.ts";
import { commitOf, readAtCommit, topOf } from "../history/guard/git-files.ts";

interface Source extends Pick<ReadOptions, "readFile"> {
  readonly path: string;
}

/** The versions as they were released, or nothing after an error. The warnings of the past are not told again. */
export async function readBaseline(against: string, run: Run, options: Options): Promise<Api[] | undefined> {
  const source = against.startsWith("git:") ? inGit(against, run, options) : inFile(against, run);
  if (!source) return undefined;
  const own = new Diagnostics();
  const { allowRemoteRefs } = options;
  const contract = await readContract(source.path, { allowRemoteRefs, readFile: source.readFile }, own);
  if (!source.readFile) for (const file of contract?.files ?? []) run.inputs.add(file);
  const snapshots = contract && !own.hasErrors ? resolveVersions(contract, own) : [];
  const apis = own.hasErrors ? [] : snapshots.map((snapshot) => readApi(snapshot, own));

  const [first, ...others] = own.all.filter(({ severity }) => severity === "error");
  if (!first) return apis;
  const place = [displayPath(first.file ?? source.path, run.baseDir), first.line, first.column].filter(Boolean);
  const told = `${place.join(":")}, ${first.code}: ${first.message}`;
  run.diagnostics.report(brokenBaseline, undefined, against, told, others.length);
  return undefined;
}

function inFile(against: string, run: Run): Source | undefined {
  const path = isRemote(against) ? against : run.locate("against", against);
  return path === undefined ? undefined : { path };
}

/** `git:REVISION`, or `git:REVISION:PATH`. A revision may have a colon between braces, as in `main@{12:00}`. */
function inGit(against: string, run: Run, { inputSpec = "" }: Options): Source | undefined {
  const [, revision = "", formerPath] = /^git:((?:\{[^}]*\}|[^:])*)(?::(.+))?/s.exec(against) ?? [];
  const refuse = (problem: string, remedy: string): Source | undefined => {
    run.diagnostics.report(wrongCall, undefined, `cannot compare against \`${against}\`: ${problem}`, remedy);
    return undefined;
  };
  const withPath = `name the contract's path from the top of the repository, as in \`git:${revision}:api/openapi.yaml\``;
  const contract = isRemote(inputSpec) ? undefined : resolve(run.baseDir, inputSpec);
  const folder = realpathSync.native(contract === undefined ? run.baseDir : dirname(contract));
  const top = topOf(folder);
  if (typeof top !== "string") return refuse(top.reason, "keep the contract in git, or compare against a file");
  const commit = commitOf(top, revision);
  if (commit === undefined) {
    const remedy = "name a branch, tag or commit, as in `git:origin/main`; a shallow clone must `git fetch` it first";
    return refuse(`git knows no revision \`${revision}\``, remedy);
  }
  const path = formerPath === undefined ? contract && join(folder, basename(contract)) : resolve(top, formerPath);
  if (path === undefined) return refuse("the contract is not a file", withPath);
  const main = readAtCommit(top, commit, path);
  if ("reason" in main)
    return refuse(`cannot read ${displayPath(path, top)}: ${main.reason}`, `if it moved, ${withPath}`);
  return { path, readFile: (file) => (file === path ? main : readAtCommit(top, commit, file)) };
}
