import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { notSupported, unknownOption } from "../diagnostics/rules/options.ts";
import { pairsOf, text } from "./kinds.ts";
import { NO_EFFECT, NOT_SUPPORTED, PLUGIN_SETTINGS } from "./other-table.ts";
import { ALIASES, CONTAINERS, type Setting } from "./settings.ts";
import { OPTIONS } from "./table.ts";

/** Reports a setting that is not one of our options, unless it is known to change nothing. */
export function checkOtherSetting({ name, value, where }: Setting, diagnostics: Diagnostics): void {
  const unsupported = NOT_SUPPORTED.find(({ names }) => names.includes(name));
  if (unsupported) {
    const word = text.read(value)?.toLowerCase();
    const isEmpty = pairsOf(value)?.length === 0;
    if (isEmpty || unsupported.harmless.some((harmless) => harmless.toLowerCase() === word)) return;
    diagnostics.report(notSupported, where, name, unsupported.note);
    return;
  }
  const accepted = [...PLUGIN_SETTINGS, ...NO_EFFECT].flatMap(({ names }) => names);
  if (accepted.includes(name)) return;
  const known = [...Object.keys(OPTIONS), ...ALIASES.keys(), ...CONTAINERS, ...accepted];
  diagnostics.report(unknownOption, where, name, nearest(name, known));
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
