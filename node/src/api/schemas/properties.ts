import { entriesOf, isTrue, type Node } from "../../contract/node.ts";
import { textsOf } from "../nodes.ts";
import type { Fingerprints } from "./fingerprint.ts";
import { combined, nameInside, type InlineName, type Part } from "./parts.ts";

/** A property as the parts of an object declare it, before its schema is read. */
export interface Declaration {
  readonly name: string;
  readonly required: boolean;
  /** Where several parts declare it, a schema that combines them. */
  readonly node: Node;
  readonly first: Node;
  readonly naming: InlineName;
}

/**
 * The properties of an object. Those of the schema itself come first, as in Endava's generator. `optional` are the
 * parts of merged `oneOf` members.
 */
export function declarationsOf(
  parts: readonly Part[],
  optional: readonly Part[],
  fingerprints: Fingerprints,
): Declaration[] {
  const required = requiredNames(parts);
  const declarations: Declaration[] = [];
  const declare = (name: string, { node, first, naming }: PropertyNodes): void => {
    // JSON Schema's draft 3 put `required: true` on the property, and contracts still do.
    declarations.push({ name, required: required.has(name) || isTrue(first, "required"), node, first, naming });
  };
  const self = parts.at(-1);
  const own = entriesOf(self?.node.entries.get("properties"));
  if (self && parts.length === 1 && optional.length === 0) {
    own.forEach((node, name) => {
      declare(name, { node, first: node, naming: nameInside(self.naming, name) });
    });
    return declarations;
  }
  const [declared, alternatives] = [collect(parts, "allOf", fingerprints), collect(optional, "anyOf", fingerprints)];
  for (const name of new Set([...own.keys(), ...declared.keys(), ...alternatives.keys()])) {
    const found = declared.get(name) ?? alternatives.get(name);
    if (found) declare(name, found);
  }
  return declarations;
}

export function propertyNames(parts: readonly Part[]): Set<string> {
  const names = new Set<string>();
  for (const { node } of parts) for (const name of entriesOf(node.entries.get("properties")).keys()) names.add(name);
  return names;
}

export function requiredNames(parts: readonly Part[]): Set<string> {
  const names = new Set<string>();
  for (const { node } of parts) for (const name of textsOf(node.entries.get("required"))) names.add(name);
  return names;
}

type PropertyNodes = Pick<Declaration, "node" | "first" | "naming">;

function collect(
  parts: readonly Part[],
  combiner: "allOf" | "anyOf",
  fingerprints: Fingerprints,
): Map<string, PropertyNodes> {
  const found = new Map<string, PropertyNodes>();
  const repeats = new Map<string, Node[]>();
  for (const part of parts) {
    for (const [name, node] of entriesOf(part.node.entries.get("properties"))) {
      const earlier = found.get(name);
      if (!earlier) {
        found.set(name, { node, first: node, naming: nameInside(part.naming, name) });
        continue;
      }
      const nodes = repeats.get(name) ?? [earlier.first];
      if (nodes.some((other) => fingerprints.of(other) === fingerprints.of(node))) continue;
      repeats.set(name, [...nodes, node]);
      found.set(name, {
        node: combined(combiner, node, [...nodes, node]),
        first: earlier.first,
        naming: nameInside(part.naming, name),
      });
    }
  }
  return found;
}
