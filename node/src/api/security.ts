import { child, entriesOf, type Node, textAt, textOf } from "../contract/node.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { OAuthFlow, SecurityScheme } from "./api.ts";
import { dereference, namedEntries } from "./nodes.ts";

const SWAGGER2_FLOWS = new Map([
  ["application", "clientCredentials"],
  ["accessCode", "authorizationCode"],
]);

export function readSecuritySchemes(snapshot: Snapshot): SecurityScheme[] {
  const { root } = snapshot;
  const schemes = child(child(root, "components"), "securitySchemes") ?? child(root, "securityDefinitions");
  return [...entriesOf(schemes)].flatMap(([name, written]) => {
    const node = dereference(snapshot, written);
    if (!node) return [];
    const [type = "", flow] = [textAt(node, "type"), textAt(node, "flow")];
    const flows: [string, Node][] = flow
      ? [[SWAGGER2_FLOWS.get(flow) ?? flow, node]]
      : namedEntries(child(node, "flows"));
    return {
      name,
      type: type === "basic" ? "http" : type,
      description: textAt(node, "description"),
      parameterName: textAt(node, "name"),
      location: textAt(node, "in"),
      scheme: type === "basic" ? type : textAt(node, "scheme"),
      bearerFormat: textAt(node, "bearerFormat"),
      openIdConnectUrl: textAt(node, "openIdConnectUrl"),
      flows: flows.map(readFlow),
      place: node,
    };
  });
}

function readFlow([kind, node]: [string, Node]): OAuthFlow {
  return {
    kind,
    authorizationUrl: textAt(node, "authorizationUrl"),
    tokenUrl: textAt(node, "tokenUrl"),
    refreshUrl: textAt(node, "refreshUrl"),
    scopes: new Map([...entriesOf(child(node, "scopes"))].map(([scope, text]) => [scope, textOf(text) ?? ""])),
  };
}
