import { annotationLines } from "../../java/annotations.ts";
import { stringLiteral } from "../../java/text.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { basePathPlaceholder } from "../apis/routes.ts";
import { resourcePathOf } from "../java-file.ts";
import { withVersion } from "../naming/version-suffix.ts";
import { basePathOf } from "../routing/routing-files.ts";
import { routingHeaderOf } from "../routing/strategy.ts";
import type { Edition, Run } from "../run.ts";
import type { SupportClassPlan } from "../support/support-class.ts";
import { descriptionOf } from "./description.ts";
import type { Written } from "./schemas.ts";
import { schemeAnnotation } from "./security.ts";

/** The groups as the original wrote them, for applications that import this file. */
export function springdocProperties(editions: readonly Edition[], run: Run): GeneratedFile {
  const groups = editions.map(({ api }, index) => ({
    index,
    group: `v${api.version.name}`,
    header: run.options.versionStrategy !== "path" && `${routingHeaderOf(run)}=${api.version.name}`,
    paths: `${api.basePath && run.options.requestMappingMode !== "none" ? basePathPlaceholder(run.service, api.basePath) : ""}/v${api.version.name}/**`,
  }));
  return {
    path: resourcePathOf("springdoc.properties", run),
    text: run.templates.render("springdoc-properties", { groups }),
    role: "shared-list",
  };
}

export function springdocClasses(editions: readonly Edition[], run: Run): SupportClassPlan[] {
  const schemes = new Map(editions.flatMap(({ api }) => api.securitySchemes).map((scheme) => [scheme.name, scheme]));
  const annotations = [...schemes.values()].flatMap((scheme) => schemeAnnotation(scheme, run) ?? []);
  const groups = editions.map(({ api, label }) => ({
    bean: `${withVersion("", label)}Group`,
    version: stringLiteral(api.version.name),
  }));
  return [
    {
      name: `${run.contractName}SpringDocConfiguration`,
      template: "springdoc-configuration",
      view: {
        groups,
        addCustomizer: run.options.bootVersion === 2 ? "addOpenApiCustomiser" : "addOpenApiCustomizer",
        byPath: run.options.versionStrategy === "path",
        basePath: basePathOf(editions, run),
      },
      viewWith: (imports) => ({ schemes: annotationLines(annotations, imports, 0) }),
      autoConfiguration: true,
    },
    { name: "Description", template: "description", view: { folder: stringLiteral(`/${folderOf(run)}/v`) } },
    { name: "Overlay", template: "overlay" },
  ];
}

export function descriptionFiles(editions: readonly Edition[], run: Run): GeneratedFile[] {
  const written: Written = new Map();
  return editions.map(({ api }) => ({
    path: resourcePathOf(`${folderOf(run)}/v${api.version.name}.json`, run),
    text: descriptionOf(api, written),
    role: "support",
  }));
}

function folderOf({ needs }: Run): string {
  return `META-INF/spring-av/${needs.package}`;
}
