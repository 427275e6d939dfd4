import { allPropertiesOf, type ObjectModel, type RequiredChoice } from "../../api/types.ts";
import { type Difference, redefine, breakReason } from "./change.ts";
import { phraseOf } from "./limits.ts";
import type { ComparisonContext } from "./findings.ts";
import { pairProperties } from "./pairs.ts";

/** Compares rules such as "a phone or an email", which contracts write as a `oneOf` or `anyOf` of `required` lists. */
export function compareRequiredChoices(
  before: ObjectModel,
  after: ObjectModel,
  context: ComparisonContext,
): Difference[] {
  if (before.requiredChoices.length + after.requiredChoices.length === 0) return [];
  const names = new Map(pairProperties(before, after, context.identity).map((it) => [it.before?.name, it.after?.name]));
  const old = requirementsOf(before, (name) => names.get(name) ?? name);
  const now = requirementsOf(after, (name) => name);
  const [from, to] = [describe(old.choices), describe(now.choices)];
  if (from === to) return [];
  return [
    {
      kind: "required-choice-changed",
      phrase: phraseOf("the demand for", from, to),
      value: to,
      breaks: breakReason({ narrows: !implies(old, now), widens: !implies(now, old) }, context.direction),
      remedy: redefine("oneOf", "anyOf"),
    },
  ];
}

interface Requirements {
  readonly required: readonly string[];
  readonly choices: readonly RequiredChoice[];
}

function requirementsOf(model: ObjectModel, rename: (name: string) => string): Requirements {
  return {
    required: allPropertiesOf(model).flatMap(({ name, required }) => (required ? rename(name) : [])),
    choices: model.requiredChoices.map((it) => ({ ...it, groups: it.groups.map((group) => group.map(rename)) })),
  };
}

/** Whether every object that satisfies `met` also satisfies the choices of `asked`. */
function implies(met: Requirements, asked: Requirements): boolean {
  const isWithin = (group: readonly string[], names: readonly string[]): boolean =>
    group.every((it) => names.includes(it));
  const guarantees = (given: RequiredChoice, { groups, exclusive }: RequiredChoice): boolean =>
    given.groups.every((held) => groups.some((group) => isWithin(group, [...held, ...met.required]))) &&
    (!exclusive || given.exclusive);
  const known = [...met.choices, { groups: [[]], exclusive: false }];
  return asked.choices.every((choice) => known.some((given) => guarantees(given, choice)));
}

function describe(choices: readonly RequiredChoice[]): string | undefined {
  const each = choices.map(({ groups, exclusive }) => {
    const listed = groups.map((group) => group.toSorted().join(" + ")).sort();
    return `${exclusive ? "exactly" : "at least"} one of (${listed.join(", ")})`;
  });
  return each.sort().join(" and ") || undefined;
}
