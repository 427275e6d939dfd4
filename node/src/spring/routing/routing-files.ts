import { stringLiteral } from "../../java/text.ts";
import { basePathPlaceholder } from "../platform/verbatim.ts";
import { versionNamed } from "../context/versions.ts";
import { type GenerationContext, isServer, type VersionContext } from "../context/context.ts";
import { type SupportClassPlan, when } from "../files/support-class.ts";
import type { Version } from "../../versions/snapshot.ts";
import type { Options } from "../../options/options.ts";
import { constantOf, routingHeaderOf, versionNameOf } from "./strategy.ts";

/** Plain paths need no filter. Any other strategy does, as do lifecycle headers and a handler that asks for the caller's version. */
export function needsRouting(versions: readonly Version[], options: Options): boolean {
  const hasLifecycle = versions.some(({ deprecated, sunset, link }) => deprecated ?? sunset ?? link);
  return options.library === "spring-boot" && (options.versionStrategy !== "path" || options.bridges || hasLifecycle);
}

export function routingClasses(versions: readonly VersionContext[], context: GenerationContext): SupportClassPlan[] {
  const { options, contractName } = context;
  if (!isServer(context) || !options.generateApis) return [];
  const { reactive, versionStrategy } = options;
  const view = {
    byPath: versionStrategy === "path",
    byHeader: versionStrategy === "header",
    byQuery: versionStrategy === "query",
    byMediaType: versionStrategy === "media-type",
    versionName: versionNameOf(context),
    routingHeader: routingHeaderOf(context),
  };
  // Boot 2 has no observations, and its own hook would make the actuator a dependency of the generated code.
  const metrics = when(options.bootVersion > 2, {
    name: `${contractName}MetricsConfiguration`,
    template: "metrics-configuration",
    view: {
      byPath: view.byPath,
      basePath: basePathOf(versions, context),
      names: versions.map(({ api }) => stringLiteral(api.version.name)).join(", "),
    },
    autoConfiguration: true,
  });
  if (!context.routed) return metrics;
  return [
    ...metrics,
    { name: "ApiVersion", template: "api-version", view: { constants: versions.map(constantView) } },
    { name: "Versioned", template: "versioned" },
    ...when(options.documentationProvider === "springdoc" && !view.byPath, {
      name: "VersionDocs",
      template: "version-docs",
      view,
    }),
    ...when(options.bootVersion === 4, { name: "SpringVersioningExemption", template: "spring-versioning" }),
    { name: "Route", template: "route" },
    {
      name: "VersionRouter",
      template: "version-router",
      view: { ...view, fallback: defaultConstant(versions, context) },
    },
    {
      name: `${contractName}RoutingConfiguration`,
      template: reactive ? "routing-webflux" : "routing-mvc",
      view,
      autoConfiguration: true,
    },
  ];
}

export function basePathOf(versions: readonly VersionContext[], { options, service }: GenerationContext): string {
  return stringLiteral(
    options.requestMappingMode === "none" ? "" : basePathPlaceholder(service, versions.at(-1)?.api.basePath ?? ""),
  );
}

function defaultConstant(versions: readonly VersionContext[], context: GenerationContext): string | false {
  const wanted = context.options.defaultVersion;
  const version =
    wanted === undefined
      ? undefined
      : versionNamed(
          wanted,
          "defaultVersion",
          versions.map(({ api }) => api.version),
          context,
        );
  const chosen = versions.find(({ api }) => api.version === version);
  return chosen ? constantOf(chosen) : false;
}

function constantView(context: VersionContext, index: number, all: readonly VersionContext[]): object {
  const { name, deprecated, sunset, link } = context.api.version;
  const relation = deprecated === undefined && sunset !== undefined ? "sunset" : "deprecation";
  const headers = [
    ...(deprecated === undefined ? [] : [["Deprecation", `@${Math.floor(Date.parse(deprecated) / 1000)}`]]),
    ...(sunset === undefined ? [] : [["Sunset", new Date(sunset).toUTCString()]]),
    ...(link === undefined
      ? []
      : [
          [
            "Link",
            `<${link.replace(/[^!#-;=?-~]+/g, (signs) => encodeURIComponent(Buffer.from(signs).toString()))}>; rel="${relation}"`,
          ],
        ]),
  ];
  return {
    constant: constantOf(context),
    value: stringLiteral(name),
    headers: headers.map((pair) => pair.map(stringLiteral).join(", ")),
    ending: index === all.length - 1 ? ";" : ",",
  };
}
