import { stringLiteral } from "../../java/text.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { resourcePathOf } from "../java-file.ts";
import { type Edition, isServer, type Run } from "../run.ts";
import type { SupportClassPlan } from "../support/support-class.ts";

// For `documentationProvider=source`: the contract's own words for each version, in place of what springdoc derives.

/** Spring Boot serves what lies under META-INF/resources, on either web stack. */
export function sourceDocuments(
  editions: readonly Edition[],
  documents: ReadonlyMap<string, string>,
  run: Run,
): GeneratedFile[] {
  return (servesSource(run) ? editions : []).flatMap((edition) => {
    const text = documents.get(edition.api.version.name);
    return text === undefined
      ? []
      : { path: resourcePathOf(`META-INF/resources${urlOf(edition)}`, run), text, role: "support" };
  });
}

export function versionPicker(editions: readonly Edition[], run: Run): SupportClassPlan[] {
  if (!servesSource(run) || !run.options.useSwaggerUI) return [];
  const documents = editions.map((edition) => {
    const { title, version } = edition.api;
    const label = stringLiteral(`${title.slice(0, 80)} v${version.name}`.trim());
    return {
      group: stringLiteral(`${run.contractName.toLowerCase()}-v${version.name}`),
      url: stringLiteral(urlOf(edition)),
      label,
    };
  });
  const view = { documents, newest: documents.at(-1)?.label };
  return [
    {
      name: `${run.contractName}DocumentsConfiguration`,
      template: "source-docs-configuration",
      view,
      autoConfiguration: true,
    },
  ];
}

function servesSource(run: Run): boolean {
  return isServer(run) && run.options.documentationProvider === "source" && run.options.generateApis;
}

function urlOf({ contractName, api }: Edition): string {
  return `/openapi/${contractName.toLowerCase()}/v${api.version.name}.json`;
}
