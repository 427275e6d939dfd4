// Finds the nodes that may differ between versions, so that everything else is shared by all snapshots and never
// visited.
//
//     schemas:                                       may change at
//       Money: { type: number }                      no version, so it is not in the result
//       Extra: { x-av-versions: { from: 3 } }        3, by its own marker
//       Box:                                         2, because of `label`
//         properties:
//           price: { $ref: "#/…/Money" }             no version, since no marker is on the way to Money
//           label: { x-av-versions: { from: 2 } }    2, by its own marker
//       Parcel:                                      every version, because of `extra`
//         properties:
//           extra: { $ref: "#/…/Extra" }             every version: each must check that Extra exists there
//
// The marked elements, and those that depend on a marker elsewhere, are the seeds. Each parent then gets the change
// points of its children. An extra change point only costs time, but a missing one gives a wrong snapshot.
import { CONTENT, type Slot, variantsOf } from "../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textOf } from "../contract/node.ts";
import type { Reference } from "../contract/walker.ts";
import { AT_EVERY_VERSION, type ChangePoints } from "./epochs.ts";
import type { MarkedContract } from "./marked-contract.ts";
import type { Marker, VersionMention } from "./marker.ts";
import { allowsReference, VersionView } from "./version-view.ts";

/** Each node that a snapshot may have to change or check, with the versions at which it may change. */
export function varyingNodes(contract: MarkedContract): Map<Node, ChangePoints> {
  const seeds = new Map<Node, ChangePoints>();
  const isMarked = contract.markers.size > 0;
  const view = new VersionView(contract, 0);
  for (const [element, marker] of contract.markers) {
    seeds.set(
      element,
      dependsOnOtherElements(element, marker, view) ? AT_EVERY_VERSION : changePointsOfMarker(marker, contract),
    );
  }
  for (const reference of contract.references.values()) {
    const { holder, slot, destination, isMapping } = reference;
    const mayInline = !isMapping && (contract.markers.has(holder) || !allowsReference(slot));
    const needsRewriting = destination.isGuess === true || (mayInline && view.inlined(holder) !== undefined);
    if (needsRewriting || (isMarked && mayVary(reference, contract))) seeds.set(holder, AT_EVERY_VERSION);
  }
  const hasMarkedSchemes = [...contract.markers.keys()].some((node) =>
    ["securityScheme", "components"].includes(view.slotOf(node)?.kind ?? ""),
  );
  contract.slots.forEach((slot, node) => {
    if (slot === CONTENT && node.entries.has("schema")) seeds.set(node, AT_EVERY_VERSION);
    else if (slot.kind === "securityRequirement" && hasMarkedSchemes) seeds.set(node, AT_EVERY_VERSION);
    else if (isMarked && namesPropertiesElsewhere(node, slot, contract)) seeds.set(node, AT_EVERY_VERSION);
  });

  const varying = new Map<Node, ChangePoints>();
  function changePointsOf(node: Node): ChangePoints | undefined {
    if (node.kind !== "map" && node.kind !== "list") return undefined;
    let changePoints = seeds.get(node);
    (node.kind === "map" ? node.entries : node.items).forEach((each: Node) => {
      const below = changePointsOf(each);
      if (below !== undefined) changePoints = changePoints === undefined ? below : changePoints | below;
    });
    if (changePoints !== undefined) varying.set(node, changePoints);
    return changePoints;
  }
  if (seeds.size > 0) contract.documents.roots.forEach(changePointsOf);
  return varying;
}

function changePointsOfMarker(
  { range, required, values, definitions, renamed }: Marker,
  { timeline }: MarkedContract,
): ChangePoints {
  let changePoints = 0n;
  const add = (mention: VersionMention | undefined, versionsLater: 0 | 1): void => {
    if (mention) changePoints |= 1n << BigInt((timeline.indexOf(mention) ?? 0) + versionsLater);
  };
  for (const { from, to, exclude } of [range, ...(required ? [required] : []), ...values.values()]) {
    for (const first of [from, ...exclude]) add(first, 0);
    for (const last of [to, ...exclude]) add(last, 1);
  }
  for (const { since } of [...definitions, ...renamed]) add(since, 0);
  return changePoints;
}

/** Whether a marker's effect can depend on other elements: a `$ref`'s target, or the other members of an `allOf`. */
function dependsOnOtherElements(
  element: Node,
  { definitions, values, renamed, required }: Marker,
  view: VersionView,
): boolean {
  const isSchema = view.slotOf(element)?.kind === "schema";
  if (definitions.length === 0 && values.size === 0 && (isSchema || (renamed.length === 0 && !required))) return false;
  return (
    view.contract.composingSchemas.has(element) ||
    variantsOf(element).some((each) => child(each, "$ref") ?? child(each, "allOf"))
  );
}

/** Whether a marker can remove or move what a reference leads to. */
function mayVary({ text, slot, destination }: Reference, { root, markers }: MarkedContract): boolean {
  // What another file holds is part of a version only if a reference reaches it there.
  if (text.file !== root.file || destination.root !== root) return true;
  if (slot.kind === "pathItem" || destination.pointer[0] === "paths") return true;
  const mayMove = (node: Node): boolean =>
    node.kind === "list" || (node === root ? !!markers.get(node)?.definitions.length : markers.has(node));
  const refersFurther = (node: Node): boolean => slot.kind !== "schema" && child(node, "$ref") !== undefined;
  return destination.ancestors.some(mayMove) || destination.nodes.some((node) => mayMove(node) || refersFurther(node));
}

/**
 * Whether `required`, a discriminator or an encoding names properties of another schema, whose markers may remove or
 * rename them.
 */
function namesPropertiesElsewhere(
  node: MapNode,
  { kind, each }: Slot,
  { hasRenames, composingSchemas }: MarkedContract,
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
    composingSchemas.has(node) ||
    required.some((name) => !own.has(textOf(name) ?? ""))
  );
}
