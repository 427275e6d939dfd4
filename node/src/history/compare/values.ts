import { modelOf, plainSchema, type Schema, type UnionModel } from "../../api/types.ts";
import { type ChangeKind, type Difference, type Direction, redefine, verdictOn } from "./change.ts";
import { describe, kindOf, nameOf, valueTypeOf } from "./kinds.ts";
import { type LimitChange, limitChanges, type LimitKeyword, phraseOf } from "./limits.ts";
import { type Notes, type Sides, type Spot, stepInto } from "./notes.ts";

/** For each limit, its kind of change and the keywords that may say it. */
const LIMITS: Readonly<Record<LimitKeyword, readonly [ChangeKind, ...fields: string[]]>> = {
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

/** `asText` is for parameters and headers, where 5 and "5" are the same on the wire. */
export function compareValues(before: Schema, after: Schema, spot: Spot, notes: Notes, asText = false): void {
  const { direction } = notes.sides;
  const note = (where: Spot, ...changes: LimitChange[]): void => {
    notes.add(where, ...changes.map((change) => differenceOf(change, direction)));
  };
  const [old, now] = [kindOf(before), kindOf(after)];
  if (old === "any" || now === "any") {
    if (old !== now) note(spot, typeChange(before, after, { narrows: old === "any", widens: now === "any" }));
    return;
  }
  const limits = limitChanges(withNullOfMembers(before), withNullOfMembers(after));
  note(spot, ...limits.filter(({ keyword }) => keyword === "nullable"));

  const isNumeric = [old, now].every((kind) => kind === "integer" || kind === "number");
  if (old !== now && !isNumeric && old !== "union" && now !== "union") {
    const holds = (outer: Schema, inner: Schema): boolean => asText && holdsAsText(outer, inner);
    note(spot, typeChange(before, after, { narrows: !holds(after, before), widens: !holds(before, after) }));
    return;
  }
  const home = homeOf(before, after, notes.sides);
  if (!direction && spot.path !== "" && (nameOf(before) ?? nameOf(after)) !== undefined) {
    const [from, to] = [before, after].map((schema) => nameOf(schema) ?? describe(schema));
    if (from !== to) note(spot, { keyword: "type", phrase: phraseOf("type", from, to), narrows: true, widens: true });
    if (from !== to || home) return;
  }
  const own = home ?? spot;
  note(own, ...limits.filter(({ keyword }) => keyword !== "nullable"));

  const [a, b] = [valueTypeOf(before), valueTypeOf(after)];
  if (a.kind === "model" || b.kind === "model") notes.links.push({ spot: own, before, after });
  else if (a.kind === "list" && b.kind === "list") {
    compareValues(a.items, b.items, stepInto(own, "[]", a.items, b.items), notes, asText);
  } else if (a.kind === "map" || b.kind === "map") {
    const [from, to] = [mapValuesOf(before), mapValuesOf(after)];
    compareValues(from, to, stepInto(own, ".*", from, to), notes, asText);
  }
}

const mapValuesOf = ({ type, place }: Schema): Schema =>
  type.kind === "map" ? type.values : plainSchema({ kind: "any" }, place);

/** A change to a component is told once, at the component, and not at each of its uses. */
function homeOf(before: Schema, after: Schema, sides: Sides): Spot | undefined {
  const root = nameOf(after);
  if (root === undefined || root !== nameOf(before)) return undefined;
  const definitionOf = (schema: Schema, side: "before" | "after"): Pick<Schema, "place"> | undefined => {
    const component = sides[side].components.get(root);
    const addsLimits = component && limitChanges(component, schema).some(({ keyword }) => keyword !== "nullable");
    return modelOf(schema) ?? (addsLimits ? undefined : component);
  };
  const [old, now] = [definitionOf(before, "before"), definitionOf(after, "after")];
  return old && now && { noun: "schema", root, path: "", place: now.place, was: old.place };
}

/** The schemas that a value may have, through any depth of choices. */
export function alternativesOf(schema: Schema, met = new Set<UnionModel>()): Schema[] {
  const model = modelOf(schema);
  if (model?.kind !== "union") return [schema];
  return met.has(model) ? [] : model.members.flatMap((member) => alternativesOf(member, met.add(model)));
}

function withNullOfMembers(schema: Schema): Schema {
  if (schema.nullable || kindOf(schema) !== "union") return schema;
  return { ...schema, nullable: alternativesOf(schema).some(({ nullable }) => nullable) };
}

/** Any scalar is also a text, and a single value is also a list of one. */
function holdsAsText(outer: Schema, inner: Schema): boolean {
  if (!["string", "integer", "number", "boolean"].includes(kindOf(inner))) return false;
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
  const breaks = verdictOn(change, direction);
  if (value !== undefined) {
    const remedy = { marker: "values", bound: widens ? "from" : "to", value } as const;
    return { kind: widens ? "enum-value-added" : "enum-value-removed", phrase, value, breaks, remedy };
  }
  const [kind, ...fields] = LIMITS[keyword];
  return { kind, phrase, value: now, breaks, remedy: redefine(...fields) };
}
