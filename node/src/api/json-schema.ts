// Questions about schemas as `InlinedSchemas` gives them.
import { jsonText } from "../contract/json-text.ts";
import { child, entriesOf, itemsOf, type Node } from "../contract/node.ts";
import { textsOf } from "./nodes.ts";

/** The schema and the members of its `allOf` at any depth, all of which a value has to satisfy. */
export function conjunctsOf(schema: Node): Node[] {
  // The set grows while it is walked.
  const found = new Set([schema]);
  for (const each of found) for (const member of itemsOf(child(each, "allOf"))) found.add(member);
  return [...found];
}

/** Whether no value can match two of the schemas, so that a `oneOf` of them allows what an `anyOf` does. */
export function areDisjoint(schemas: readonly Node[]): boolean {
  const all = schemas.map(conjunctsOf);
  return all.every((one, index) => all.slice(index + 1).every((other) => excludeEachOther(one, other)));
}

function excludeEachOther(one: readonly Node[], other: readonly Node[]): boolean {
  if (shareNoValue(one, other)) return true;
  const required = [...one, ...other].flatMap((part) => textsOf(child(part, "required")));
  const schemasFor = (name: string, parts: readonly Node[]): Node[] =>
    parts.flatMap((part) => child(child(part, "properties"), name) ?? []).flatMap(conjunctsOf);
  const forbids = (name: string, parts: readonly Node[]): boolean =>
    parts.some(
      (part) =>
        child(part, "additionalProperties")?.kind === "boolean" &&
        !child(part, "patternProperties") &&
        !entriesOf(child(part, "properties")).has(name),
    );
  return required.some(
    (name) =>
      forbids(name, one) || forbids(name, other) || shareNoValue(schemasFor(name, one), schemasFor(name, other)),
  );
}

/** By their `type` or their `enum`. */
function shareNoValue(one: readonly Node[], other: readonly Node[]): boolean {
  return ["type", "enum"].some((keyword) => {
    const listsOf = (parts: readonly Node[]): string[][] =>
      parts
        .map((part) => itemsOf(child(part, keyword)).map(jsonText))
        .map((list) => (keyword === "type" ? list.map((name) => name.replace("integer", "number")) : list))
        .filter((list) => list.length > 0);
    return listsOf(one).some((a) => listsOf(other).some((b) => !a.some((value) => b.includes(value))));
  });
}
