import { hasMarker, MARKER } from "../../contract/grammar.ts";
import { mapAt, scalarAt } from "../../contract/made-nodes.ts";
import { child, entriesOf, type MapNode, type Node } from "../../contract/node.ts";
import type { Contract } from "../../contract/read-contract.ts";
import { Diagnostics, type Where } from "../../diagnostics/diagnostics.ts";
import type { Rule } from "../../diagnostics/rule.ts";
import { markedInput } from "../../diagnostics/rules/split-merge.ts";
import { unsafeVersionName } from "../../diagnostics/rules/versions.ts";
import { resolveVersions } from "../../versions/resolve.ts";
import { plainDocument } from "../split/plain-document.ts";
import type { VersionDocument } from "./servers.ts";
import { withoutVersionInPaths } from "./versioned-paths.ts";

/** Bundles a document with its other files. Every `info.version` is set to `firstName`, so that it needs no marker. */
export function inputOf(
  contract: Contract,
  name: string,
  firstName: string,
  diagnostics: Diagnostics,
): VersionDocument | undefined {
  const marked = [...contract.slots].find(([node, slot]) => hasMarker(node, slot))?.[0];
  if (marked) {
    diagnostics.report(markedInput, child(marked, MARKER));
    return undefined;
  }
  const [snapshot] = resolveVersions(contract, new WithoutVersionName(diagnostics));
  if (!snapshot || diagnostics.hasErrors) return undefined;
  const plain = plainDocument(snapshot, { versionInPath: false }, diagnostics);
  const root = withEntry(
    plain,
    "info",
    withEntry(child(plain, "info") ?? plain, "version", scalarAt(plain, firstName)),
  );
  return withoutVersionInPaths({ name, root }, diagnostics);
}

function withEntry(map: Node, key: string, value: Node): MapNode {
  return mapAt(map, new Map(entriesOf(map)).set(key, value));
}

/** Drops the warning about the spelling of `info.version`, since the caller names the version. */
class WithoutVersionName extends Diagnostics {
  constructor(private readonly target: Diagnostics) {
    super();
  }

  override report<Details extends unknown[]>(rule: Rule<Details>, where: Where, ...details: Details): void {
    if (rule.code !== unsafeVersionName.code) this.target.report(rule, where, ...details);
  }
}
