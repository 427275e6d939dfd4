import {
  discriminatorOf,
  additionalOf,
  allPropertiesOf,
  type Discriminator,
  lineageOf,
  type Model,
  modelOf,
  type ObjectModel,
  objectsOf,
  plainSchema,
  type Property,
  type Schema,
} from "../../api/types.ts";
import {
  ADDED,
  deprecationChanges,
  type Difference,
  type Direction,
  redefine,
  REMOVED,
  breakReason,
} from "./change.ts";
import { compareNamedValues, type NamedValue } from "./named-values.ts";
import { describe, kindOf, componentNameOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import { type Findings, type ElementPath, childPath } from "./findings.ts";
import { type Pair, pairAlternatives, pairPropertyLists, pairSubtypes, schemaOf } from "./pairs.ts";
import { compareRequiredChoices } from "./required-choices.ts";
import { alternativesOf, compareValues } from "./values.ts";

/**
 * Compares two objects or unions, without nested models. One side may be a map, a free-form object or a single member.
 */
export function compareModels(before: Schema, after: Schema, findings: Findings): void {
  const [old, now] = [modelOf(before), modelOf(after)];
  const root = now && !now.inline ? now.name : undefined;
  const noun = root === undefined ? undefined : "schema";
  const at: ElementPath = { noun, root, path: "", place: (now ?? after).place, was: (old ?? before).place };
  if (root !== undefined) findings.add(at, ...deprecationChanges(old?.deprecated ?? false, now?.deprecated ?? false));

  if (kindOf(before) === "union" || kindOf(after) === "union") {
    const pairs = pairAlternatives(alternativesOf(before), alternativesOf(after), findings.context.identity);
    compareMembers(pairs, "member", at, findings);
    compareDiscriminators(old, now, pairs, at, findings);
    return;
  }
  compareProperties(before, after, at, findings);
  compareValues(asMap(before), asMap(after), at, findings);
  const [a, b] = [objectOf(before), objectOf(after)];
  if (!a || !b) return;
  findings.add(at, ...compareRequiredChoices(a, b, findings.context));
  const subtypes = pairSubtypes(a, b, findings.context.identity).map((pair) => ({
    before: pair.before && schemaOf(pair.before),
    after: pair.after && schemaOf(pair.after),
  }));
  compareMembers(subtypes, "subtype", at, findings);
  // A subtype's discriminator is its parent's, and is compared there.
  if (a.children.length + b.children.length > 0) compareDiscriminators(a, b, subtypes, at, findings);
}

function objectOf(schema: Schema): ObjectModel | undefined {
  const model = modelOf(schema);
  return model?.kind === "object" ? model : undefined;
}

/** An object reduced to its `minProperties` and `maxProperties`, so that the rules for maps compare those. */
function asMap(schema: Schema): Schema {
  const { minSize, maxSize } = schema.type.kind === "map" ? schema.type : (objectOf(schema) ?? {});
  const values = plainSchema({ kind: "any" }, schema.place);
  return plainSchema({ kind: "map", values, minSize, maxSize }, schema.place);
}

function compareProperties(before: Schema, after: Schema, at: ElementPath, findings: Findings): void {
  const namedValueOf = (holder: Schema, property: Property | undefined): NamedValue | undefined => {
    if (!property) return undefined;
    const { name, required, schema } = property;
    const model = objectOf(holder);
    // An inherited property is named after the parent, so that its change is not repeated for each subtype.
    const owner =
      model && lineageOf(model).find((each) => [...each.properties, ...each.refinements].includes(property));
    const root = owner && owner !== model ? owner.name : at.root;
    const own = { noun: "property", root, path: `.${name}`, place: schema.place };
    const { deprecated } = schema;
    return { role: "property", name, wireName: name, required, deprecated, schema, asText: false, at: own };
  };
  const pairs = pairPropertyLists(propertiesOf(before), propertiesOf(after), findings.context.identity);
  const fields = pairs.map((pair) => ({
    before: namedValueOf(before, pair.before),
    after: namedValueOf(after, pair.after),
  }));
  const parents = objectOf(after)?.parent;
  const holderOf = ({ before: gone }: Pair<NamedValue>): ObjectModel | undefined =>
    parents && lineageOf(parents).find(({ name }) => name === gone?.at.root);
  for (const holder of new Set(fields.map(holderOf))) {
    const held = fields.filter((pair) => holderOf(pair) === holder);
    compareNamedValues(held, (holder ?? at).place, findings);
  }
}

/** The declared properties, and `additionalProperties` as one optional property named `*`. */
function propertiesOf(schema: Schema): Property[] {
  const model = objectOf(schema);
  const others = model ? additionalOf(model) : schema.type.kind === "map" ? schema.type.values : undefined;
  const named = model ? allPropertiesOf(model) : [];
  if (!others || others.type.kind === "any") return named;
  return [...named, { name: "*", writtenName: "*", required: false, schema: others }];
}

function compareMembers(
  pairs: readonly Pair<Schema>[],
  word: "member" | "subtype",
  at: ElementPath,
  findings: Findings,
): void {
  const { direction } = findings.context;
  pairs.forEach(({ before, after }, index) => {
    const member = after ?? before;
    if (!member) return;
    const value = componentNameOf(member) ?? describe(member);
    if (before && after) {
      // `nullable` has been compared for the union as a whole.
      const [a, b] = [before, after].map((schema) => ({ ...schema, nullable: false }));
      if (a && b) compareValues(a, b, childPath(at, `<${index + 1}>`, before, after), findings);
      return;
    }
    const { phrase, remedy } = after ? ADDED : REMOVED;
    findings.add(after ? { ...at, place: after.place } : at, {
      kind: after ? "member-added" : "member-removed",
      phrase: `${word} ${value} ${phrase}`,
      value,
      breaks: breakReason({ narrows: !after, widens: !before }, direction),
      remedy,
    });
  });
}

function discriminatorIn(model: Model | undefined): Discriminator | undefined {
  return model?.kind === "object" ? discriminatorOf(model) : model?.kind === "union" ? model.discriminator : undefined;
}

function compareDiscriminators(
  before: Model | undefined,
  after: Model | undefined,
  members: readonly Pair<Schema>[],
  at: ElementPath,
  findings: Findings,
): void {
  const { direction } = findings.context;
  const [old, now] = [discriminatorIn(before), discriminatorIn(after)];
  if (old?.property !== now?.property) {
    // Adding or removing a discriminator is harmless if its property was required in every member anyway.
    const carries = (model: Model | undefined, name: string): boolean =>
      objectsOf(model).every((each) => allPropertiesOf(each).some((it) => it.name === name && it.required));
    const narrows = now !== undefined && (old !== undefined || !carries(before, now.property));
    const widens = old !== undefined && (now !== undefined || !carries(after, old.property));
    findings.add(at, {
      kind: "discriminator-changed",
      phrase: phraseOf("discriminator", old?.property, now?.property),
      value: now?.property,
      breaks: breakReason({ narrows, widens }, direction),
      remedy: redefine("discriminator"),
    });
  }
  if (!old || !now) return;
  for (const pair of members) {
    if (!pair.before || !pair.after) continue;
    const [from, to] = [valuesFor(pair.before, old), valuesFor(pair.after, now)];
    findings.add(
      at,
      ...mappingChanges(from, to, "removed", direction),
      ...mappingChanges(to, from, "added", direction),
    );
  }
}

function valuesFor(member: Schema, { cases }: Discriminator): string[] {
  return [...cases].flatMap(([value, model]) => (model === modelOf(member) ? value : []));
}

function mappingChanges(
  own: string[],
  other: string[],
  action: "added" | "removed",
  direction?: Direction,
): Difference[] {
  return own
    .filter((value) => !other.includes(value))
    .map((value) => ({
      kind: `discriminator-value-${action}`,
      phrase: `discriminator value ${JSON.stringify(value)} was ${action}`,
      value,
      breaks: breakReason({ narrows: action === "removed", widens: action === "added" }, direction),
      remedy: redefine("discriminator"),
    }));
}
