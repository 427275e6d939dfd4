import { CONTENT, type Slot, variantsOf } from "../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textOf } from "../contract/node.ts";
import type { Reference } from "../contract/survey.ts";
import { EVERY_TURN, type Turns } from "./epochs.ts";
import type { MarkedContract } from "./marked-contract.ts";
import type { Marker, Mention } from "./marker.ts";
import { View } from "./view.ts";

/**
 * The nodes that a snapshot may have to change or check, with all that lies above them, and the versions at which it
 * may. Everything else is shared with the written document as it is, and is never looked at again.
 */
export function varyingNodes(contract: MarkedContract): Map<Node, Turns> {
  const seeds = new Map<Node, Turns>();
  const isMarked = contract.markers.size > 0;
  const view = new View(contract, 0);
  for (const [element, marker] of contract.markers) {
    seeds.set(element, looksOutward(element, marker, view) ? EVERY_TURN : turnsOfMarker(marker, contract));
  }
  for (const reference of contract.references.values()) {
    const { holder, destination, isMapping } = reference;
    const isUntidy = destination.isGuess === true || (!isMapping && view.writtenOut(holder) !== undefined);
    if (isUntidy || (isMarked && mayVary(reference, contract))) seeds.set(holder, EVERY_TURN);
  }
  const hasMarkedSchemes = [...contract.markers.keys()].some((node) =>
    ["securityScheme", "components"].includes(view.slotOf(node)?.kind ?? ""),
  );
  for (const [node, slot] of contract.slots) {
    if (slot === CONTENT && node.entries.has("schema")) seeds.set(node, EVERY_TURN);
    else if (slot.kind === "securityRequirement" && hasMarkedSchemes) seeds.set(node, EVERY_TURN);
    else if (isMarked && namesOthersProperties(node, slot, contract)) seeds.set(node, EVERY_TURN);
  }

  const varying = new Map<Node, Turns>();
  function turnsOf(node: Node): Turns | undefined {
    if (node.kind !== "map" && node.kind !== "list") return undefined;
    let turns = seeds.get(node);
    for (const each of node.kind === "map" ? node.entries.values() : node.items) {
      const below = turnsOf(each);
      if (below !== undefined) turns = turns === undefined ? below : turns | below;
    }
    if (turns !== undefined) varying.set(node, turns);
    return turns;
  }
  if (seeds.size > 0) contract.documents.roots.forEach(turnsOf);
  return varying;
}

function turnsOfMarker({ span, required, values, definitions, renamed }: Marker, { timeline }: MarkedContract): Turns {
  const spans = [span, ...(required ? [required] : []), ...values.values()];
  const at = [
    ...spans.flatMap(({ from, exclude }) => [from, ...exclude]),
    ...[...definitions, ...renamed].map(({ since }) => since),
  ];
  const after = spans.flatMap(({ to, exclude }) => [to, ...exclude]);
  const bitOf = (turns: Turns, mention: Mention | undefined): Turns =>
    mention ? turns | (1n << BigInt(timeline.indexOf(mention) ?? 0)) : turns;
  return at.reduce(bitOf, 0n) | (after.reduce(bitOf, 0n) << 1n);
}

/** Whether what a marker makes of its element can depend on what stands outside that element. */
function looksOutward(element: Node, { definitions, values, renamed, required }: Marker, view: View): boolean {
  const isSchema = view.slotOf(element)?.kind === "schema";
  if (definitions.length === 0 && values.size === 0 && (isSchema || (renamed.length === 0 && !required))) return false;
  return (
    view.contract.composers.has(element) ||
    variantsOf(element).some((each) => child(each, "$ref") ?? child(each, "allOf"))
  );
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
function namesOthersProperties(
  node: MapNode,
  { kind, each }: Slot,
  { hasRenames, composers }: MarkedContract,
): boolean {
  const { entries } = node;
  if (each) return false;
  if (kind === "mediaType") return entries.has("encoding");
  if (kind !== "schema") return false;
  if (entries.has("dependentRequired") || entries.has("discriminator") || (hasRenames && entries.has("allOf")))
    return true;
  const required = itemsOf(entries.get("required"));
  if (required.length === 0) return false;
  const own = entriesOf(entries.get("properties"));
  return (
    entries.has("allOf") ||
    entries.has("$ref") ||
    composers.has(node) ||
    required.some((name) => !own.has(textOf(name) ?? ""))
  );
}
