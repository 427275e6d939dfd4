import { stringLiteral } from "../../java/text.ts";
import { basePathPlaceholder } from "../apis/routes.ts";
import { versionNamed } from "../editions.ts";
import { type Edition, isServer, type Run } from "../run.ts";
import { type SupportClassPlan, when } from "../support/support-class.ts";
import type { Version } from "../../versions/snapshot.ts";
import type { Options } from "../../options/options.ts";
import { constantOf, routingHeaderOf, versionNameOf } from "./strategy.ts";

/** Plain paths need no filter. Any other strategy does, as do lifecycle headers and a handler that asks for the caller's version. */
export function needsRouting(versions: readonly Version[], options: Options): boolean {
  const hasLifecycle = versions.some(({ deprecated, sunset, link }) => deprecated ?? sunset ?? link);
  return options.library === "spring-boot" && (options.versionStrategy !== "path" || options.bridges || hasLifecycle);
}

export function routingClasses(editions: readonly Edition[], run: Run): SupportClassPlan[] {
  const { options, contractName } = run;
  if (!isServer(run) || !options.generateApis) return [];
  const { reactive, versionStrategy } = options;
  const view = {
    byPath: versionStrategy === "path",
    byHeader: versionStrategy === "header",
    byQuery: versionStrategy === "query",
    byMediaType: versionStrategy === "media-type",
    versionName: versionNameOf(run),
    routingHeader: routingHeaderOf(run),
  };
  // Boot 2 has no observations, and its own hook would make the actuator a dependency of the generated code.
  const metrics = when(options.bootVersion > 2, {
    name: `${contractName}MetricsConfiguration`,
    template: "metrics-configuration",
    view: {
      byPath: view.byPath,
      basePath: basePathOf(editions, run),
      names: editions.map(({ api }) => stringLiteral(api.version.name)).join(", "),
    },
    autoConfiguration: true,
  });
  if (!run.routed) return metrics;
  return [
    ...metrics,
    { name: "ApiVersion", template: "api-version", view: { constants: editions.map(constantView) } },
    { name: "Versioned", template: "versioned" },
    ...when(options.documentationProvider === "springdoc" && !view.byPath, {
      name: "VersionDocs",
      template: "version-docs",
      view,
    }),
    ...when(options.bootVersion === 4, { name: "SpringVersioningExemption", template: "spring-versioning" }),
    { name: "Route", template: "route" },
    { name: "VersionRouter", template: "version-router", view: { ...view, fallback: defaultConstant(editions, run) } },
    {
      name: `${contractName}RoutingConfiguration`,
      template: reactive ? "routing-webflux" : "routing-mvc",
      view,
      autoConfiguration: true,
    },
  ];
}

export function basePathOf(editions: readonly Edition[], { options, service }: Run): string {
  return stringLiteral(
    options.requestMappingMode === "none" ? "" : basePathPlaceholder(service, editions.at(-1)?.api.basePath ?? ""),
  );
}

function defaultConstant(editions: readonly Edition[], run: Run): string | false {
  const wanted = run.options.defaultVersion;
  const version =
    wanted === undefined
      ? undefined
      : versionNamed(
          wanted,
          "defaultVersion",
          editions.map(({ api }) => api.version),
          run,
        );
  const edition = editions.find(({ api }) => api.version === version);
  return edition ? constantOf(edition) : false;
}

function constantView(edition: Edition, index: number, all: readonly Edition[]): object {
  const { name, deprecated, sunset, link } = edition.api.version;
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
    constant: constantOf(edition),
    value: stringLiteral(name),
    headers: headers.map((pair) => pair.map(stringLiteral).join(", ")),
    ending: index === all.length - 1 ? ";" : ",",
  };
}
