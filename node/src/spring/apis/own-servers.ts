import type { Server } from "../../api/api.ts";
import { ignoredServer } from "../../diagnostics/rules/spring.ts";
import type { ApiGroup } from "./groups.ts";
import { isServer, type VersionContext } from "../context/context.ts";

/**
 * Warns, once for each URL, where an operation's own `servers` are ignored: all routes use the contract's first server.
 */
export function reportOwnServers(groups: readonly ApiGroup[]): void {
  const reported = new Set<string>();
  for (const { handlers } of groups) {
    for (const { operation, context } of handlers) {
      const first = operation.servers?.[0];
      if (!first || reported.has(first.url) || operation.servers.some((each) => isInEffect(each, context))) continue;
      reported.add(first.url);
      context.diagnostics.report(ignoredServer, first.place, first.url, isServer(context));
    }
  }
}

/** Whether the generated route matches this server. Only a client cares about the host. */
function isInEffect({ url, basePath }: Server, context: VersionContext): boolean {
  const { api, options } = context;
  if (isServer(context)) return options.requestMappingMode === "none" || basePath === api.basePath;
  const host = hostOf(url);
  return basePath === api.basePath && (host === undefined || host === hostOf(api.serverUrl ?? ""));
}

function hostOf(url: string): string | undefined {
  return /^(?:[^/]*:)?\/\/([^/?#]*)/.exec(url)?.[1]?.toLowerCase();
}
