import type { Operation } from "../../api/api.ts";
import { versionNameTaken } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation, member } from "../../java/annotations.ts";
import type { JavaType } from "../../java/types.ts";
import { type GenerationContext, isServer, supportType, type VersionContext } from "../context/context.ts";

/** Where a request says its version: the header, the query parameter or the media type's parameter. */
export function versionNameOf({ options }: GenerationContext): string {
  return options.versionName ?? (options.versionStrategy === "header" ? "API-Version" : "version");
}

/** The header that a server's mappings go by. A filter sets it, from wherever the request says its version. */
export function routingHeaderOf(context: GenerationContext): string {
  return context.options.versionStrategy === "header" ? versionNameOf(context) : "Resolved-Version";
}

export function apiVersionType(context: GenerationContext): JavaType {
  return supportType("ApiVersion", context);
}

export function constantOf({ segment }: VersionContext): string {
  return segment.toUpperCase();
}

/** Tells the filter whose route a method serves. */
export function versionAnnotationsOf(context: VersionContext): Annotation[] {
  if (!context.routed) return [];
  return [
    annotation(supportType("Versioned", context), { value: member(apiVersionType(context), constantOf(context)) }),
  ];
}

/** What a mapping matches or a client sends. */
export interface Conditions {
  readonly path: string;
  readonly headers: readonly string[];
  readonly produces: readonly string[];
}

/** Adds the version to a mapping, unless it is in the path already. */
export function withVersionCondition(plain: Omit<Conditions, "headers">, context: VersionContext): Conditions {
  const strategy = context.options.versionStrategy;
  const { name } = context.api.version;
  if (strategy === "path") return { path: plain.path, produces: plain.produces, headers: [] };
  if (isServer(context) || strategy === "header") return { ...plain, headers: [`${routingHeaderOf(context)}=${name}`] };
  const pair = `${versionNameOf(context)}=${name}`;
  if (strategy === "query")
    return { ...plain, path: `${plain.path}${plain.path.includes("?") ? "&" : "?"}${pair}`, headers: [] };
  const accepted = plain.produces.length > 0 ? plain.produces : ["*/*"];
  return { ...plain, produces: accepted.map((mediaType) => `${mediaType};${pair}`), headers: [] };
}

/** The version and one of the contract's own values cannot travel under one name. */
export function reportTakenVersionName({ parameters, body, responses }: Operation, context: GenerationContext): void {
  const strategy = context.options.versionStrategy;
  if (strategy === "path") return;
  const name = versionNameOf(context).toLowerCase();
  for (const { location, name: taken, place } of parameters) {
    if (location === strategy && taken.toLowerCase() === name)
      context.diagnostics.report(versionNameTaken, place, `${location} parameter ${taken}`);
  }
  for (const { contents, place } of strategy === "media-type" ? [...(body ? [body] : []), ...responses] : []) {
    const taken = contents.find(({ mediaType }) => mediaType.toLowerCase().replaceAll(" ", "").includes(`;${name}=`));
    if (taken) context.diagnostics.report(versionNameTaken, place, `media type ${taken.mediaType}`);
  }
}
