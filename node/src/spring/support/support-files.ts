import type { GeneratedFile } from "../../output/generated-file.ts";
import type { Bridges } from "../bridges/bridge-files.ts";
import { apiVersionFile } from "../routing/api-version.ts";
import { routingSelection } from "../routing/routing-selection.ts";
import { isServer, type SupportContext, supportType, type VersionContext } from "../context/context.ts";
import { versionPickerSelection } from "../springdoc/source-documents.ts";
import { springdocResources, springdocSelection } from "../springdoc/springdoc.ts";
import { autoConfigurationLists } from "./auto-configurations.ts";
import { clientSelection } from "./client-classes.ts";
import { RuntimeLibrary } from "../runtime/library.ts";
import { runtimeFiles } from "../runtime/runtime-files.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";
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
  const { needs, options } = context;
  const files: GeneratedFile[] = [...bodyConstraintsFile(context)];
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
    routingSelection(versions, context),
    springdocSelection(versions, context),
    versionPickerSelection(versions, context),

    // Bridges
    ...bridges.selections,
  ];
  files.push(...runtimeFiles(selections, context));
  const configurations = [
    ...(jackson ? [jackson] : []),
    ...selections.flatMap((selection) => selection.configurations ?? []).map(({ name }) => supportType(name, context)),
    ...selections.flatMap((selection) => selection.autoConfigurations ?? []),
    ...bridges.autoConfigurations,
  ];
  if (context.routed && options.generateApis) files.push(apiVersionFile(versions, context));
  files.push(...springdocResources(versions, context));
  return [...files, ...autoConfigurationLists(configurations, context)];
}
