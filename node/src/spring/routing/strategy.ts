import type { Operation } from "../../api/api.ts";
import { versionNameTaken } from "../../diagnostics/rules/spring.ts";
import { type Annotation, annotation, member } from "../../java/annotations.ts";
import type { JavaType } from "../../java/types.ts";
import { type Edition, isServer, type Run } from "../run.ts";

/** Where a request says its version: the header, the query parameter or the media type's parameter. */
export function versionNameOf({ options }: Run): string {
  return options.versionName ?? (options.versionStrategy === "header" ? "API-Version" : "version");
}

/** The header that a server's mappings go by. A filter sets it, from wherever the request says its version. */
export function routingHeaderOf(run: Run): string {
  return run.options.versionStrategy === "header" ? versionNameOf(run) : "Resolved-Version";
}

export function apiVersionType({ needs }: Run): JavaType {
  return needs.typeOf("ApiVersion");
}

export function constantOf({ segment }: Edition): string {
  return segment.toUpperCase();
}

/** Tells the filter whose route a method serves. */
export function versionAnnotationsOf(edition: Edition): Annotation[] {
  if (!edition.routed) return [];
  return [
    annotation(edition.needs.typeOf("Versioned"), { value: member(apiVersionType(edition), constantOf(edition)) }),
  ];
}

/** What a mapping matches or a client sends. */
export interface Conditions {
  readonly path: string;
  readonly headers: readonly string[];
  readonly produces: readonly string[];
}

/** Adds the version to a mapping, unless it is in the path already. */
export function withVersionCondition(plain: Omit<Conditions, "headers">, edition: Edition): Conditions {
  const strategy = edition.options.versionStrategy;
  const { name } = edition.api.version;
  if (strategy === "path") return { path: plain.path, produces: plain.produces, headers: [] };
  if (isServer(edition) || strategy === "header") return { ...plain, headers: [`${routingHeaderOf(edition)}=${name}`] };
  const pair = `${versionNameOf(edition)}=${name}`;
  if (strategy === "query")
    return { ...plain, path: `${plain.path}${plain.path.includes("?") ? "&" : "?"}${pair}`, headers: [] };
  const accepted = plain.produces.length > 0 ? plain.produces : ["*/*"];
  return { ...plain, produces: accepted.map((mediaType) => `${mediaType};${pair}`), headers: [] };
}

/** The version and one of the contract's own values cannot travel under one name. */
export function reportTakenVersionName({ parameters, body, responses }: Operation, run: Run): void {
  const strategy = run.options.versionStrategy;
  if (strategy === "path") return;
  const name = versionNameOf(run).toLowerCase();
  for (const { location, name: taken, place } of parameters) {
    if (location === strategy && taken.toLowerCase() === name)
      run.diagnostics.report(versionNameTaken, place, `${location} parameter ${taken}`);
  }
  for (const { contents, place } of strategy === "media-type" ? [...(body ? [body] : []), ...responses] : []) {
    const taken = contents.find(({ mediaType }) => mediaType.toLowerCase().replaceAll(" ", "").includes(`;${name}=`));
    if (taken) run.diagnostics.report(versionNameTaken, place, `media type ${taken.mediaType}`);
  }
}
