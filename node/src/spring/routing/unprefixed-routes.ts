/**
 * With `defaultVersion` and path routing, one version's routes lie beside the prefixes of the others. Its
 * `/{owner}/{repo}` would capture `/v2/stars`, so it is mapped as `/{owner:(?!v1$|v2$).*}/{repo}`. The runtime class
 * `PrefixCheck` knows that form.
 */
import type { Operation } from "../../api/api.ts";
import { prefixTaken } from "../../diagnostics/rules/spring.ts";
import { isDefaultVersion } from "../../versions/route-prefix.ts";
import { isServer, type VersionContext } from "../context/context.ts";

/** Whether the version answers without a prefix although the others have one. */
export function isUnprefixed({ api, options }: VersionContext): boolean {
  return options.versionStrategy === "path" && isDefaultVersion(api.version, options);
}

/** Keeps a variable in the first segment of a server's pattern from matching any version's prefix. */
export function withoutPrefixMatches(pattern: string, context: VersionContext): string {
  if (!isUnprefixed(context)) return pattern;
  const [start, literal = "", name = "", regex = ".*"] = /^\/([^/{]*)\{([^{}:]+)(?::([^{}]*))?\}/.exec(pattern) ?? [];
  const excluded = context.versionNames
    .map((version) => `v${version}`)
    .filter((prefix) => prefix.startsWith(literal))
    .map((prefix) => `${prefix.slice(literal.length).replace(/[^\w-]/g, "\\$&")}$`);
  if (start === undefined || excluded.length === 0) return pattern;
  return `/${literal}{${name}:(?!${excluded.join("|")})${regex}}${pattern.slice(start.length)}`;
}

/** A path that starts with another version's prefix would take that version's requests. */
export function reportTakenPrefix({ path, place }: Operation, context: VersionContext): void {
  if (!isServer(context) || !isUnprefixed(context)) return;
  const own = context.api.version.name;
  const segment = path.split(/[/?#]/)[1];
  const other = context.versionNames.find((version) => version !== own && segment === `v${version}`);
  if (other !== undefined) context.diagnostics.report(prefixTaken, place, path, own, other);
}
