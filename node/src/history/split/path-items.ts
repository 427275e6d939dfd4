import { METHODS } from "../../contract/grammar.ts";
import { listAt, mapAt } from "../../contract/made-nodes.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textAt, type TextNode } from "../../contract/node.ts";
import { operationsIn } from "../../contract/paths.ts";
import { parameterKey } from "../../versions/paths.ts";
import type { Snapshot } from "../../versions/snapshot.ts";

export type Follow = (reference: TextNode) => Node | undefined;

/** An element with the fields of what it refers to in place of its `$ref`. Its own fields win. */
export function dereferenced(element: MapNode, follow: Follow): MapNode {
  const reference = element.entries.get("$ref");
  const target = reference?.kind === "text" ? follow(reference) : undefined;
  if (target?.kind !== "map") return element;
  const own = [...element.entries].filter(([key]) => key !== "$ref");
  return mapAt(element, new Map([...dereferenced(target, follow).entries, ...own]));
}

/** The servers of a path item and of its operations. */
export function serversIn(item: Node): Node[] {
  return [item, ...operationsIn(entriesOf(item))].flatMap((holder) => itemsOf(child(holder, "servers")));
}

export function withOperations(item: MapNode, change: (operation: MapNode) => MapNode): MapNode {
  const changed = (map: MapNode, isOperation: (key: string) => boolean): Map<string, Node> =>
    new Map(
      Array.from(map.entries, ([key, value]) => [
        key,
        value.kind === "map" && isOperation(key) ? change(value) : value,
      ]),
    );
  const fields = changed(item, (key) => METHODS.includes(key));
  const additional = fields.get("additionalOperations");
  if (additional?.kind === "map")
    fields.set(
      "additionalOperations",
      mapAt(
        additional,
        changed(additional, () => true),
      ),
    );
  return mapAt(item, fields);
}

/** OpenAPI cannot say that one operation does without a parameter of its path, so the others get it as their own. */
export function withoutHiddenParameters(written: MapNode, snapshot: Snapshot): MapNode {
  const follow: Follow = (reference) => snapshot.follow(reference)?.node;
  const item = dereferenced(written, follow);
  const identify = (parameter: Node): [location: string, name: string] => {
    const fields = parameter.kind === "map" ? dereferenced(parameter, follow) : parameter;
    return [textAt(fields, "in") ?? "", textAt(fields, "name") ?? ""];
  };
  const shared = itemsOf(child(item, "parameters"));
  const operations = operationsIn(item.entries);
  const moved = shared.filter((each) => operations.some((operation) => snapshot.hides(operation, ...identify(each))));
  if (moved.length === 0) return written;

  const pushedDown = withOperations(item, (operation) => {
    const own = itemsOf(child(operation, "parameters"));
    const taken = new Set(own.map((each) => parameterKey(...identify(each))));
    const gained = moved.filter(
      (each) => !taken.has(parameterKey(...identify(each))) && !snapshot.hides(operation, ...identify(each)),
    );
    if (gained.length === 0) return operation;
    return mapAt(operation, new Map(operation.entries).set("parameters", listAt(operation, [...gained, ...own])));
  });
  const fields = new Map(pushedDown.entries);
  const kept = shared.filter((each) => !moved.includes(each));
  if (kept.length > 0) fields.set("parameters", listAt(item, kept));
  else fields.delete("parameters");
  return mapAt(item, fields);
}
