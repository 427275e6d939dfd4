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
import { ADDED, deprecationOf, type Difference, type Direction, redefine, REMOVED, verdictOn } from "./change.ts";
import { compareFields, type Field } from "./fields.ts";
import { describe, kindOf, nameOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import { type Notes, type Spot, stepInto } from "./notes.ts";
import { type Pair, pairAlternatives, pairPropertyLists, pairSubtypes, schemaOf } from "./pairs.ts";
import { compareRequiredChoices } from "./required-choices.ts";
import { alternativesOf, compareValues } from "./values.ts";

/** One level of two objects or choices. One of the two may have no model: a map, a free object, a member alone. */
export function compareModels(before: Schema, after: Schema, notes: Notes): void {
  const [old, now] = [modelOf(before), modelOf(after)];
  const root = now && !now.inline ? now.name : undefined;
  const noun = root === undefined ? undefined : "schema";
  const spot: Spot = { noun, root, path: "", place: (now ?? after).place, was: (old ?? before).place };
  if (root !== undefined) notes.add(spot, ...deprecationOf(old?.deprecated ?? false, now?.deprecated ?? false));

  if (kindOf(before) === "union" || kindOf(after) === "union") {
    const pairs = pairAlternatives(alternativesOf(before), alternativesOf(after), notes.sides.identity);
    compareMembers(pairs, "member", spot, notes);
    compareDiscriminators(old, now, pairs, spot, notes);
    return;
  }
  compareProperties(before, after, spot, notes);
  compareValues(asMap(before), asMap(after), spot, notes);
  const [a, b] = [objectOf(before), objectOf(after)];
  if (!a || !b) return;
  notes.add(spot, ...compareRequiredChoices(a, b, notes.sides));
  const subtypes = pairSubtypes(a, b, notes.sides.identity).map((pair) => ({
    before: pair.before && schemaOf(pair.before),
    after: pair.after && schemaOf(pair.after),
  }));
  compareMembers(subtypes, "subtype", spot, notes);
  // A subtype's discriminator is its parent's, and is compared there.
  if (a.children.length + b.children.length > 0) compareDiscriminators(a, b, subtypes, spot, notes);
}

function objectOf(schema: Schema): ObjectModel | undefined {
  const model = modelOf(schema);
  return model?.kind === "object" ? model : undefined;
}

/** An object as nothing but its number of properties. */
function asMap(schema: Schema): Schema {
  const { minSize, maxSize } = schema.type.kind === "map" ? schema.type : (objectOf(schema) ?? {});
  const values = plainSchema({ kind: "any" }, schema.place);
  return plainSchema({ kind: "map", values, minSize, maxSize }, schema.place);
}

function compareProperties(before: Schema, after: Schema, spot: Spot, notes: Notes): void {
  const fieldOf = (holder: Schema, property: Property | undefined): Field | undefined => {
    if (!property) return undefined;
    const { name, required, schema } = property;
    const model = objectOf(holder);
    // An inherited property goes by its parent's name, so that one change is not told for each subtype.
    const owner =
      model && lineageOf(model).find((each) => [...each.properties, ...each.refinements].includes(property));
    const root = owner && owner !== model ? owner.name : spot.root;
    const at = { noun: "property", root, path: `.${name}`, place: schema.place };
    const { deprecated } = schema;
    return { role: "property", name, wireName: name, required, deprecated, schema, asText: false, spot: at };
  };
  const pairs = pairPropertyLists(propertiesOf(before), propertiesOf(after), notes.sides.identity);
  const fields = pairs.map((pair) => ({ before: fieldOf(before, pair.before), after: fieldOf(after, pair.after) }));
  const parents = objectOf(after)?.parent;
  const holderOf = ({ before: gone }: Pair<Field>): ObjectModel | undefined =>
    parents && lineageOf(parents).find(({ name }) => name === gone?.spot.root);
  for (const holder of new Set(fields.map(holderOf))) {
    const held = fields.filter((pair) => holderOf(pair) === holder);
    compareFields(held, (holder ?? spot).place, notes);
  }
}

/** The properties without a name in the contract count as one optional property, `*`. */
function propertiesOf(schema: Schema): Property[] {
  const model = objectOf(schema);
  const others = model ? additionalOf(model) : schema.type.kind === "map" ? schema.type.values : undefined;
  const named = model ? allPropertiesOf(model) : [];
  if (!others || others.type.kind === "any") return named;
  return [...named, { name: "*", writtenName: "*", required: false, schema: others }];
}

function compareMembers(pairs: readonly Pair<Schema>[], word: "member" | "subtype", spot: Spot, notes: Notes): void {
  const { direction } = notes.sides;
  pairs.forEach(({ before, after }, index) => {
    const member = after ?? before;
    if (!member) return;
    const value = nameOf(member) ?? describe(member);
    if (before && after) {
      // Whether the value may be null has been compared for the choice as a whole.
      const [a, b] = [before, after].map((schema) => ({ ...schema, nullable: false }));
      if (a && b) compareValues(a, b, stepInto(spot, `<${index + 1}>`, before, after), notes);
      return;
    }
    const { phrase, remedy } = after ? ADDED : REMOVED;
    notes.add(after ? { ...spot, place: after.place } : spot, {
      kind: after ? "member-added" : "member-removed",
      phrase: `${word} ${value} ${phrase}`,
      value,
      breaks: verdictOn({ narrows: !after, widens: !before }, direction),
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
  spot: Spot,
  notes: Notes,
): void {
  const { direction } = notes.sides;
  const [old, now] = [discriminatorIn(before), discriminatorIn(after)];
  if (old?.property !== now?.property) {
    // A discriminator that comes or goes changes nothing where every value had to carry its property anyway.
    const carries = (model: Model | undefined, name: string): boolean =>
      objectsOf(model).every((each) => allPropertiesOf(each).some((it) => it.name === name && it.required));
    const narrows = now !== undefined && (old !== undefined || !carries(before, now.property));
    const widens = old !== undefined && (now !== undefined || !carries(after, old.property));
    notes.add(spot, {
      kind: "discriminator-changed",
      phrase: phraseOf("discriminator", old?.property, now?.property),
      value: now?.property,
      breaks: verdictOn({ narrows, widens }, direction),
      remedy: redefine("discriminator"),
    });
  }
  if (!old || !now) return;
  for (const pair of members) {
    if (!pair.before || !pair.after) continue;
    const [from, to] = [valuesFor(pair.before, old), valuesFor(pair.after, now)];
    notes.add(spot, ...tagChanges(from, to, "removed", direction), ...tagChanges(to, from, "added", direction));
  }
}

function valuesFor(member: Schema, { cases }: Discriminator): string[] {
  return [...cases].flatMap(([value, model]) => (model === modelOf(member) ? value : []));
}

function tagChanges(own: string[], other: string[], fate: "added" | "removed", direction?: Direction): Difference[] {
  return own
    .filter((value) => !other.includes(value))
    .map((value) => ({
      kind: `discriminator-value-${fate}`,
      phrase: `discriminator value ${JSON.stringify(value)} was ${fate}`,
      value,
      breaks: verdictOn({ narrows: fate === "removed", widens: fate === "added" }, direction),
      remedy: redefine("discriminator"),
    }));
}
