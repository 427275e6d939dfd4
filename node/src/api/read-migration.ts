import { child, entriesOf, itemsOf, type Node, textOf } from "../contract/node.ts";
import { identityOf } from "../versions/label.ts";
import { type ElementKeys, mergeElementKeys, PARAMETER_LOCATIONS } from "../versions/migration-keys.ts";
import type { Snapshot } from "../versions/snapshot.ts";
import type { Operation } from "./api.ts";
import type { Becomes, ParameterTarget, StandIn } from "./migration.ts";
import type { Property } from "./types.ts";

interface Keyed<Successor, Value> {
  readonly becomes?: Becomes<Successor> | undefined;
  readonly before?: StandIn<Value> | undefined;
}

/** Finds `becomes` and `before` for the nodes of one snapshot. */
export class KeyLookup {
  readonly #ofCopies = new Map<Node, ElementKeys>();

  constructor(private readonly snapshot: Snapshot) {}

  /** The node's own. Those of a schema that it refers to speak of that schema, and not of this use of it. */
  own(node: Node): ElementKeys | undefined {
    return this.snapshot.migrationKeys.byElement.get(node) ?? this.#ofCopies.get(node);
  }

  /** The node's own and those of what it refers to, such as a shared parameter. */
  withTarget(node: Node | undefined): ElementKeys | undefined {
    if (!node || this.snapshot.migrationKeys.byElement.size === 0) return undefined;
    const reference = child(node, "$ref");
    const target = reference?.kind === "text" ? this.snapshot.follow(reference)?.node : undefined;
    return mergeElementKeys([this.own(node), this.withTarget(target)]);
  }

  /** Gives keys to a node that was put together while reading, such as a Swagger 2.0 response in OpenAPI 3's shape. */
  attach<Copy extends Node>(copy: Copy, keys: ElementKeys | undefined): Copy {
    if (keys) this.#ofCopies.set(copy, keys);
    return copy;
  }
}

export function standInOf<Value>(node: Node | undefined, read: (node: Node) => Value): StandIn<Value> | undefined {
  return node && { value: node.kind === "null" ? undefined : read(node), place: node };
}

export function propertyKeys({ becomes, before }: ElementKeys): Pick<Property, "becomes" | "before"> {
  const successor = becomes && becomes.steps.length > 0 ? becomes.steps : undefined;
  return {
    becomes: becomes && { successor, staysInSchema: becomes.staysInSchema, place: becomes.node },
    before: standInOf(before, (value) => value),
  };
}

/** A successor without a location has the element's own. That of a form's field is the body. */
export function parameterKeys(keys: ElementKeys, ownLocation: string): Keyed<ParameterTarget, Node> {
  const { becomes, before } = propertyKeys(keys);
  const location = PARAMETER_LOCATIONS.find((each) => each === (keys.becomes?.location ?? ownLocation));
  const path = becomes?.successor;
  const successor = path && (location ? { location, name: path.join(".") } : { location: "body" as const, path });
  return { becomes: becomes && { successor, place: becomes.place }, before };
}

/** For an element whose keys each take one name. `spell` writes a name as the model does, such as `4XX` for `4xx`. */
export function nameKeys(keys: ElementKeys | undefined, spell: (name: Node) => string = asText): Keyed<string, string> {
  if (!keys) return {};
  const becomes = standInOf(keys.becomes?.node, spell);
  return {
    becomes: becomes && { successor: becomes.value, place: becomes.place },
    before: standInOf(keys.before, spell),
  };
}

/** An operation's `before` is a method, or lists differences by version. */
export function operationKeys(keys: ElementKeys | undefined): Pick<Operation, "becomes" | "before" | "settled"> {
  const { becomes } = nameKeys(keys);
  const node = keys?.before;
  if (node?.kind !== "map") return { becomes, before: standInOf(node, (name) => asText(name).toUpperCase()) };
  const lists = [...entriesOf(node)].map(
    ([version, names]) => [identityOf(version), itemsOf(names).map(asText)] as const,
  );
  return { becomes, settled: { byVersion: new Map(lists), place: node } };
}

/** For an element on which only `becomes: null` has a meaning. */
export function acceptedLoss(keys: ElementKeys | undefined): Becomes<never> | undefined {
  return keys?.becomes?.steps.length === 0 ? { successor: undefined, place: keys.becomes.node } : undefined;
}

export function asText(node: Node): string {
  return textOf(node) ?? "";
}
