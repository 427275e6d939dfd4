import { annotationLines } from "../../java/annotations.ts";
import { stringLiteral } from "../../java/text.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { basePathPlaceholder } from "../platform/verbatim.ts";
import { resourcePathOf } from "../files/java-file.ts";
import { withVersion } from "../naming/version-suffix.ts";
import { basePathOf } from "../routing/routing-files.ts";
import { routingHeaderOf } from "../routing/strategy.ts";
import type { GenerationContext, VersionContext } from "../context/context.ts";
import type { SupportClassPlan } from "../files/support-class.ts";
import { descriptionOf } from "./description.ts";
import type { Written } from "./schemas.ts";
import { schemeAnnotation } from "./security.ts";

/** The groups as the original wrote them, for applications that import this file. */
export function springdocProperties(versions: readonly VersionContext[], context: GenerationContext): GeneratedFile {
  const groups = versions.map(({ api }, index) => ({
    index,
    group: `v${api.version.name}`,
    header: context.options.versionStrategy !== "path" && `${routingHeaderOf(context)}=${api.version.name}`,
    paths: `${api.basePath && context.options.requestMappingMode !== "none" ? basePathPlaceholder(context.service, api.basePath) : ""}/v${api.version.name}/**`,
  }));
  return {
    path: resourcePathOf("springdoc.properties", context),
    text: context.templates.render("springdoc-properties", { groups }),
    role: "shared-list",
  };
}

export function springdocClasses(versions: readonly VersionContext[], context: GenerationContext): SupportClassPlan[] {
  const schemes = new Map(versions.flatMap(({ api }) => api.securitySchemes).map((scheme) => [scheme.name, scheme]));
  const annotations = [...schemes.values()].flatMap((scheme) => schemeAnnotation(scheme, context) ?? []);
  const groups = versions.map(({ api, label }) => ({
    bean: `${withVersion("", label)}Group`,
    version: stringLiteral(api.version.name),
  }));
  return [
    {
      name: `${context.contractName}SpringDocConfiguration`,
      template: "springdoc-configuration",
      view: {
        groups,
        addCustomizer: context.options.bootVersion === 2 ? "addOpenApiCustomiser" : "addOpenApiCustomizer",
        byPath: context.options.versionStrategy === "path",
        basePath: basePathOf(versions, context),
      },
      viewWith: (imports) => ({ schemes: annotationLines(annotations, imports, 0) }),
      autoConfiguration: true,
    },
    { name: "Description", template: "description", view: { folder: stringLiteral(`/${folderOf(context)}/v`) } },
    { name: "Overlay", template: "overlay" },
  ];
}

export function descriptionFiles(versions: readonly VersionContext[], context: GenerationContext): GeneratedFile[] {
  const written: Written = new Map();
  return versions.map(({ api }) => ({
    path: resourcePathOf(`${folderOf(context)}/v${api.version.name}.json`, context),
    text: descriptionOf(api, written),
    role: "support",
  }));
}

function folderOf({ supportPackage }: GenerationContext): string {
  return `META-INF/spring-av/${supportPackage}`;
}
