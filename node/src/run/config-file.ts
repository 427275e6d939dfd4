import { child, type Node } from "../contract/node.ts";
import { readDocument } from "../contract/read-document.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { configNotAMap } from "../diagnostics/rules/options.ts";
import { flattenSettings, type Setting } from "../options/settings.ts";

export async function readConfigFile(path: string, diagnostics: Diagnostics): Promise<Setting[]> {
  const root = await readDocument(path, diagnostics);
  if (root === undefined || root.kind === "null") return [];
  if (root.kind !== "map") {
    diagnostics.report(configNotAMap, root);
    return [];
  }
  return flattenSettings(plainOf(root) as Record<string, unknown>, diagnostics, (key, container) =>
    container === undefined ? child(root, key) : (child(child(root, container), key) ?? child(root, container)),
  );
}

/** A number stays its source text, so that `artifactVersion: 1.10` survives. */
function plainOf(node: Node): unknown {
  if (node.kind === "map") return Object.fromEntries(Array.from(node.entries, ([key, value]) => [key, plainOf(value)]));
  if (node.kind === "list") return node.items.map(plainOf);
  return node.kind === "null" ? null : node.value;
}
