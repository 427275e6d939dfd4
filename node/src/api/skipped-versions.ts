// Follows `becomes` and `before` through the versions that a bridge skips because they `exclude` something.
//
//     1            2            3
//     a: becomes b b: becomes c c      The step from 1 to 3 finds no `b`. Through version 2, `a` arrives at `c`.
//
// In each function, `skipped` are the versions in between, oldest first. For neighbouring versions there are none.
import type { Node } from "../contract/node.ts";
import type { Place } from "../diagnostics/place.ts";
import { allSchemasOf, schemaOfModel } from "./all-schemas.ts";
import type { Api } from "./api.ts";
import { whyForbidden } from "./forbidden-values.ts";
import type { StandIn } from "./migration.ts";
import { type EndedProperty, endedProperties } from "./moves.ts";
import {
  acceptsLoss,
  counterpartOf,
  enumValueIn,
  fallbackOf,
  objectOf,
  standInFor,
  successorOfModel,
} from "./successors.ts";
import {
  allPropertiesOf,
  type EnumValue,
  enumValuesOf,
  modelOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "./types.ts";

/** As `counterpartOf`. */
export function counterpartAcross(
  value: EnumValue,
  from: Schema,
  to: Schema,
  direction: "up" | "down",
  skipped: readonly Api[],
): StandIn<EnumValue> | undefined {
  const direct = counterpartOf(value, from, to, direction);
  if (skipped.length === 0) return direct;
  const isByFallback = [from, to].some((each) => direct && fallbackOf(each)?.place === direct.place);
  if (direct ? !isByFallback : enumValueIn(to, value.text)) return direct;
  const between = direction === "up" ? schemasBetween(from, skipped) : schemasBetween(to, skipped).reverse();
  let [current, schema] = [value, from];
  let place: Place | undefined;
  for (const next of [...between, to]) {
    const counterpart = counterpartOf(current, schema, next, direction);
    if (counterpart && !counterpart.value) return counterpart;
    const arrived = counterpart?.value ?? enumValueIn(next, current.text);
    if (!arrived) return direct;
    [current, schema, place] = [arrived, next, counterpart?.place ?? place];
  }
  return place ? { value: current, place } : direct;
}

/** As `endedProperties`. */
export function endedAcross(older: ObjectModel, newer: ObjectModel, skipped: readonly Api[]): EndedProperty[] {
  const direct = endedProperties(older, newer);
  if (skipped.length === 0) return direct;
  const chain = chainOf(older, newer, skipped);
  const followed = direct.map((ended): EndedProperty => {
    const to = ended.to || acceptsLoss(ended.property) ? undefined : carried(ended.from, chain);
    if (!to) return ended;
    return "becomes" in to
      ? { ...ended, property: { ...ended.property, becomes: to.becomes } }
      : { ...ended, to: to.path };
  });
  // The properties of an object that turns out to have a successor go with it.
  const isInsideMoved = ({ from }: EndedProperty): boolean =>
    followed.some((other) => other.to && other.from.length < from.length && startsWith(from, other.from));
  return followed.filter((ended) => !isInsideMoved(ended));
}

/** By the name of a newer property, the `before` of a predecessor that only skipped versions have. */
export function standInsAcross(
  older: ObjectModel,
  newer: ObjectModel,
  skipped: readonly Api[],
): Map<string, StandIn<Node>> {
  const standIns = new Map<string, StandIn<Node>>();
  const chain = skipped.length === 0 ? [] : chainOf(older, newer, skipped);
  chain.slice(1, -1).forEach((model, index) => {
    for (const property of allPropertiesOf(model)) {
      const standIn = property.becomes && standInFor(partnerIn(chain[index], property), property);
      const to = standIn && carried([property], chain.slice(index + 1));
      const [successor, ...deeper] = to && "path" in to ? to.path : [];
      if (!standIn || !successor || deeper.length > 0 || standIns.has(successor.name)) continue;
      const fits = standIn.value
        ? !whyForbidden(standIn.value, successor.schema)
        : !successor.required && !successor.before;
      if (fits) standIns.set(successor.name, standIn);
    }
  });
  return standIns;
}

function chainOf(older: ObjectModel, newer: ObjectModel, skipped: readonly Api[]): ObjectModel[] {
  return [older, ...schemasBetween(schemaOfModel(older), skipped).flatMap((each) => objectOf(each) ?? []), newer];
}

/** Where a value arrives, or the `becomes: null` that ends its way. */
type Arrival = { readonly path: readonly Property[] } | { readonly becomes: Property["becomes"] };

function carried(path: readonly Property[], [model, next, ...later]: readonly ObjectModel[]): Arrival | undefined {
  if (!model || !next) return { path };
  const arrival = carriedOneStep(path, model, next);
  return arrival && "path" in arrival ? carried(arrival.path, [next, ...later]) : arrival;
}

function carriedOneStep(path: readonly Property[], older: ObjectModel, newer: ObjectModel): Arrival | undefined {
  const candidates = endedProperties(older, newer).filter(({ from }) => startsWith(path, from));
  const move = candidates.find(({ to }) => to);
  const loss = candidates.find(({ property }) => acceptsLoss(property));
  if (!move && loss) return { becomes: loss.property.becomes };
  const partner = path[0] && partnerIn(newer, path[0]);
  const [length, start] = move?.to ? [move.from.length, move.to] : [1, partner ? [partner] : []];
  const [from, to] = [path[length - 1], start.at(-1)];
  if (!from || !to || length === path.length) return to && { path: start };
  const [inner, innerTarget] = [objectOf(from.schema), objectOf(to.schema)];
  const rest = inner && innerTarget && carriedOneStep(path.slice(length), inner, innerTarget);
  return rest && "path" in rest ? { path: [...start, ...rest.path] } : rest;
}

function partnerIn(model: ObjectModel | undefined, { writtenName }: Property): Property | undefined {
  return model && allPropertiesOf(model).find((each) => each.writtenName === writtenName);
}

export function startsWith(path: readonly Property[], start: readonly Property[]): boolean {
  return start.every(({ name }, index) => path[index]?.name === name);
}

/** An object's or an enum's schema in each skipped version that has it, or its successor. */
function schemasBetween(older: Schema, skipped: readonly Api[]): Schema[] {
  const found: Schema[] = [];
  for (const api of skipped) {
    const latest = found.at(-1) ?? older;
    const model = modelOf(latest);
    const next = model && (successorOfModel(model, api.models) ?? api.models.find(({ name }) => name === model.name));
    const schema = next ? schemaOfModel(next) : inlineEnumsOf(api).get(keyOf(latest.place));
    if (schema) found.push(schema);
  }
  return found;
}

const inlineEnums = new WeakMap<Api, ReadonlyMap<string, Schema>>();

/** An inline enum has no name, but it has the same place in every version. */
function inlineEnumsOf(api: Api): ReadonlyMap<string, Schema> {
  let byPlace = inlineEnums.get(api);
  if (!byPlace) {
    const enums = allSchemasOf(api).filter((schema) => !modelOf(schema) && enumValuesOf(schema));
    inlineEnums.set(api, (byPlace = new Map(enums.map((schema) => [keyOf(schema.place), schema]))));
  }
  return byPlace;
}

function keyOf({ file, offset }: Place): string {
  return `${file.path}:${offset}`;
}
