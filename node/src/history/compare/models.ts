import { objectOf, successorOfModel } from "../../api/successors.ts";
import {
  discriminatorOf,
  allPropertiesOf,
  type Discriminator,
  type Model,
  modelOf,
  objectsOf,
  type Schema,
} from "../../api/types.ts";
import {
  ADDED,
  deprecationChanges,
  type Difference,
  type Direction,
  NO_MARKER,
  redefine,
  REMOVED,
  breakReason,
} from "./change.ts";
import { asMap, subtypeSchemaOf } from "./constraints.ts";
import { describe, kindOf, componentNameOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import { type Findings, type ElementPath, childPath } from "./findings.ts";
import { becomesMarker } from "./migration-keys.ts";
import { type Pair, pairAlternatives, pairSubtypes } from "./pairs.ts";
import { compareProperties } from "./properties.ts";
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
  if (old && now && findings.context.identity === "written" && successorOfModel(old, [now])) {
    const replaced = {
      kind: "schema-replaced",
      phrase: `became ${now.name}`,
      value: now.name,
      remedy: NO_MARKER,
    } as const;
    findings.add({ ...at, root: old.name }, { ...replaced, marker: becomesMarker(old, findings.context) });
  }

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
    before: pair.before && subtypeSchemaOf(pair.before, findings.context.before),
    after: pair.after && subtypeSchemaOf(pair.after, findings.context.after),
  }));
  compareMembers(subtypes, "subtype", at, findings);
  // A subtype's discriminator is its parent's, and is compared there.
  if (a.children.length + b.children.length > 0) compareDiscriminators(a, b, subtypes, at, findings);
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
