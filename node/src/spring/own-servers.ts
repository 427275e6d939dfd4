import type { Server } from "../api/api.ts";
import { ignoredServer } from "../diagnostics/rules/spring.ts";
import type { ApiGroup } from "./apis/groups.ts";
import { type Edition, isServer } from "./run.ts";

/** Every operation goes by the root's first server. Says so where that is not where the contract puts it, once for a URL. */
export function reportOwnServers(groups: readonly ApiGroup[]): void {
  const reported = new Set<string>();
  for (const { handlers } of groups) {
    for (const { operation, edition } of handlers) {
      const first = operation.servers?.[0];
      if (!first || reported.has(first.url) || operation.servers.some((each) => isInEffect(each, edition))) continue;
      reported.add(first.url);
      edition.diagnostics.report(ignoredServer, first.place, first.url, isServer(edition));
    }
  }
}

/** An application answers on whichever host it runs, so only a client minds that. */
function isInEffect({ url, basePath }: Server, edition: Edition): boolean {
  const { api, options } = edition;
  if (isServer(edition)) return options.requestMappingMode === "none" || basePath === api.basePath;
  const host = hostOf(url);
  return basePath === api.basePath && (host === undefined || host === hostOf(api.serverUrl ?? ""));
}

function hostOf(url: string): string | undefined {
  return /^(?:[^/]*:)?\/\/([^/?#]*)/.exec(url)?.[1]?.toLowerCase();
}
