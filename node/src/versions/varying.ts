import { CONTENT, type Slot } from "../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textOf } from "../contract/node.ts";
import type { Reference } from "../contract/survey.ts";
import type { MarkedContract } from "./marked-contract.ts";
import { View } from "./view.ts";

/**
 * The nodes that a snapshot may have to change or check, with all that lies above them. Everything else is shared
 * with the written document as it is, and is never looked at again.
 */
export function varyingNodes(contract: MarkedContract): Set<Node> {
  const seeds = new Set<Node>(contract.markers.keys());
  const isMarked = seeds.size > 0;
  const view = new View(contract, 0);
  for (const reference of contract.references.values()) {
    const { holder, destination, isMapping } = reference;
    const isUntidy = destination.isGuess === true || (!isMapping && view.writtenOut(holder) !== undefined);
    if (isUntidy || (isMarked && mayVary(reference, contract))) seeds.add(holder);
  }
  const hasMarkedSchemes = [...contract.markers.keys()].some((node) =>
    ["securityScheme", "components"].includes(view.slotOf(node)?.kind ?? ""),
  );
  for (const [node, slot] of contract.slots) {
    if (slot === CONTENT && node.entries.has("schema")) seeds.add(node);
    else if (slot.kind === "securityRequirement" && hasMarkedSchemes) seeds.add(node);
    else if (isMarked && namesOthersProperties(node, slot, contract)) seeds.add(node);
  }

  const varying = new Set<Node>();
  function varies(node: Node): boolean {
    if (node.kind !== "map" && node.kind !== "list") return false;
    let found = seeds.has(node);
    for (const each of node.kind === "map" ? node.entries.values() : node.items) found = varies(each) || found;
    if (found) varying.add(node);
    return found;
  }
  if (seeds.size > 0) contract.documents.roots.forEach(varies);
  return varying;
}

function mayVary({ text, slot, destination }: Reference, { root, markers }: MarkedContract): boolean {
  // What another file holds is part of a version only if a reference reaches it there.
  if (text.file !== root.file || destination.root !== root) return true;
  if (slot.kind === "pathItem" || destination.pointer[0] === "paths") return true;
  const mayMove = (node: Node): boolean =>
    node.kind === "list" || (node === root ? !!markers.get(node)?.definitions.length : markers.has(node));
  const goesOn = (node: Node): boolean => slot.kind !== "schema" && child(node, "$ref") !== undefined;
  return destination.way.some(mayMove) || destination.nodes.some((node) => mayMove(node) || goesOn(node));
}

/** Whether it names properties that are written elsewhere, where a marker may remove or rename them. */
function namesOthersProperties({ entries }: MapNode, { kind, each }: Slot, { hasRenames }: MarkedContract): boolean {
  if (each) return false;
  if (kind === "mediaType") return entries.has("encoding");
  if (kind !== "schema") return false;
  if (entries.has("dependentRequired") || (hasRenames && (entries.has("discriminator") || entries.has("allOf"))))
    return true;
  const own = entriesOf(entries.get("properties"));
  return itemsOf(entries.get("required")).some((name) => entries.has("allOf") || !own.has(textOf(name) ?? ""));
}
