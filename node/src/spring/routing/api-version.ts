import { type Annotation, annotation, member } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { commaSeparated, indented, withEnding } from "../../java/layout.ts";
import { stringLiteral } from "../../java/text.ts";
import { type JavaType, javaType } from "../../java/types.ts";
import type { Version } from "../../versions/snapshot.ts";
import { type GenerationContext, supportType, type VersionContext } from "../context/context.ts";
import { type JavaFile, javaFile } from "../files/java-file.ts";

export function apiVersionType(context: GenerationContext): JavaType {
  return supportType("ApiVersion", context);
}

/** The version's constant in `ApiVersion`: `V2_0`. */
export function constantOf({ segment }: VersionContext): string {
  return segment.toUpperCase();
}

/** Tells the version filter whose route a method serves. */
export function versionAnnotationsOf(context: VersionContext): Annotation[] {
  if (!context.routed) return [];
  return [
    annotation(supportType("Versioned", context), { value: member(apiVersionType(context), constantOf(context)) }),
  ];
}

export function apiVersionFile(versions: readonly VersionContext[], context: GenerationContext): JavaFile {
  return javaFile(apiVersionType(context), "support", context, (imports) => ({
    template: "api-version",
    javadoc: ["/** The versions of the API, oldest first. */"],
    annotations: [annotation(supportType("SpringAvGenerated", context))],
    body: {
      constants: versions.map((version) => constantView(version, version === versions.at(-1) ? ";" : ",")),
      caller: callerOf(context, imports),
      optional: imports.name(JDK.Optional),
      biConsumer: imports.name(javaType("java.util.function.BiConsumer")),
      // For overrides that were written against the first release.
      reactive: context.options.reactive,
    },
  }));
}

function constantView(version: VersionContext, ending: string): object {
  const constant = constantOf(version);
  const value = stringLiteral(version.api.version.name);
  const headers = lifecycleHeadersOf(version.api.version).map((pair) => pair.map(stringLiteral).join(", "));
  const lines = commaSeparated([[`${constant}(${value}`], ...headers.map((header) => indented([header]))]);
  return { constant, value, headers, ending, lines: withEnding(lines, `)${ending}`) };
}

/** The parameter and the body of `ofCaller`. */
interface CallerView {
  readonly parameter: string;
  readonly statements: readonly string[];
}

function callerOf(context: GenerationContext, imports: Imports): CallerView {
  const name = (type: string): string => imports.name(supportType(type, context));
  if (!context.options.reactive) return { parameter: "", statements: [`return ${name("MvcCaller")}.version();`] };
  return {
    parameter: `${imports.name(javaType("org.springframework.web.server.ServerWebExchange"))} exchange`,
    statements: [`return ${name("WebFluxCaller")}.version(exchange);`],
  };
}

/** The headers of RFC 9745 and RFC 8594, each as its name and value. */
function lifecycleHeadersOf({ deprecated, sunset, link }: Version): [string, string][] {
  const headers: [string, string][] = [];
  if (deprecated !== undefined) headers.push(["Deprecation", `@${Math.floor(Date.parse(deprecated) / 1000)}`]);
  if (sunset !== undefined) headers.push(["Sunset", new Date(sunset).toUTCString()]);
  if (link !== undefined) {
    const relation = deprecated === undefined && sunset !== undefined ? "sunset" : "deprecation";
    headers.push(["Link", `<${asLinkTarget(link)}>; rel="${relation}"`]);
  }
  return headers;
}

/** Percent-encodes what cannot stand between the angle brackets of a `Link`. The buffer mends a lone surrogate. */
function asLinkTarget(url: string): string {
  return url.replace(/[^!#-;=?-~]+/g, (signs) => encodeURIComponent(Buffer.from(signs).toString()));
}
