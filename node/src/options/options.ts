import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { contradiction, wrongValue } from "../diagnostics/rules/options.ts";
import { applyImplications, type ImpliedOptions, type BuildEnvironment } from "./implications.ts";
import { checkOtherSetting, type PendingSetting } from "./other-settings.ts";
import { checkRules } from "./rule-lists.ts";
import { flattenSettings, type Setting } from "./settings.ts";
import { isOptionName, type Option, OPTIONS, type OptionValues } from "./table.ts";

export type { BootVersion, Host, BuildEnvironment } from "./implications.ts";

export interface Options extends ImpliedOptions {
  /** Settings that can be judged only once the contract is read. */
  readonly unsupported: readonly PendingSetting[];
}

const DEFAULTS = Object.fromEntries(
  Object.entries(OPTIONS).map(([name, option]) => [name, option.default]),
) as OptionValues;

/** Takes settings in any of their spellings, flat or inside `configOptions` and its like. */
export function resolveOptions(
  given: Readonly<Record<string, unknown>>,
  diagnostics: Diagnostics,
  around: BuildEnvironment = {},
): Options {
  return resolveSettings(flattenSettings(given, diagnostics), diagnostics, around);
}

/** A later setting wins over an earlier one, except that mappings add up. A wrong one is reported and left out. */
export function resolveSettings(
  settings: readonly Setting[],
  diagnostics: Diagnostics,
  around: BuildEnvironment,
): Options {
  const chosen: Record<string, unknown> = {};
  const unsupported: PendingSetting[] = [];
  for (const setting of settings) {
    const { name, value, where } = setting;
    if (!isOptionName(name)) {
      const pending = checkOtherSetting(setting, diagnostics);
      if (pending) unsupported.push(pending);
      continue;
    }
    const option: Option = OPTIONS[name];
    const read = option.kind.read(value);
    // Builds leave a setting unset by leaving it empty, unless empty is a value of its own, as it is for a suffix.
    if (isBlank(value) && (read === undefined || option.default === undefined)) continue;
    if (read === undefined) diagnostics.report(wrongValue, where, name, value, option.kind.expected);
    else chosen[name] = merged(chosen[name], read);
    checkRules(setting, diagnostics);
  }
  const implied = applyImplications(DEFAULTS, chosen, around, (name, conflict, remedy) => {
    const where = settings.findLast((setting) => setting.name === name)?.where;
    diagnostics.report(contradiction, where, name, conflict, remedy);
  });
  return { ...implied, unsupported };
}

function isBlank(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isBlank) : typeof value === "string" && value.trim() === "";
}

function merged(earlier: unknown, later: unknown): unknown {
  return earlier instanceof Map && later instanceof Map ? new Map<unknown, unknown>([...earlier, ...later]) : later;
}
