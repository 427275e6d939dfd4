import { stringLiteral } from "../../java/text.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { resourcePathOf } from "../files/java-file.ts";
import { type GenerationContext, isServer, type VersionContext } from "../context/context.ts";
import type { SupportClassPlan } from "../files/support-class.ts";

// For `documentationProvider=source`: the contract's own words for each version, in place of what springdoc derives.

/** Spring Boot serves what lies under META-INF/resources, on either web stack. */
export function sourceDocuments(
  versions: readonly VersionContext[],
  documents: ReadonlyMap<string, string>,
  context: GenerationContext,
): GeneratedFile[] {
  return (servesSource(context) ? versions : []).flatMap((version) => {
    const text = documents.get(version.api.version.name);
    return text === undefined
      ? []
      : { path: resourcePathOf(`META-INF/resources${urlOf(version)}`, context), text, role: "support" };
  });
}

export function versionPicker(versions: readonly VersionContext[], context: GenerationContext): SupportClassPlan[] {
  if (!servesSource(context) || !context.options.useSwaggerUI) return [];
  const documents = versions.map((chosen) => {
    const { title, version } = chosen.api;
    const label = stringLiteral(`${title.slice(0, 80)} v${version.name}`.trim());
    return {
      group: stringLiteral(`${context.contractName.toLowerCase()}-v${version.name}`),
      url: stringLiteral(urlOf(chosen)),
      label,
    };
  });
  const view = { documents, newest: documents.at(-1)?.label };
  return [
    {
      name: `${context.contractName}DocumentsConfiguration`,
      template: "source-docs-configuration",
      view,
      autoConfiguration: true,
    },
  ];
}

function servesSource(context: GenerationContext): boolean {
  return isServer(context) && context.options.documentationProvider === "source" && context.options.generateApis;
}

function urlOf({ contractName, api }: VersionContext): string {
  return `/openapi/${contractName.toLowerCase()}/v${api.version.name}.json`;
}
