import type { Diagnostics, Where } from "../diagnostics/diagnostics.ts";
import { wrongValue } from "../diagnostics/rules/options.ts";
import { flag, mapping, names, pairsOf } from "./kinds.ts";
import type { OptionName } from "./table.ts";

/** One setting under its name in the table, not yet checked. */
export interface Setting {
  readonly name: string;
  readonly value: unknown;
  readonly where?: Where;
}

/** The same option as Gradle, the config file or an older Maven plugin spells it. */
export const ALIASES: ReadonlyMap<string, OptionName> = new Map([
  ["remoteInputSpec", "inputSpec"],
  ["outputDir", "output"],
  ["configFile", "configurationFile"],
  ["templateDir", "templateDirectory"],
  ["type-mappings", "typeMappings"],
  ["import-mappings", "importMappings"],
  ["schema-mappings", "schemaMappings"],
  ["inline-schema-name-mappings", "inlineSchemaNameMappings"],
  ["inline-schema-options", "inlineSchemaOptions"],
  ["openapi-normalizer", "openapiNormalizer"],
]);

/** Settings that hold settings, weakest first. As in openapi-generator, they win over those beside them. */
export const CONTAINERS = [
  "environmentVariables",
  "systemProperties",
  "globalProperties",
  "additionalProperties",
  "additional-properties",
  "configOptions",
];

/** Naming any of these kinds of file leaves out the kinds that are not named. */
export const SELECTIONS = [
  { spellings: ["apis", "apiFilesConstrainedTo"], toggle: "generateApis", list: "apisToGenerate" },
  { spellings: ["models", "modelFilesConstrainedTo"], toggle: "generateModels", list: "modelsToGenerate" },
  {
    spellings: ["supportingFiles", "supportingFilesConstrainedTo"],
    toggle: "generateSupportingFiles",
    list: "supportingFilesToGenerate",
  },
] as const satisfies { spellings: string[]; toggle: OptionName; list: OptionName }[];

/** Finds a key in a config file, given the container that it stands in, if any. */
export type Locate = (key: string, container?: string) => Where;

/** Brings every spelling of the plugins, the command line and config files to one flat list. */
export function flattenSettings(
  given: Readonly<Record<string, unknown>>,
  diagnostics: Diagnostics,
  locate: Locate = () => undefined,
): Setting[] {
  const settings: Setting[] = Object.entries(given)
    .filter(([name]) => !CONTAINERS.includes(name))
    .map(([name, value]) => ({ name, value, where: locate(name) }));
  for (const container of CONTAINERS) {
    const pairs = pairsOf(given[container] ?? []);
    if (!pairs) diagnostics.report(wrongValue, locate(container), container, given[container], mapping.expected);
    for (const [name, value] of pairs ?? []) settings.push({ name, value, where: locate(name, container) });
  }
  return foldSelections(settings).filter(isSet).map(respell);
}

function isSet({ value }: Setting): boolean {
  return value !== undefined && value !== null;
}

function respell(setting: Setting): Setting {
  if (setting.name !== "validateSpec") return { ...setting, name: ALIASES.get(setting.name) ?? setting.name };
  const validates = flag.read(setting.value);
  return { ...setting, name: "skipValidateSpec", value: validates === undefined ? setting.value : !validates };
}

function foldSelections(settings: readonly Setting[]): Setting[] {
  const selections = SELECTIONS.map(({ spellings, toggle, list }) => {
    const named = settings.filter(({ name }) => spellings.some((spelling) => spelling === name));
    // Gradle's lists constrain only when they hold something, whereas an empty global property means "all".
    const setting = named.findLast(({ value }) => value !== undefined && !(Array.isArray(value) && value.length === 0));
    return { toggle, list, named, setting, asFlag: flag.read(setting?.value) };
  });
  const othersOff = selections.some(({ setting, asFlag }) => setting && asFlag !== false);
  const folded = selections.flatMap(({ toggle, list, setting, asFlag }): Setting[] => {
    if (!setting) return othersOff ? [{ name: toggle, value: false }] : [];
    const onOrOff = { ...setting, name: toggle, value: asFlag ?? true };
    const isList = asFlag === undefined && names.read(setting.value ?? "")?.length !== 0;
    return isList ? [onOrOff, { ...setting, name: list }] : [onOrOff];
  });
  return [...folded, ...settings.filter((setting) => !selections.some(({ named }) => named.includes(setting)))];
}
