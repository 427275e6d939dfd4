import type { Operation } from "../../api/api.ts";
import type { Place } from "../../diagnostics/place.ts";
import { versionNameTaken } from "../../diagnostics/rules/spring.ts";
import type { Options } from "../../options/options.ts";
import { type GenerationContext, isPlainLayout, isServer, type VersionContext } from "../context/context.ts";
import { isChosen } from "../context/versions.ts";

/**
 * A way for a request to name its version, other than in the path.
 *
 * CONTRIBUTING.md has the steps to add one.
 */
export interface Strategy {
  /** The runtime class that reads the version. Its constructor takes the name. */
  readonly reader: string;
  /** The name of the header or parameter, unless the option `versionName` gives one. */
  readonly defaultName: string;
  /** Where the version stands in OpenAPI's terms: a parameter's `in`, or a parameter of the media types. */
  readonly location: "header" | "query" | "cookie" | "media-type";
  /** Adds the version, as `name=2.0`, to what a generated client sends. */
  readonly send: (request: Conditions, pair: string) => Conditions;
}

const STRATEGIES: Readonly<Record<Exclude<Options["versionStrategy"], "path">, Strategy>> = {
  header: {
    reader: "HeaderVersionReader",
    defaultName: "API-Version",
    location: "header",
    send: (request, pair) => ({ ...request, headers: [pair] }),
  },
  query: {
    reader: "QueryVersionReader",
    defaultName: "version",
    location: "query",
    send: (request, pair) => ({ ...request, path: `${request.path}${request.path.includes("?") ? "&" : "?"}${pair}` }),
  },
  "media-type": {
    reader: "MediaTypeVersionReader",
    defaultName: "version",
    location: "media-type",
    send: (request, pair) => ({
      ...request,
      produces: (request.produces.length > 0 ? request.produces : ["*/*"]).map((mediaType) => `${mediaType};${pair}`),
    }),
  },
};

export interface ChosenStrategy extends Strategy {
  /** The name of the header or parameter. */
  readonly name: string;
  /**
   * The header that a server's mappings go by. The version filter sets it from wherever the request names its version.
   */
  readonly routingHeader: string;
}

/** Undefined where the version is in the path. */
export function strategyOf({ options }: GenerationContext): ChosenStrategy | undefined {
  if (options.versionStrategy === "path") return undefined;
  const strategy = STRATEGIES[options.versionStrategy];
  const name = options.versionName ?? strategy.defaultName;
  return { ...strategy, name, routingHeader: strategy.location === "header" ? name : "Resolved-Version" };
}

/** What a mapping matches or a client sends. */
export interface Conditions {
  readonly path: string;
  readonly params: readonly string[];
  readonly headers: readonly string[];
  readonly produces: readonly string[];
}

/** Adds the version to a mapping, unless it is in the path already. */
export function withVersionCondition(mapping: Omit<Conditions, "headers">, context: VersionContext): Conditions {
  const strategy = strategyOf(context);
  const version = context.api.version.name;
  if (!strategy) return { headers: [], ...mapping };
  if (!isServer(context)) return strategy.send({ ...mapping, headers: [] }, `${strategy.name}=${version}`);
  const newest = context.versionNames.findLast((name) => isChosen({ name }, context.options.versions));
  if (isPlainLayout(context) && version === newest) return unlessOtherVersion(mapping, strategy, context);
  return { ...mapping, headers: [`${strategy.routingHeader}=${version}`] };
}

/**
 * A standalone test has no filter to set the routing header. So in the plain layout the newest version takes each
 * request that names no other. In an application, the runtime class `NewestConditions` makes it demand the header
 * again.
 */
function unlessOtherVersion(
  mapping: Omit<Conditions, "headers">,
  { routingHeader, name, location }: ChosenStrategy,
  { api, versionNames }: VersionContext,
): Conditions {
  const others = versionNames.filter((version) => version !== api.version.name);
  const noneIn = (key: string): string[] => others.map((version) => `${key}!=${version}`);
  const params = location === "query" ? [...mapping.params, ...noneIn(name)] : mapping.params;
  return { ...mapping, params, headers: noneIn(routingHeader) };
}

/** The version and one of the contract's own values cannot travel under one name. */
export function reportTakenVersionName(operation: Operation, context: GenerationContext): void {
  const strategy = strategyOf(context);
  if (!strategy) return;
  for (const [place, what] of namesakesOf(strategy, operation))
    context.diagnostics.report(versionNameTaken, place, what);
}

function namesakesOf(strategy: ChosenStrategy, { parameters, body, responses }: Operation): [Place, string][] {
  const name = strategy.name.toLowerCase();
  if (strategy.location !== "media-type") {
    return parameters
      .filter((parameter) => parameter.location === strategy.location && parameter.name.toLowerCase() === name)
      .map((parameter) => [parameter.place, `${parameter.location} parameter ${parameter.name}`]);
  }
  return [...(body ? [body] : []), ...responses].flatMap(({ contents, place }): [Place, string][] => {
    const taken = contents.find(({ mediaType }) => mediaType.toLowerCase().replaceAll(" ", "").includes(`;${name}=`));
    return taken ? [[place, `media type ${taken.mediaType}`]] : [];
  });
}
