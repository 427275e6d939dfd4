import { displayPath, plural } from "../diagnostics/format.ts";
import type { Options } from "../options/options.ts";
import type { Changes } from "../output/changes.ts";
import type { Destination } from "../output/write-output.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { VersionSummary } from "./results.ts";

export function summarize(
  versions: readonly Pick<VersionSummary, "name">[],
  { written, unchanged, removed, skipped }: Changes,
  { root, baseDir }: Destination,
  { dryRun, verbose, bootVersion }: Options,
): string[] {
  const listed = { write: written, remove: removed, skip: skipped };
  const details = verbose || dryRun ? Object.entries(listed) : [];
  const counts = [
    `${plural(written.length, "file")} ${dryRun ? "to write" : "written"}`,
    `${unchanged.length} unchanged`,
    `${removed.length} ${dryRun ? "to remove" : "removed"}`,
    ...(skipped.length > 0 ? [`${skipped.length} left to you`] : []),
  ];
  return [
    ...details.flatMap(([verb, paths]) => paths.map((path) => `${verb.padEnd(6)} ${path}`)),
    `${dryRun ? "Would generate" : "Generated"} ${describeVersions(versions)} in ${displayPath(root, baseDir)}, for Spring Boot ${bootVersion}`,
    counts.join(", "),
  ];
}

/** What a team may not know about its layout. `generated` counts the versions that were written. */
export function layoutAdvice(snapshots: readonly Snapshot[], generated: number, options: Options): string[] {
  const { versionLayout, library, bridges, generateApis } = options;
  if (versionLayout === "suffix" && snapshots[0]?.isMarked === false)
    return ["This contract has no version markers: versionLayout=plain leaves the version out of its names and routes"];
  if (versionLayout === "plain" && library === "spring-boot" && generateApis && generated > 1 && !bridges)
    return ["Each older version needs controllers of its own: bridges=true serves them from those of the newest"];
  return [];
}

/** "3 versions (1.0, 1.1, 2.0)" */
export function describeVersions(versions: readonly Pick<VersionSummary, "name">[]): string {
  const labels = versions.map(({ name }) => name);
  const shown = labels.length > 12 ? [...labels.slice(0, 3), "...", ...labels.slice(-3)] : labels;
  return `${plural(labels.length, "version")} (${shown.join(", ")})`;
}
