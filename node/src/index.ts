import { clearCaches } from "./caching/memoized.ts";
import type { OptionName, OptionValues } from "./options/table.ts";
import type {
  CheckResult,
  DiffResult,
  GenerateResult,
  MergeResult,
  MergeSettings,
  ReportResult,
  SplitResult,
  VersionRange,
  VersionsResult,
} from "./run/results.ts";

export type { Diagnostic } from "./diagnostics/diagnostics.ts";
export { formatDiagnostic } from "./diagnostics/format.ts";
export type * from "./history/changelog/changelog.ts";
export type { Changes } from "./output/changes.ts";
export type * from "./run/results.ts";

type Given<Value> = Value extends ReadonlyMap<string, string> ? Value | Readonly<Record<string, string>> : Value;

/** The options of docs/options.md. */
export type Settings = { readonly [Name in OptionName]?: Given<OptionValues[Name]> } & {
  /** Options as a build spells them, unchecked by the compiler. They win over those beside them. */
  readonly configOptions?: Readonly<Record<string, unknown>>;
  readonly additionalProperties?: Readonly<Record<string, unknown>>;
  readonly globalProperties?: Readonly<Record<string, unknown>>;
};

export interface Context {
  /** Where relative paths start. Defaults to the current folder. */
  readonly baseDir?: string;
  /** Give each contract its own, and several can share an output folder. */
  readonly owner?: string;
}

/** Generates the code of every version. A run that fails changes nothing, and says why in `diagnostics`. */
export async function generate(settings: Settings, context: Context = {}): Promise<GenerateResult> {
  return (await import("./run/generate.ts")).generate({ ...context, settings }).finally(clearCaches);
}

/** Reports all that `generate` would about the contract, and with `against` each break of a released version. */
export async function check(settings: Settings, context: Context = {}): Promise<CheckResult> {
  return (await import("./run/check.ts")).check({ ...context, settings }).finally(clearCaches);
}

/** Tells what changed between two versions. */
export async function diff(settings: Settings & VersionRange, context: Context = {}): Promise<DiffResult> {
  const { from, to, ...rest } = settings;
  return (await import("./run/diff.ts")).diff({ ...context, settings: rest }, { from, to }).finally(clearCaches);
}

/** Writes the page of all versions to the file that `output` names, by default report.html. */
export async function report(settings: Settings, context: Context = {}): Promise<ReportResult> {
  return (await import("./run/report.ts")).writeReport({ ...context, settings }, settings.output).finally(clearCaches);
}

/** Lists the operations of each version. */
export async function versions(settings: Settings, context: Context = {}): Promise<VersionsResult> {
  return (await import("./run/list-versions.ts")).listVersions({ ...context, settings }).finally(clearCaches);
}

/** Writes a plain OpenAPI document for each version, in YAML unless `format` says otherwise. */
export async function split(
  { format = "yaml", ...settings }: Settings & { readonly format?: "yaml" | "json" },
  context: Context = {},
): Promise<SplitResult> {
  return (await import("./run/split.ts")).split({ ...context, settings }, format).finally(clearCaches);
}

/** Merges one plain document for each version into one marked contract. */
export async function merge(settings: MergeSettings, context: Context = {}): Promise<MergeResult> {
  return (await import("./run/merge.ts")).merge(settings, context).finally(clearCaches);
}
