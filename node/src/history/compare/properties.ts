import { movesBetween } from "../../api/moves.ts";
import { objectOf } from "../../api/successors.ts";
import {
  additionalOf,
  allPropertiesOf,
  lineageOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "../../api/types.ts";
import type { ElementPath, Findings } from "./findings.ts";
import { compareFreeKeys } from "./free-keys.ts";
import { compareNamedValues, type NamedValue } from "./named-values.ts";
import { type Pair, pairPropertyLists } from "./pairs.ts";

/** Compares the properties of two objects, either of which may be a map or a free-form object. */
export function compareProperties(before: Schema, after: Schema, at: ElementPath, findings: Findings): void {
  const { identity, direction } = findings.context;
  const [old, now] = [objectOf(before), objectOf(after)];
  const moves = old && now && identity === "written" ? movesBetween(old, now) : [];
  const hasMoved = (property: Property | undefined, end: "from" | "to"): boolean =>
    moves.some((move) => move[end].length === 1 && move[end][0] === property);
  const older = propertiesOf(before, false);
  // A request's free keys that may now hold anything are still there.
  const newer = propertiesOf(after, direction === "request" && older.at(-1)?.name === "*");
  const remaining = pairPropertyLists(older, newer, identity).filter((pair) =>
    pair.before ? !hasMoved(pair.before, "from") : !hasMoved(pair.after, "to"),
  );
  const pairs = [
    ...remaining.map((pair) => ({ from: pair.before ? [pair.before] : [], to: pair.after ? [pair.after] : [] })),
    ...moves,
  ].map(({ from, to }) => ({ before: namedValueOf(old, from, at), after: namedValueOf(now, to, at) }));

  const ancestorOf = (pair: Pair<NamedValue>): ObjectModel | undefined =>
    now?.parent && lineageOf(now.parent).find(({ name }) => name === pair.before?.at.root);
  for (const ancestor of new Set(pairs.map(ancestorOf))) {
    const declaredThere = pairs.filter((pair) => ancestorOf(pair) === ancestor);
    compareNamedValues(declaredThere, (ancestor ?? at).place, findings);
  }
  for (const pair of pairs) if (!pair.before && pair.after) compareFreeKeys(before, pair.after, findings);
}

/**
 * `path` leads from the object to a property: it is longer than one where `becomes` moves it to or from a nested
 * object.
 */
export function namedValueOf(
  model: ObjectModel | undefined,
  path: readonly Property[],
  at: Pick<ElementPath, "root">,
): NamedValue | undefined {
  const [first, property] = [path[0], path.at(-1)];
  if (!first || !property) return undefined;
  const { name, required, schema, becomes, before } = property;
  // An inherited property is named after the parent, so that its change is not repeated for each subtype.
  const owner = model && lineageOf(model).find((each) => [...each.properties, ...each.refinements].includes(first));
  const names = path.map((each) => each.name);
  return {
    role: "property",
    name,
    wireName: name,
    location: names.slice(0, -1).join("."),
    required,
    deprecated: schema.deprecated,
    schema,
    asText: false,
    becomes,
    before,
    at: {
      noun: "property",
      root: owner && owner !== model ? owner.name : at.root,
      path: `.${names.join(".")}`,
      place: schema.place,
    },
  };
}

/** The declared properties, and `additionalProperties` as one optional property named `*`. */
function propertiesOf(schema: Schema, evenIfUntyped: boolean): readonly Property[] {
  const model = objectOf(schema);
  const others = model ? additionalOf(model) : schema.type.kind === "map" ? schema.type.values : undefined;
  const named = model ? allPropertiesOf(model) : [];
  if (!others || (others.type.kind === "any" && !evenIfUntyped)) return named;
  return [...named, { name: "*", writtenName: "*", required: false, schema: others }];
}
