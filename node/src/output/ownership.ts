import { join } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { damagedManifest, newerManifest } from "../diagnostics/rules/output.ts";
import type { Disk } from "./disk.ts";
import { isSafePath, type Manifest, readManifest, STATE_FOLDER, manifestNameOf } from "./manifest.ts";

/** Who wrote which file of the output folder. An owner is one execution, task or `--owner`, and has one manifest. */
export interface Ownership {
  /** This owner's manifest, and the journals that killed runs left: a file may match any of them. */
  readonly mine: readonly Manifest[];
  readonly others: readonly Manifest[];
  /** What openapi-generator wrote here before this owner's first run. */
  readonly inherited: ReadonlySet<string>;
  /** False if another owner's manifest is unusable, so that any file may still be theirs. */
  readonly complete: boolean;
  /** The paths of this owner's journals, to be removed. */
  readonly journals: readonly string[];
}

export function manifestPath(owner: string): string {
  return `${STATE_FOLDER}/${manifestNameOf(owner)}.json`;
}

/** A journal is the next manifest, saved before the first file moves. Its name is unique to its text. */
export function journalPath(owner: string, digest: string): string {
  return `${STATE_FOLDER}/${manifestNameOf(owner)}.${digest}.journal`;
}

export function readOwnership(
  disk: Disk,
  owner: string,
  ignoresNewerFormat: boolean,
  diagnostics: Diagnostics,
): Ownership {
  const names = disk.namesIn(STATE_FOLDER).filter((name) => /^manifest-.*\.(?:json|journal)$/.test(name));
  const myNames = names.filter((name) => name.startsWith(`${manifestNameOf(owner)}.`));
  const mine: Manifest[] = [];
  const others: Manifest[] = [];
  let complete = true;
  for (const name of names) {
    const manifest = readManifest(disk.root, name);
    const isMine = myNames.includes(name);
    const file = join(disk.root, STATE_FOLDER, name);
    if ("files" in manifest) (isMine ? mine : others).push(manifest);
    else if ("damage" in manifest) diagnostics.report(damagedManifest, file, manifest.damage);
    else if (!ignoresNewerFormat) diagnostics.report(newerManifest, file, manifest.newerFormat);
    complete &&= isMine || "files" in manifest;
  }
  const journals = myNames.filter((name) => name.endsWith(".journal")).map((name) => `${STATE_FOLDER}/${name}`);
  const isFirstRun = journals.length === myNames.length;
  return { mine, others, complete, journals, inherited: new Set(isFirstRun ? listedByOpenApiGenerator(disk) : []) };
}

/** Files of openapi-generator's that stay. RFC3339DateFormat is one, since its application.properties refers to it. */
const THEIR_SCAFFOLDING =
  /(?:^|\/)(?:pom\.xml|README\.md|\.openapi-generator-ignore|application\.(?:properties|ya?ml)|RFC3339DateFormat\.java|(?:OpenApiGenerator|OpenAPI2SpringBoot)\w*\.java)$|^src\/test\//;

function listedByOpenApiGenerator(disk: Disk): string[] {
  return (disk.read(".openapi-generator/FILES") ?? "")
    .split("\n")
    .map((line) => line.trim().replaceAll("\\", "/"))
    .filter((path) => isSafePath(path) && !THEIR_SCAFFOLDING.test(path));
}
