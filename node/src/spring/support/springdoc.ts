import type { OAuthFlow, SecurityScheme } from "../../api/api.ts";
import { inexpressible } from "../../diagnostics/rules/spring.ts";
import {
  type Annotation,
  annotation,
  annotationLines,
  member,
  printAnnotation,
  prose,
  valueLines,
} from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { stringLiteral } from "../../java/text.ts";
import { type JavaType, javaType } from "../../java/types.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import { basePathPlaceholder } from "../apis/routes.ts";
import { javaFile, resourcePathOf } from "../java-file.ts";
import { SWAGGER } from "../libraries.ts";
import { withVersion } from "../naming/version-suffix.ts";
import { basePathOf } from "../routing/routing-files.ts";
import { routingHeaderOf } from "../routing/strategy.ts";
import type { Edition, Run } from "../run.ts";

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

const CONDITIONS = "org.springframework.boot.autoconfigure.condition";

export function springdocConfiguration(type: JavaType, editions: readonly Edition[], run: Run): GeneratedFile {
  const boot2 = run.options.bootVersion === 2;
  const group = javaType(boot2 ? "org.springdoc.core.GroupedOpenApi" : "org.springdoc.core.models.GroupedOpenApi");
  const schemes = new Map(editions.flatMap(({ api }) => api.securitySchemes).map((scheme) => [scheme.name, scheme]));
  const newest = editions.at(-1)?.api;
  return javaFile(type, "support", run, (imports) => ({
    template: "springdoc-configuration",
    javadoc: [
      "/** Gives each version a document of its own, unless the application has set up springdoc's groups itself. */",
    ],
    annotations: [
      annotation(javaType("org.springframework.boot.autoconfigure.AutoConfiguration")),
      annotation(javaType(`${CONDITIONS}.ConditionalOnClass`), { value: member(group, "class") }),
      ...[...schemes.values()].flatMap((scheme) => securityScheme(scheme, run) ?? []),
    ],
    body: {
      name: type.name,
      group: imports.name(group),
      info: imports.name(javaType("io.swagger.v3.oas.models.info.Info")),
      environment: imports.name(javaType("org.springframework.core.env.Environment")),
      customizer: boot2 ? "addOpenApiCustomiser" : "addOpenApiCustomizer",
      beanAnnotations: beanAnnotations(imports),
      byPath: run.options.versionStrategy === "path",
      basePath: basePathOf(editions, run),
      title: printAnnotation(prose(newest?.title) ?? "", imports),
      description: newest?.description?.trim() ? proseLines(newest.description, imports) : false,
      groups: editions.map(({ api, label }) => ({
        method: `${run.contractName.toLowerCase()}${withVersion("", label)}Group`,
        version: stringLiteral(api.version.name),
      })),
    },
  }));
}

function beanAnnotations(imports: Imports): string[] {
  const unlessConfigured = annotation(javaType(`${CONDITIONS}.ConditionalOnExpression`), {
    value: "'${springdoc.group-configs[0].group:}'.isEmpty()",
  });
  return annotationLines(
    [annotation(javaType("org.springframework.context.annotation.Bean")), unlessConfigured],
    imports,
    2,
  );
}

function proseLines(text: string, imports: Imports): { lines: string[] } {
  return { lines: valueLines("private static final String DESCRIPTION = ", prose(text) ?? "", ";", imports, 2) };
}

const SCHEME_TYPES = /^(apiKey|http|oauth2|openIdConnect|mutualTLS)$/;

function securityScheme(scheme: SecurityScheme, run: Run): Annotation | undefined {
  const { name, type, location, flows } = scheme;
  if (!SCHEME_TYPES.test(type)) {
    run.diagnostics.report(
      inexpressible,
      scheme.place,
      `"${type}" is no type of security scheme`,
      `${name} is not documented`,
      "correct its type",
    );
    return undefined;
  }
  const known = flows.filter(({ kind }) => /^(implicit|password|clientCredentials|authorizationCode)$/.test(kind));
  return annotation(SWAGGER.SecurityScheme, {
    name,
    type: member(SWAGGER.SecuritySchemeType, type.toUpperCase()),
    description: prose(scheme.description),
    paramName: scheme.parameterName,
    in: /^(header|query|cookie)$/.test(location ?? "")
      ? member(SWAGGER.SecuritySchemeIn, location?.toUpperCase() ?? "")
      : undefined,
    scheme: scheme.scheme,
    bearerFormat: scheme.bearerFormat,
    openIdConnectUrl: scheme.openIdConnectUrl,
    flows:
      known.length > 0
        ? annotation(SWAGGER.OAuthFlows, Object.fromEntries(known.map((flow) => [flow.kind, oauthFlow(flow)])))
        : undefined,
  });
}

function oauthFlow({ authorizationUrl, tokenUrl, refreshUrl, scopes }: OAuthFlow): Annotation {
  const listed = [...scopes].map(([name, description]) =>
    annotation(SWAGGER.OAuthScope, { name, description: prose(description) ?? "" }),
  );
  return annotation(SWAGGER.OAuthFlow, { authorizationUrl, tokenUrl, refreshUrl, scopes: listed });
}
