import type { GeneratedFile } from "../../output/generated-file.ts";
import type { Bridges } from "../bridges/bridge-files.ts";
import { routingClasses } from "../routing/routing-files.ts";
import { versionPicker } from "../routing/source-documents.ts";
import {
  type GenerationContext,
  isServer,
  type SupportContext,
  supportType,
  type VersionContext,
} from "../context/context.ts";
import { descriptionFiles, springdocClasses, springdocProperties } from "../springdoc/springdoc.ts";
import { autoConfigurationLists } from "./auto-configurations.ts";
import { clientSelection } from "./client-classes.ts";
import { RuntimeLibrary } from "../runtime/library.ts";
import { runtimeFiles } from "../runtime/runtime-files.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";
import { supportClass, type SupportClassPlan } from "../files/support-class.ts";
import { bodyFormatsFact } from "./body-classes.ts";
import { bodyConstraintsFile } from "./body-constraints.ts";
import { jacksonConfigurationFile, jacksonConfigurationOf } from "./jackson-configuration.ts";
import { webSelection } from "./web-classes.ts";

/** What the APIs and models need is always written. Only the documentation's support can be switched off. */
export function supportFiles(
  versions: readonly VersionContext[],
  bridges: Bridges,
  context: SupportContext,
): GeneratedFile[] {
  const { needs, options, contractName } = context;
  const springdoc = isServer(context) && options.documentationProvider === "springdoc" && options.generateApis;
  const documents = springdoc && isWanted(`${contractName}SpringDocConfiguration.java`, context);
  const plans: SupportClassPlan[] = [
    ...(documents ? springdocClasses(versions, context) : []),
    ...routingClasses(versions, context),
    ...versionPicker(versions, context),
    ...bridges.supportClasses,
  ];
  const files = [...plans.map((plan) => supportClass(plan, context)), ...bodyConstraintsFile(context)];
  const jackson = jacksonConfigurationOf(context);
  if (jackson) files.push(jacksonConfigurationFile(jackson, context));
  const library = new RuntimeLibrary(options);
  const selections: RuntimeSelection[] = [
    { classes: [...needs.classes].filter((name) => library.has(name)) },
    // What the remaining templates name.
    { classes: files.flatMap(({ text }) => library.referencesIn(text).classes) },
    webSelection(context),
    { facts: { bodyFormats: bodyFormatsFact(context) } },

    clientSelection(versions, context),

    // Routing and documentation

    // Bridges
    bridges.errors,
  ];
  files.push(...runtimeFiles(selections, context));
  const configurations = [
    ...(jackson ? [jackson] : []),
    ...selections.flatMap((selection) => selection.configurations ?? []).map(({ name }) => supportType(name, context)),
    ...selections.flatMap((selection) => selection.autoConfigurations ?? []),
    ...bridges.autoConfigurations,
    ...plans.filter((plan) => plan.autoConfiguration).map(({ name }) => supportType(name, context)),
  ];
  if (documents) files.push(...descriptionFiles(versions, context));
  if (springdoc && isWanted("springdoc.properties", context)) files.push(springdocProperties(versions, context));
  return [...files, ...autoConfigurationLists(configurations, context)];
}

export function isWanted(fileName: string, { options }: GenerationContext): boolean {
  const chosen = options.supportingFilesToGenerate;
  return options.generateSupportingFiles && (!chosen?.length || chosen.includes(fileName));
}
