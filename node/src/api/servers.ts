import { child, itemsOf, type MapNode, textAt } from "../contract/node.ts";
import { VARIABLE } from "../contract/paths.ts";
import type { Api } from "./api.ts";
import { textsOf } from "./nodes.ts";

export function readServer(root: MapNode): Pick<Api, "serverUrl" | "basePath"> {
  const serverUrl = firstServerUrl(root) ?? swagger2Url(root);
  const path = (serverUrl ?? "").replace(/^([^/]*:)?\/\/[^/]*|^[^/]*[.:][^/]*/, "").replace(/[?#].*/, "");
  const trimmed = path.replace(/^\/+|\/+$/g, "");
  return { serverUrl, basePath: trimmed ? `/${trimmed}` : "" };
}

function firstServerUrl(root: MapNode): string | undefined {
  const [server] = itemsOf(child(root, "servers"));
  return textAt(server, "url")
    ?.trim()
    .replace(
      VARIABLE,
      (variable, name: string) => textAt(child(child(server, "variables"), name), "default") ?? variable,
    );
}

function swagger2Url(root: MapNode): string | undefined {
  const [host, basePath] = [textAt(root, "host"), textAt(root, "basePath")];
  return host === undefined ? basePath : `${textsOf(child(root, "schemes"))[0] ?? "http"}://${host}${basePath ?? ""}`;
}
