import { DOCUMENT, type Kind, METHODS, type Slot, slotOf } from "../../contract/grammar.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textAt } from "../../contract/node.ts";
import { dereference } from "../../api/nodes.ts";
import type { Snapshot } from "../../versions/snapshot.ts";
import type { Trail } from "./care.ts";
import { parametersByKey } from "./list-rows.ts";
import type { Meanings } from "./meaning.ts";

/** An operation may hide a parameter of its path although it looks as it should. */
const AROUND_OPERATIONS = new Set<Kind>(["document", "components", "pathItem", "operation", "callback"]);

/** The kinds that the resolver drops for what they hold or refer to, rather than for what is around them. */
const SELF_DROPPING = new Set<Kind>(["pathItem", "example", "link"]);

/** Finds the places of an input that a snapshot of the merged contract does not give back. */
export function differences(input: MapNode, snapshot: Snapshot, meanings: Meanings): Trail[] {
  const found: Trail[] = [];

  function compareMaps(wanted: MapNode, got: MapNode, slot: Slot, trail: Trail): void {
    for (const key of new Set([...wanted.entries.keys(), ...got.entries.keys()])) {
      const inner = slotOf(slot, key, meanings.dialect);
      const isSame = meanings.ofField(wanted, slot, key) === meanings.ofField(got, slot, key);
      const value = wanted.entries.get(key);
      if (isSame && !(inner && AROUND_OPERATIONS.has(inner.kind))) continue;
      if (!inner || !value) found.push(trail);
      else if (value.kind === "list")
        compareLists(value, child(got, key), inner, meanings.isUnordered(wanted, slot, key), trail);
      else compare(value, child(got, key), inner, trail);
    }
    if (slot.kind === "pathItem" && !slot.each) findHiders(wanted, got, trail);
  }

  function compare(wanted: Node, got: Node | undefined, slot: Slot, outer: Trail): void {
    if (
      got &&
      meanings.of(wanted, slot) === meanings.of(got, slot) &&
      !(AROUND_OPERATIONS.has(slot.kind) && got.kind === "map")
    )
      return;
    const trail = { node: wanted, slot: slot.each ? undefined : slot, outer };
    if (wanted.kind !== "map") found.push(outer);
    else if (got?.kind === "map") compareMaps(wanted, got, slot, trail);
    else if (slot.each && wanted.entries.size > 0) compareMaps(wanted, { ...wanted, entries: new Map() }, slot, trail);
    else found.push(SELF_DROPPING.has(slot.kind) ? trail : outer);
  }

  function compareLists(wanted: Node, got: Node | undefined, slot: Slot, isUnordered: boolean, outer: Trail): void {
    const [ours = new Map<string, Node>(), theirs] = [wanted, got].map((list) =>
      isUnordered ? parametersByKey(itemsOf(list)) : new Map(itemsOf(list).map((item, at) => [String(at), item])),
    );
    const trail = { node: wanted, slot: undefined, outer };
    if (got?.kind !== "list" || ours.size !== theirs?.size) found.push(outer);
    else for (const [key, item] of ours) compare(item, theirs.get(key), slot, trail);
  }

  function findHiders(wanted: MapNode, got: MapNode, trail: Trail): void {
    const shared = itemsOf(child(got, "parameters")).map((parameter) => dereference(snapshot, parameter));
    const check = (ours: Node | undefined, theirs: Node | undefined, outer: Trail): void => {
      const hides = (each: Node | undefined): boolean =>
        theirs?.kind === "map" && snapshot.hides(theirs, textAt(each, "in") ?? "", textAt(each, "name") ?? "");
      if (ours && shared.some(hides)) found.push({ node: ours, slot: { kind: "operation" }, outer });
    };
    for (const method of METHODS) check(child(wanted, method), child(got, method), trail);
    const additional = child(wanted, "additionalOperations");
    for (const [method, operation] of entriesOf(additional)) {
      check(operation, child(child(got, "additionalOperations"), method), {
        node: additional ?? wanted,
        slot: undefined,
        outer: trail,
      });
    }
  }

  compareMaps(input, snapshot.root, DOCUMENT, { node: input, slot: DOCUMENT, outer: undefined });
  return found;
}
