import { modelOf, plainSchema, type Schema, type UnionModel } from "../../api/types.ts";
import { type Difference, type Direction, redefine, breakReason } from "./change.ts";
import type { ApiChangeKind } from "./change-kinds.ts";
import { asMap, compareConstraints, harmlessChoiceChange } from "./constraints.ts";
import { withoutImpliedLimits } from "./implied-limits.ts";
import { describe, kindOf, componentNameOf, valueTypeOf } from "./kinds.ts";
import { type LimitChange, limitChanges, type LimitKeyword, phraseOf } from "./limits.ts";
import { withEnumKeys } from "./migration-keys.ts";
import { type Findings, type ComparisonContext, type ElementPath, childPath } from "./findings.ts";

/** For each limit: its kind of change, and the keywords that a `definitions` entry may need in order to change it. */
const LIMITS: Readonly<Record<LimitKeyword, readonly [ApiChangeKind, ...fields: string[]]>> = {
  nullable: ["nullable-changed", "nullable", "x-nullable", "type", "oneOf", "anyOf"],
  type: ["type-changed", "type", "format", "$ref", "items", "properties"],
  format: ["format-changed", "format", "contentEncoding"],
  enum: ["enum-changed", "enum", "const"],
  minimum: ["minimum-changed", "minimum", "exclusiveMinimum"],
  maximum: ["maximum-changed", "maximum", "exclusiveMaximum"],
  multipleOf: ["multiple-of-changed", "multipleOf"],
  minLength: ["min-length-changed", "minLength"],
  maxLength: ["max-length-changed", "maxLength"],
  pattern: ["pattern-changed", "pattern"],
  minItems: ["min-items-changed", "minItems"],
  maxItems: ["max-items-changed", "maxItems"],
  uniqueItems: ["unique-items-changed", "uniqueItems"],
  minProperties: ["min-properties-changed", "minProperties"],
  maxProperties: ["max-properties-changed", "maxProperties"],
};

const SCALARS: ReadonlySet<string> = new Set(["string", "integer", "number", "boolean"]);

/**
 * Compares two schemas of any kind. `asText` is for parameters and headers, where 5 and "5" are the same on the wire.
 */
export function compareValues(
  before: Schema,
  after: Schema,
  at: ElementPath,
  findings: Findings,
  asText = false,
): void {
  // Versions share the schema of a scalar that no marker changes.
  if (before === after && SCALARS.has(before.type.kind) && !before.constraints) return;
  const { context } = findings;
  const note = (where: ElementPath, ...changes: LimitChange[]): void => {
    const differences = changes.map((change) => differenceOf(change, context.direction));
    findings.add(where, ...differences.map((each) => withEnumKeys(each, before, after, context)));
  };
  const [old, now] = [kindOf(before), kindOf(after)];
  if (old !== now && (old === "any" || now === "any")) {
    note(at, typeChange(before, after, { narrows: old === "any", widens: now === "any" }));
    return;
  }
  const limits = old === "any" ? [] : limitsOf(before, after);
  note(at, ...limits.filter(({ keyword }) => keyword === "nullable"));

  const isNumeric = [old, now].every((kind) => kind === "integer" || kind === "number");
  if (old !== now && !isNumeric && old !== "union" && now !== "union") {
    const holds = (outer: Schema, inner: Schema): boolean => asText && holdsAsText(outer, inner);
    note(at, typeChange(before, after, { narrows: !holds(after, before), widens: !holds(before, after) }));
    return;
  }
  const component = componentPathOf(before, after, context);
  if (!context.direction && at.path !== "" && (componentNameOf(before) ?? componentNameOf(after)) !== undefined) {
    const [from, to] = [before, after].map((schema) => componentNameOf(schema) ?? describe(schema));
    if (from !== to) note(at, { keyword: "type", phrase: phraseOf("type", from, to), narrows: true, widens: true });
    if (from !== to || component) return;
  }
  const own = component ?? at;
  const choiceChange = harmlessChoiceChange(before, after, context.direction);
  if (choiceChange) {
    findings.add(own, choiceChange);
    return;
  }
  const start = findings.mark();
  note(own, ...limits.filter(({ keyword }) => keyword !== "nullable"));
  compareNested(before, after, own, findings, asText);
  if (before.constraints ?? after.constraints) compareConstraints(before, after, own, findings, findings.since(start));
}

function limitsOf(before: Schema, after: Schema): LimitChange[] {
  const changes = limitChanges(withNullOfMembers(before), withNullOfMembers(after));
  // `limitChanges` knows the sizes of maps, and `compareModels` those of objects with properties.
  const kinds = [before.type.kind, after.type.kind];
  if (kinds.includes("object") && kinds.every((kind) => kind === "object" || kind === "map"))
    changes.push(...limitChanges(asMap(before), asMap(after)));
  return withoutImpliedLimits(before, after, changes);
}

/** Compares the items of lists and the values of maps, and queues objects and unions. */
function compareNested(before: Schema, after: Schema, at: ElementPath, findings: Findings, asText: boolean): void {
  const [a, b] = [valueTypeOf(before), valueTypeOf(after)];
  if (a.kind === "model" || b.kind === "model") findings.modelPairs.push({ at, before, after });
  else if (a.kind === "list" && b.kind === "list") {
    compareValues(a.items, b.items, childPath(at, "[]", a.items, b.items), findings, asText);
  } else if (a.kind === "map" || b.kind === "map") {
    const [from, to] = [mapValuesOf(before), mapValuesOf(after)];
    compareValues(from, to, childPath(at, ".*", from, to), findings, asText);
  }
}

const mapValuesOf = ({ type, place }: Schema): Schema =>
  type.kind === "map" ? type.values : plainSchema({ kind: "any" }, place);

/** The component that both schemas refer to, so that a change to it is reported there, and not at each `$ref`. */
function componentPathOf(before: Schema, after: Schema, context: ComparisonContext): ElementPath | undefined {
  const root = componentNameOf(after);
  if (root === undefined || root !== componentNameOf(before)) return undefined;
  const definitionOf = (schema: Schema, side: "before" | "after"): Pick<Schema, "place"> | undefined => {
    const component = context[side].components.get(root);
    const addsLimits = component && limitChanges(component, schema).some(({ keyword }) => keyword !== "nullable");
    return modelOf(schema) ?? (addsLimits ? undefined : component);
  };
  const [old, now] = [definitionOf(before, "before"), definitionOf(after, "after")];
  return old && now && { noun: "schema", root, path: "", place: now.place, was: old.place };
}

/** The members of a union, with nested unions flattened. Any other schema is its own only member. */
export function alternativesOf(schema: Schema, met = new Set<UnionModel>()): Schema[] {
  const model = modelOf(schema);
  if (model?.kind !== "union") return [schema];
  return met.has(model) ? [] : model.members.flatMap((member) => alternativesOf(member, met.add(model)));
}

function withNullOfMembers(schema: Schema): Schema {
  if (schema.nullable || kindOf(schema) !== "union") return schema;
  return { ...schema, nullable: alternativesOf(schema).some(({ nullable }) => nullable) };
}

/** Whether a parameter of type `outer` accepts every `inner`: any scalar is also a string, and a list of one. */
function holdsAsText(outer: Schema, inner: Schema): boolean {
  if (!SCALARS.has(kindOf(inner))) return false;
  const type = valueTypeOf(outer);
  if (type.kind === "list") {
    const same = kindOf(type.items) === kindOf(inner) && limitChanges(inner, type.items).every((c) => !c.narrows);
    return (type.minSize ?? 0) <= 1 && (same || holdsAsText(type.items, inner));
  }
  if (type.kind !== "string") return false;
  return (type.format ?? type.minLength ?? type.maxLength ?? type.pattern ?? type.values) === undefined;
}

function typeChange(before: Schema, after: Schema, effect: Pick<LimitChange, "narrows" | "widens">): LimitChange {
  const now = describe(after);
  return { keyword: "type", phrase: phraseOf("type", describe(before), now), now, ...effect };
}

function differenceOf(change: LimitChange, direction: Direction | undefined): Difference {
  const { keyword, phrase, value, now, widens } = change;
  const breaks = breakReason(change, direction);
  if (value !== undefined) {
    const remedy = { marker: "values", bound: widens ? "from" : "to", value } as const;
    return { kind: widens ? "enum-value-added" : "enum-value-removed", phrase, value, breaks, remedy };
  }
  const [kind, ...fields] = LIMITS[keyword];
  return { kind, phrase, value: now, breaks, remedy: redefine(...fields) };
}
