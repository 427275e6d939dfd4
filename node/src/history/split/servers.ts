import { listAt, mapAt, scalarAt } from "../../contract/made-nodes.ts";
import { child, itemsOf, type MapNode, type Node, textAt } from "../../contract/node.ts";
import { percentDecoded, stepInto } from "../../contract/pointer.ts";
import { stepsOf } from "../../contract/linker.ts";
import type { Snapshot } from "../../versions/snapshot.ts";
import { type Follow, serversIn, withOperations, dereferenced } from "./path-items.ts";

/**
 * Appends `/v<name>` to the URL of every server of the API. Those of callbacks and webhooks are the clients', and stay.
 */
export function withVersionInServers(root: MapNode, snapshot: Snapshot): MapNode {
  const segment = `v${snapshot.version.name}`;
  if (root.entries.has("swagger")) {
    return withRootField(root, "basePath", scalarAt(root, extended(textAt(root, "basePath") ?? "", segment)));
  }
  const prefixed = (holder: MapNode): MapNode => {
    if (!hasServers(holder)) return holder;
    const servers = itemsOf(child(holder, "servers")).map((server) =>
      snapshot.isVerbatim(server) ? server : prefixedServer(server, segment),
    );
    return mapAt(holder, new Map(holder.entries).set("servers", listAt(holder, servers)));
  };
  const follow: Follow = ({ value }) => stepsOf(value).map(percentDecoded).reduce<Node | undefined>(stepInto, root);
  const prefixedItem = ([path, written]: [string, Node]): [string, Node] => {
    if (written.kind !== "map" || path.startsWith("x-")) return [path, written];
    // Changes a copy, since a webhook may share the target of the `$ref`.
    const item = dereferenced(written, follow);
    return [
      path,
      serversIn(item).some((server) => !snapshot.isVerbatim(server))
        ? prefixed(withOperations(item, prefixed))
        : written,
    ];
  };

  const atRoot = listAt(root, [mapAt(root, new Map([["url", scalarAt(root, "/")]]))]);
  const served = prefixed(hasServers(root) ? root : withRootField(root, "servers", atRoot));
  const paths = root.entries.get("paths");
  if (paths?.kind !== "map") return served;
  return withRootField(served, "paths", mapAt(paths, new Map(Array.from(paths.entries, prefixedItem))));
}

/** A new field goes after `info`, where readers look for it. */
function withRootField(root: MapNode, key: string, value: Node): MapNode {
  const entries = [...root.entries];
  if (!root.entries.has(key)) entries.splice(entries.findIndex(([name]) => name === "info") + 1, 0, [key, value]);
  return mapAt(root, new Map(entries).set(key, value));
}

function hasServers(holder: Node): boolean {
  return itemsOf(child(holder, "servers")).length > 0;
}

function prefixedServer(server: Node, segment: string): Node {
  if (server.kind !== "map") return server;
  const url = textAt(server, "url")?.trim() ?? "";
  const lastVariable = /\{([^{}]*)\}$/.exec(url)?.[1] ?? "";
  const endsInSlash = textAt(child(child(server, "variables"), lastVariable), "default")?.endsWith("/") === true;
  const prefixed = endsInSlash ? url + segment : extended(url, segment);
  return mapAt(server, new Map(server.entries).set("url", scalarAt(server, prefixed)));
}

function extended(url: string, segment: string): string {
  const end = url.search(/[?#]|$/);
  return `${url.slice(0, end).replace(/\/$/, "")}/${segment}${url.slice(end)}`;
}
