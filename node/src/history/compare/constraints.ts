/**
 * Compares the keywords that a schema's type does not show. Each narrows unless the other version implies it:
 *
 *     before: { dependentRequired: { card: [cvc] } }
 *     after:  { dependentRequired: { card: [cvc, expiry] } }      narrows, and does not widen
 */
import type { Api } from "../../api/api.ts";
import { objectOf } from "../../api/successors.ts";
import {
  additionalOf,
  allPropertiesOf,
  type Constraint,
  type ObjectModel,
  plainSchema,
  type Schema,
} from "../../api/types.ts";
import { listAt, mapAt, mapOfFields, scalarAt } from "../../contract/made-nodes.ts";
import { child, entriesOf, type Node, textAt } from "../../contract/node.ts";
import { breakReason, type Difference, type Direction, redefine } from "./change.ts";
import type { Collected, ElementPath, Findings } from "./findings.ts";
import { kindOf, valueTypeOf } from "./kinds.ts";
import { schemaOf } from "./pairs.ts";
import { Subschemas } from "./subschema.ts";

interface ConstraintChange {
  readonly difference: Difference;
  /** Whether the type shows part of the keyword, so that the comparison of the types may report the same edit. */
  readonly overlapsType: boolean;
}

const FORBIDS_EXTRA_KEYS = /^(additional|unevaluated)Properties$/;
const SIZES = /^m(in|ax)Properties$/;
const PARTLY_SHOWN = /^(oneOf|anyOf|prefixItems|items|patternProperties|properties|required)$/;

const keywordsOf = ({ constraints }: Schema): readonly Constraint[] => constraints?.keywords ?? [];

export function constraintOf(schema: Schema, keyword: string): Node | undefined {
  return keywordsOf(schema).find((each) => each.keyword === keyword)?.schema;
}

/** Whether the object forbids the keys that it does not declare. */
export const isClosed = (schema: Schema): boolean =>
  keywordsOf(schema).some(({ keyword }) => FORBIDS_EXTRA_KEYS.test(keyword));

/** An object reduced to its `minProperties` and `maxProperties`, so that the rules for maps compare those. */
export function asMap(schema: Schema): Schema {
  const written = (keyword: string): number | undefined => {
    const size = textAt(constraintOf(schema, keyword), keyword);
    return size === undefined ? undefined : Number(size);
  };
  const { minSize = written("minProperties") || undefined, maxSize = written("maxProperties") } =
    schema.type.kind === "map" ? schema.type : (objectOf(schema) ?? {});
  const values = plainSchema({ kind: "any" }, schema.place);
  return plainSchema({ kind: "map", values, minSize, maxSize }, schema.place);
}

/** A subtype with its own constraints. Those that it inherits are compared at its parent. */
export function subtypeSchemaOf(model: ObjectModel, { components }: Api): Schema {
  const [own = [], inherited = []] = [model, model.parent].map(
    (each) => each && components.get(each.name)?.constraints?.keywords,
  );
  return { ...schemaOf(model), constraints: { keywords: own.slice(inherited.length), choice: undefined } };
}

/** `ofTypes` is what the comparison of the two types has found. */
export function compareConstraints(
  before: Schema,
  after: Schema,
  at: ElementPath,
  findings: Findings,
  ofTypes: Collected,
): void {
  for (const { difference, overlapsType } of constraintChanges(before, after, findings.context.direction)) {
    if (overlapsType) findings.addUnlessReported(ofTypes, at, difference);
    else findings.add(at, difference);
  }
}

function constraintChanges(before: Schema, after: Schema, direction: Direction | undefined): ConstraintChange[] {
  // Where a schema becomes a member of a union, its constraints are compared with those of that member.
  const isMember = (schema: Schema, other: Schema): boolean => kindOf(other) === "union" && kindOf(schema) !== "union";
  const old = isMember(before, after) ? [] : keywordsOf(before);
  const now = isMember(after, before) ? [] : keywordsOf(after);
  const narrowing = notImplied(now, before, old, true);
  const widening = notImplied(old, after, now, false);
  const changes = [...new Set([...narrowing, ...widening])].map((keyword): ConstraintChange => {
    const [was, is] = [old, now].map((all) => all.some((each) => each.keyword === keyword));
    const name = FORBIDS_EXTRA_KEYS.test(keyword) ? `${keyword}: false` : keyword;
    const effect = { narrows: narrowing.has(keyword), widens: widening.has(keyword) };
    return {
      difference: differenceOf(
        keyword,
        `${name} ${was ? (is ? "changed" : "was removed") : "was added"}`,
        effect,
        direction,
      ),
      overlapsType: PARTLY_SHOWN.test(keyword),
    };
  });
  const choice = choiceChange(before, after, direction);
  return choice ? [...changes, { difference: choice, overlapsType: true }] : changes;
}

function differenceOf(
  keyword: string,
  phrase: string,
  effect: { readonly narrows: boolean; readonly widens: boolean },
  direction: Direction | undefined,
): Difference {
  const remedy = keyword === "if" ? redefine("if", "then", "else") : redefine(keyword);
  return { kind: "constraint-changed", phrase, value: keyword, breaks: breakReason(effect, direction), remedy };
}

/** The keywords among `wanted` that some value of `schema` may violate. */
function notImplied(
  wanted: readonly Constraint[],
  schema: Schema,
  given: readonly Constraint[],
  isWantedNewer: boolean,
): Set<string> {
  // What is too far away to be inlined is known only by its digest, so any change to it counts.
  const differsFarAway = ({ keyword, distant }: Constraint): boolean =>
    given.some(
      (it) =>
        it.keyword === keyword && [...distant].some(([name, digest]) => (it.distant.get(name) ?? digest) !== digest),
    );
  const unproven = wanted.filter(differsFarAway).map(({ keyword }) => keyword);
  const compared = wanted.filter(
    ({ keyword, digest }) => !SIZES.test(keyword) && !given.some((it) => it.digest === digest),
  );
  if (compared.length === 0) return new Set(unproven);
  const members = [factsOf(schema), ...given.map((each) => each.schema)];
  const known = mapOfFields(schema.place, [["allOf", listAt(schema.place, members)]]);
  const subschemas = new Subschemas(isWantedNewer);
  const isImplied = ({ keyword, schema: constraint }: Constraint): boolean =>
    FORBIDS_EXTRA_KEYS.test(keyword)
      ? given.some((each) => FORBIDS_EXTRA_KEYS.test(each.keyword))
      : subschemas.allows(withoutInapplicableDependencies(constraint, schema), known);
  return new Set([...compared.filter((each) => !isImplied(each)).map(({ keyword }) => keyword), ...unproven]);
}

/** What a type says in the keywords of JSON Schema, as far as constraints often repeat it. */
function factsOf(schema: Schema): Node {
  const { place } = schema;
  const list = (texts: readonly string[]): Node =>
    listAt(
      place,
      texts.map((text) => scalarAt(place, text)),
    );
  const [kind, type, model] = [kindOf(schema), valueTypeOf(schema), objectOf(schema)];
  const properties = model ? allPropertiesOf(model) : [];
  const isTuple = (constraintOf(schema, "prefixItems") ?? constraintOf(schema, "items")) !== undefined;
  const name = kind === "list" ? "array" : kind === "binary" ? "string" : kind;
  return mapOfFields(place, [
    ["type", kind === "any" || kind === "union" ? undefined : list([name])],
    ["required", list(properties.flatMap((each) => (each.required ? each.name : [])))],
    ["properties", model && mapAt(place, new Map(properties.map((each) => [each.name, mapAt(place, new Map())])))],
    ["items", type.kind === "list" && !isTuple && kindOf(type.items) !== "list" ? factsOf(type.items) : undefined],
  ]);
}

/** A dependency on a property that the other version does not have never applies to that version's values. */
function withoutInapplicableDependencies(constraint: Node, other: Schema): Node {
  const [dependencies, model] = [child(constraint, "dependentSchemas"), objectOf(other)];
  if (!dependencies || !model || additionalOf(model)) return constraint;
  const declared = new Set(allPropertiesOf(model).map(({ name }) => name));
  const active = [...entriesOf(dependencies)].filter(([name]) => declared.has(name));
  return mapOfFields(constraint, [["dependentSchemas", mapAt(dependencies, new Map(active))]]);
}

/** A `oneOf` that became an `anyOf`, or the reverse. They differ in the values that match several members. */
function choiceChange(before: Schema, after: Schema, direction: Direction | undefined): Difference | undefined {
  const [old, now] = [before.constraints?.choice, after.constraints?.choice];
  if (!old || !now || old.keyword === now.keyword) return undefined;
  const effect = {
    narrows: now.keyword === "oneOf" && !now.areDisjoint,
    widens: old.keyword === "oneOf" && !now.areDisjoint,
  };
  const difference = differenceOf(now.keyword, `${old.keyword} became ${now.keyword}`, effect, direction);
  return { ...difference, remedy: redefine("oneOf", "anyOf") };
}

/**
 * An `anyOf` of objects is read as one object with all their properties, and a `oneOf` of them as a union. Those two
 * types have nothing in common, so this looks at the members as written, and gives the change if it breaks nothing.
 */
export function harmlessChoiceChange(
  before: Schema,
  after: Schema,
  direction: Direction | undefined,
): Difference | undefined {
  if ((kindOf(before) === "union") === (kindOf(after) === "union")) return undefined;
  const [old, now] = [before.constraints?.choice, after.constraints?.choice];
  if (!old || old.siblings !== now?.siblings) return undefined;
  const keepsAll = old.members.every((member) => now.members.includes(member));
  const addsNone = now.members.every((member) => old.members.includes(member));
  if (!(direction === "request" ? keepsAll : direction === "response" ? addsNone : keepsAll && addsNone))
    return undefined;
  const change =
    choiceChange(before, after, direction) ??
    differenceOf(now.keyword, `${now.keyword} changed`, { narrows: !keepsAll, widens: !addsNone }, direction);
  return change.breaks === undefined ? change : undefined;
}
