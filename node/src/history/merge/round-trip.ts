import { DOCUMENT, type Kind, METHODS, type Slot, slotOf } from "../../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textAt } from "../../contract/node.ts";
import { dereference } from "../../api/nodes.ts";
import type { Snapshot } from "../../versions/snapshot.ts";
import type { NodePath } from "./explicitness.ts";
import { parametersByKey } from "./list-members.ts";
import type { ValueNumbering } from "./value-numbering.ts";

/** These are searched even where they are equal, since an equal operation may still hide a parameter of its path. */
const AROUND_OPERATIONS = new Set<Kind>(["document", "components", "pathItem", "operation", "callback"]);

/** When one of these is missing, the cause is its own content. For any other kind, the cause is its parent. */
const SELF_DROPPING = new Set<Kind>(["pathItem", "example", "link"]);

/** The places where a version of the merged contract differs from the document that it was made from. */
export function roundTripFailures(input: MapNode, snapshot: Snapshot, numbering: ValueNumbering): NodePath[] {
  const found: NodePath[] = [];

  function compareMaps(expected: MapNode, actual: MapNode, slot: Slot, nodePath: NodePath): void {
    for (const key of new Set([...expected.entries.keys(), ...actual.entries.keys()])) {
      const inner = slotOf(slot, key, numbering.dialect);
      const isSame = numbering.ofField(expected, slot, key) === numbering.ofField(actual, slot, key);
      const value = expected.entries.get(key);
      if (isSame && !(inner && AROUND_OPERATIONS.has(inner.kind))) continue;
      if (!inner || !value) found.push(nodePath);
      else if (value.kind === "list")
        compareLists(value, child(actual, key), inner, numbering.isUnordered(expected, slot, key), nodePath);
      else compare(value, child(actual, key), inner, nodePath);
    }
    if (slot.kind === "pathItem" && !slot.each) findHiddenParameters(expected, actual, nodePath);
  }

  function compare(expected: Node, actual: Node | undefined, slot: Slot, parent: NodePath): void {
    if (
      actual &&
      numbering.of(expected, slot) === numbering.of(actual, slot) &&
      !(AROUND_OPERATIONS.has(slot.kind) && actual.kind === "map")
    )
      return;
    const nodePath = { node: expected, slot: slot.each ? undefined : slot, parent };
    if (expected.kind !== "map") found.push(parent);
    else if (actual?.kind === "map") compareMaps(expected, actual, slot, nodePath);
    else if (slot.each && expected.entries.size > 0)
      compareMaps(expected, { ...expected, entries: new Map() }, slot, nodePath);
    else found.push(SELF_DROPPING.has(slot.kind) ? nodePath : parent);
  }

  function compareLists(
    expected: Node,
    actual: Node | undefined,
    slot: Slot,
    isUnordered: boolean,
    parent: NodePath,
  ): void {
    const [ours = new Map<string, Node>(), theirs] = [expected, actual].map((list) =>
      isUnordered ? parametersByKey(itemsOf(list)) : new Map(itemsOf(list).map((item, at) => [String(at), item])),
    );
    const nodePath = { node: expected, slot: undefined, parent };
    if (actual?.kind !== "list" || ours.size !== theirs?.size) found.push(parent);
    else for (const [key, item] of ours) compare(item, theirs.get(key), slot, nodePath);
  }

  function findHiddenParameters(expected: MapNode, actual: MapNode, nodePath: NodePath): void {
    const shared = itemsOf(child(actual, "parameters")).map((parameter) => dereference(snapshot, parameter));
    const check = (ours: Node | undefined, theirs: Node | undefined, parent: NodePath): void => {
      const hides = (each: Node | undefined): boolean =>
        theirs?.kind === "map" && snapshot.hides(theirs, textAt(each, "in") ?? "", textAt(each, "name") ?? "");
      if (ours && shared.some(hides)) found.push({ node: ours, slot: { kind: "operation" }, parent });
    };
    for (const method of METHODS) check(child(expected, method), child(actual, method), nodePath);
    const additional = child(expected, "additionalOperations");
    for (const [method, operation] of entriesOf(additional)) {
      check(operation, child(child(actual, "additionalOperations"), method), {
        node: additional ?? expected,
        slot: undefined,
        parent: nodePath,
      });
    }
  }

  compareMaps(input, snapshot.root, DOCUMENT, { node: input, slot: DOCUMENT, parent: undefined });
  return found;
}
