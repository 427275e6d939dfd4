import { identityOf } from "./label.ts";
import type { Version } from "./snapshot.ts";

/** The options that decide whether a route says its version. */
export interface RoutingOptions {
  readonly versionStrategy: string;
  readonly defaultVersion?: string | undefined;
}

export function isDefaultVersion({ name }: Version, { defaultVersion }: RoutingOptions): boolean {
  return defaultVersion !== undefined && identityOf(defaultVersion) === identityOf(name);
}

/** What stands between the base path and an operation's path: `/v2.0`, or nothing. */
export function routePrefixOf(version: Version, options: RoutingOptions): string {
  const isPrefixed = options.versionStrategy === "path" && !version.unversioned && !isDefaultVersion(version, options);
  return isPrefixed ? `/v${version.name}` : "";
}
