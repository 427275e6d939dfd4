import { child, itemsOf, type MapNode, type Node, textAt } from "../contract/node.ts";
import { VARIABLE } from "../contract/paths.ts";
import type { Api, Server } from "./api.ts";
import { textsOf } from "./nodes.ts";

export function readServer(root: MapNode): Pick<Api, "serverUrl" | "basePath"> {
  const serverUrl = urlOf(itemsOf(child(root, "servers"))[0]) ?? swagger2Url(root);
  return { serverUrl, basePath: basePathOf(serverUrl ?? "") };
}

/** The `servers` of an operation or a path item, if it has any. */
export function readOwnServers(holder: Node): Server[] | undefined {
  const list = child(holder, "servers");
  if (list?.kind !== "list" || list.items.length === 0) return undefined;
  return list.items.flatMap((place) => {
    const url = urlOf(place);
    return url === undefined ? [] : { url, basePath: basePathOf(url), place };
  });
}

function urlOf(server: Node | undefined): string | undefined {
  return textAt(server, "url")
    ?.trim()
    .replace(
      VARIABLE,
      (variable, name: string) => textAt(child(child(server, "variables"), name), "default") ?? variable,
    );
}

function basePathOf(url: string): string {
  const path = url.replace(/^([^/]*:)?\/\/[^/]*|^[^/]*[.:][^/]*/, "").replace(/[?#].*/, "");
  const trimmed = path.replace(/^\/+|\/+$/g, "");
  return trimmed ? `/${trimmed}` : "";
}

function swagger2Url(root: MapNode): string | undefined {
  const [host, basePath] = [textAt(root, "host"), textAt(root, "basePath")];
  return host === undefined ? basePath : `${textsOf(child(root, "schemes"))[0] ?? "http"}://${host}${basePath ?? ""}`;
}
