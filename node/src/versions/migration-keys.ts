// The keys `becomes`, `before` and `fallback`. They say how a value gets from one version to the next, so they leave
// every snapshot as it is. Their form and place are checked here, and what they name in history/migration-keys/.
import type { Kind, Slot } from "../contract/grammar.ts";
import { entriesOf, itemsOf, type Node, textOf } from "../contract/node.ts";

export const PARAMETER_LOCATIONS = ["path", "query", "querystring", "header", "cookie"] as const;

export type ParameterLocation = (typeof PARAMETER_LOCATIONS)[number];

/** A `becomes`, split into its steps. */
export interface SuccessorKey {
  readonly node: Node;
  /** Set where a parameter's successor starts with a location, as `header.X-Tenant` does. */
  readonly location: ParameterLocation | "body" | undefined;
  /** One name, or a path of properties. Empty for `becomes: null`. */
  readonly steps: readonly string[];
  /** Set on a property whose path starts with another property of its own schema, in any version. */
  readonly staysInSchema?: boolean;
}

/** The keys of an element, or of one value of an enum. */
export interface ElementKeys {
  readonly becomes: SuccessorKey | undefined;
  readonly before: Node | undefined;
}

/** The keys that speak of an element's `enum`. */
export interface EnumKeys {
  readonly fallback: Node | undefined;
  readonly values: ReadonlyMap<string, ElementKeys>;
}

/** What `becomes` can stand on, with an example of what it takes there. */
const BECOMES_SAMPLES: Partial<Record<Kind, string>> = {
  schema: "Customer",
  parameter: "header.X-Tenant",
  requestBody: "null",
  response: '"422"',
  header: "Total-Count",
  mediaType: "application/problem+json",
  operation: "findCustomer",
};

/** Where `before` takes a name. On a property or a parameter it takes any value. */
const BEFORE_SAMPLES: Partial<Record<Kind, string>> = {
  response: '"400"',
  mediaType: "application/json",
  operation: "PATCH",
};

/** Why a key cannot stand on an element in this slot, if it cannot. */
export function whyMisplaced(key: string, { kind, role }: Slot): string | undefined {
  if (key === "becomes" && role === "member") return "it belongs on the schema that this member refers to";
  if (key === "becomes" && !BECOMES_SAMPLES[kind]) {
    return "only a property, a parameter, a request body, a response, a header, a media type, an operation, a named schema or a value in `values` has a successor";
  }
  if (key === "before" && !takesAnyValue({ kind, role }) && !BEFORE_SAMPLES[kind]) {
    return "only a property, a parameter, a response, a media type, an operation or a value in `values` has a stand-in for older versions";
  }
  return undefined;
}

function takesAnyValue({ kind, role }: Pick<Slot, "kind"> & { readonly role: Slot["role"] }): boolean {
  return role === "property" || kind === "parameter";
}

export type ReportMalformed = (node: Node, what: string, shape: string, sample: string) => void;

export function readElementKeys(
  becomes: Node | undefined,
  before: Node | undefined,
  { kind, role }: Slot,
  malformed: ReportMalformed,
): ElementKeys | undefined {
  const beforeSample = BEFORE_SAMPLES[kind];
  return unlessEmpty({
    becomes: becomes && readSuccessor(becomes, role === "property" ? "property" : kind, malformed),
    before:
      kind === "operation"
        ? methodOrDifferences(before, malformed)
        : beforeSample === undefined
          ? before
          : scalarOrNull(before, "before", beforeSample, malformed),
  });
}

/** An operation has no `before: null`, since that would also settle the differences of versions yet to come. */
function methodOrDifferences(node: Node | undefined, malformed: ReportMalformed): Node | undefined {
  const areNames = (list: Node): boolean =>
    list.kind === "list" && itemsOf(list).every((item) => textOf(item) !== undefined);
  if (!node || (node.kind === "map" ? [...entriesOf(node).values()].every(areNames) : node.kind === "text"))
    return node;
  const shape = "a method, or for each version a list of the differences that you have seen to";
  malformed(node, "`before` on an operation", shape, "before: { 2.0: [security] }");
  return undefined;
}

/** The keys in one entry of `values`. */
export function readValueKeys(entry: ReadonlyMap<string, Node>, malformed: ReportMalformed): ElementKeys | undefined {
  const becomes = scalarOrNull(entry.get("becomes"), "becomes", "closed", malformed);
  return unlessEmpty({
    becomes: becomes && oneName(becomes),
    before: scalarOrNull(entry.get("before"), "before", "sent", malformed),
  });
}

export function scalarOrNull(
  node: Node | undefined,
  key: string,
  sample: string,
  malformed: ReportMalformed,
): Node | undefined {
  if (node?.kind !== "map" && node?.kind !== "list") return node;
  malformed(node, `\`${key}\``, "a single value, or null", `${key}: ${sample}`);
  return undefined;
}

function readSuccessor(node: Node, on: Kind | "property", malformed: ReportMalformed): SuccessorKey | undefined {
  if (node.kind === "null") return oneName(node);
  if (on === "requestBody") {
    malformed(node, "`becomes` on a request body", "null", "becomes: null");
    return undefined;
  }
  if (on !== "property" && on !== "parameter") {
    return scalarOrNull(node, "becomes", BECOMES_SAMPLES[on] ?? "", malformed) && oneName(node);
  }
  const steps = node.kind === "list" ? itemsOf(node).map((item) => textOf(item) ?? "") : textOf(node)?.split(".");
  const successor = steps && (on === "property" ? { node, location: undefined, steps } : withLocation(node, steps));
  if (successor && successor.steps.length > 0 && !successor.steps.includes("")) return successor;
  if (on === "property")
    malformed(node, "`becomes`", "a path of properties, a list of its steps, or null", "becomes: address.city");
  else malformed(node, "`becomes`", "a name, a location and a name, or null", "becomes: header.X-Tenant");
  return undefined;
}

/** Only a body has nested names. Elsewhere a dot is part of the parameter's name, as in `query.filter.name`. */
function withLocation(node: Node, steps: readonly string[]): SuccessorKey | undefined {
  const [first, ...rest] = steps;
  const location = ([...PARAMETER_LOCATIONS, "body"] as const).find((each) => each === first && rest.length > 0);
  if (location === "body") return { node, location, steps: rest };
  const name = location ? rest : steps;
  return node.kind === "list" && name.length > 1 ? undefined : { node, location, steps: [name.join(".")] };
}

function oneName(node: Node): SuccessorKey {
  const name = textOf(node);
  return { node, location: undefined, steps: name === undefined ? [] : [name] };
}

function unlessEmpty(keys: ElementKeys): ElementKeys | undefined {
  return (keys.becomes ?? keys.before) ? keys : undefined;
}

/** The keys of an element and then those of what it refers to. Where several have a key, the first counts. */
export function mergeElementKeys(chain: readonly (ElementKeys | undefined)[]): ElementKeys | undefined {
  return unlessEmpty({
    becomes: chain.find((keys) => keys?.becomes)?.becomes,
    before: chain.find((keys) => keys?.before)?.before,
  });
}

/** As `mergeElementKeys`, value by value. */
export function mergeEnumKeys(chain: readonly (EnumKeys | undefined)[]): EnumKeys | undefined {
  const given = chain.filter((keys) => keys !== undefined);
  if (given.length <= 1) return given[0];
  return {
    fallback: given.find(({ fallback }) => fallback)?.fallback,
    values: new Map(given.toReversed().flatMap(({ values }) => [...values])),
  };
}

/** One key as it stands in the contract. */
export interface WrittenKey {
  readonly key: "becomes" | "before" | "fallback";
  readonly node: Node;
}

export function writtenKeysIn(element: ElementKeys | undefined, ofEnum: EnumKeys | undefined): WrittenKey[] {
  const written: WrittenKey[] = ofEnum?.fallback ? [{ key: "fallback", node: ofEnum.fallback }] : [];
  for (const keys of [element, ...(ofEnum?.values.values() ?? [])]) {
    if (keys?.becomes) written.push({ key: "becomes", node: keys.becomes.node });
    if (keys?.before) written.push({ key: "before", node: keys.before });
  }
  return written;
}

/** Finds the keys by the nodes of snapshots, in which no marker is left. One index serves all versions. */
export interface MigrationKeyIndex {
  readonly byElement: ReadonlyMap<Node, ElementKeys>;
  /** By the list under `enum`, which stays the same node in each copy that is made of its schema. */
  readonly byEnum: ReadonlyMap<Node, EnumKeys>;
  /** The keys of every element that some version has. */
  readonly written: ReadonlyMap<Node, WrittenKey>;
}
