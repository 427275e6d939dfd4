import { entriesOf, isTrue, type Node } from "../../contract/node.ts";
import { textsOf } from "../nodes.ts";
import type { Fingerprints } from "./fingerprint.ts";
import { combined, inside, type Naming, type Part } from "./parts.ts";

/** A property with all that an object's parts say of it, before its schema is read. */
export interface Declaration {
  readonly name: string;
  readonly required: boolean;
  /** Where several parts declare it, a schema that combines them. */
  readonly node: Node;
  readonly first: Node;
  readonly naming: Naming;
}

/** The properties of an object: those written in the schema itself first, as the original has them. */
export function declarationsOf(parts: readonly Part[], optional: readonly Part[], prints: Fingerprints): Declaration[] {
  const required = requiredNames(parts);
  const declarations: Declaration[] = [];
  const declare = (name: string, { node, first, naming }: Found): void => {
    // JSON Schema's draft 3 put `required: true` on the property, and contracts still do.
    declarations.push({ name, required: required.has(name) || isTrue(first, "required"), node, first, naming });
  };
  const self = parts.at(-1);
  const own = entriesOf(self?.node.entries.get("properties"));
  if (self && parts.length === 1 && optional.length === 0) {
    own.forEach((node, name) => {
      declare(name, { node, first: node, naming: inside(self.naming, name) });
    });
    return declarations;
  }
  const [declared, alternatives] = [collect(parts, "allOf", prints), collect(optional, "anyOf", prints)];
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

type Found = Pick<Declaration, "node" | "first" | "naming">;

function collect(parts: readonly Part[], combiner: "allOf" | "anyOf", prints: Fingerprints): Map<string, Found> {
  const found = new Map<string, Found>();
  const repeats = new Map<string, Node[]>();
  for (const part of parts) {
    for (const [name, node] of entriesOf(part.node.entries.get("properties"))) {
      const earlier = found.get(name);
      if (!earlier) {
        found.set(name, { node, first: node, naming: inside(part.naming, name) });
        continue;
      }
      const nodes = repeats.get(name) ?? [earlier.first];
      if (nodes.some((other) => prints.of(other) === prints.of(node))) continue;
      repeats.set(name, [...nodes, node]);
      found.set(name, {
        node: combined(combiner, node, [...nodes, node]),
        first: earlier.first,
        naming: inside(part.naming, name),
      });
    }
  }
  return found;
}
