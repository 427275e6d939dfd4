import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { notSupported, unknownOption } from "../diagnostics/rules/options.ts";
import { pairsOf, text } from "./kinds.ts";
import { type Condition, NO_EFFECT, NOT_SUPPORTED, PLUGIN_SETTINGS } from "./other-table.ts";
import { ALIASES, CONTAINERS, type Setting } from "./settings.ts";
import { OPTIONS } from "./table.ts";

/** A setting that we do not support, and that is an error only if its condition holds for the contract. */
export interface PendingSetting extends Setting {
  readonly note: string;
  readonly condition: Condition;
}

/**
 * Reports a setting that is not one of our options, unless it is known to change nothing. If only the contract can tell
 * that, the setting is returned.
 */
export function checkOtherSetting(setting: Setting, diagnostics: Diagnostics): PendingSetting | undefined {
  const { name, value, where } = setting;
  const unsupported = NOT_SUPPORTED.find(({ names }) => names.includes(name));
  if (unsupported) {
    const word = text.read(value)?.toLowerCase();
    const isEmpty = pairsOf(value)?.length === 0;
    if (isEmpty || unsupported.harmless.some((harmless) => harmless.toLowerCase() === word)) return undefined;
    const { note, condition } = unsupported;
    if (condition) return { ...setting, note, condition };
    diagnostics.report(notSupported, where, name, note);
    return undefined;
  }
  const accepted = [...PLUGIN_SETTINGS, ...NO_EFFECT].flatMap(({ names }) => names);
  if (accepted.includes(name)) return undefined;
  const known = [...Object.keys(OPTIONS), ...ALIASES.keys(), ...CONTAINERS, ...accepted];
  diagnostics.report(unknownOption, where, name, nearest(name, known));
  return undefined;
}

/** Every name that works or is refused, with what it does. */
export function describeSettings(): Record<string, string> {
  const refused = NOT_SUPPORTED.flatMap(({ names, note }) =>
    names.map((name) => [name, `Not supported: ${note}.`] as const),
  );
  return Object.fromEntries([
    ...Object.entries(OPTIONS).map(([name, { about }]) => [name, about] as const),
    ...refused,
  ]);
}
