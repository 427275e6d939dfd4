import { type Content, type Operation, type Parameter, type Response, successOf } from "../../api/api.ts";
import {
  allPropertiesOf,
  descendantsOf,
  enumValuesOf,
  modelOf,
  type ObjectModel,
  plainSchema,
  type Property,
  type Schema,
  type UnionModel,
} from "../../api/types.ts";
import { variablesIn, withoutVariableNames } from "../../contract/paths.ts";
import { kindOf, componentNameOf, valueTypeOf } from "./kinds.ts";

/** One element on both sides of a comparison. A side is missing where the element was added or removed. */
export interface Pair<T> {
  readonly before: T | undefined;
  readonly after: T | undefined;
}

/**
 * What makes two elements the same. Between versions of one contract it is the name as `written`, so that a renamed
 * element pairs. Between two files only what is on the `wire` counts.
 */
export type Identity = "written" | "wire";

/** Elements with equal keys pair. One for which this gives `undefined` is left for the next key. */
type Key<T> = (element: T, side: "before" | "after") => string | undefined;

/**
 * Pairs by the first key, then what is left by the second, and so on. The result has the order of `before`, followed by
 * what was added. With the keys operationId and route:
 *
 *     before: trashDoc DELETE /docs                         trashDoc pairs with trashDoc, by its id
 *     after:  purgeDoc DELETE /docs, trashDoc POST /trash   purgeDoc was added, since its route's partner is taken
 */
export function pairBy<T>(before: readonly T[], after: readonly T[], ...keys: Key<T>[]): Pair<T>[] {
  const partners = new Map<number, T>();
  let unpaired = after;
  for (const key of keys) {
    if (unpaired.length === 0 || partners.size === before.length) break;
    const waiting = new Map<string | undefined, number[]>();
    unpaired.forEach((element, index) => {
      const name = key(element, "after");
      if (name !== undefined && !waiting.get(name)?.push(index)) waiting.set(name, [index]);
    });
    const taken = new Set<number>();
    before.forEach((element, index) => {
      const found = partners.has(index) ? undefined : waiting.get(key(element, "before"))?.shift();
      const partner = found === undefined ? undefined : unpaired[found];
      if (found === undefined || partner === undefined) return;
      partners.set(index, partner);
      taken.add(found);
    });
    unpaired = unpaired.filter((_, index) => !taken.has(index));
  }
  return [
    ...before.map((element, index) => ({ before: element, after: partners.get(index) })),
    ...unpaired.map((element) => ({ before: undefined, after: element })),
  ];
}

/** What a request is routed by. */
export const routeOf = ({ method, path }: Operation): string => `${method} ${withoutVariableNames(path)}`;

/** By route, else by operationId: such a pair is an operation that moved. */
export function pairOperations(before: readonly Operation[], after: readonly Operation[]): Pair<Operation>[] {
  return pairBy(
    before,
    after,
    ({ method, path }) => `${method} ${path}`,
    routeOf,
    ({ id }) => id,
  );
}

/** The paths of two operations. */
export type Paths = Readonly<Record<"before" | "after", string>>;

/**
 * Serves form fields and response headers too. Path variables pair by their position in `paths`, or in the lists if
 * no paths are given. Where the operation moved, their names come first.
 */
export function pairParameters(
  before: readonly Parameter[],
  after: readonly Parameter[],
  identity: Identity = "written",
  paths?: Paths,
): Pair<Parameter>[] {
  const inPath = (list: readonly Parameter[], path: string | undefined): string[] =>
    path === undefined ? list.filter(({ location }) => location === "path").map(({ name }) => name) : variablesIn(path);
  const variables = { before: inPath(before, paths?.before), after: inPath(after, paths?.after) };
  const byPosition: Key<Parameter> = ({ location, name }, side) =>
    location === "path" ? String(variables[side].indexOf(name)) : undefined;
  const by =
    (field: "name" | "writtenName"): Key<Parameter> =>
    ({ location, [field]: name }) =>
      `${location === "part" ? "form" : location} ${location === "header" ? name.toLowerCase() : name}`;
  const byName = identity === "written" ? [by("writtenName"), by("name")] : [by("name")];
  const sameRoute = paths && withoutVariableNames(paths.before) === withoutVariableNames(paths.after);
  if (sameRoute) return pairBy(before, after, byPosition, ...byName);
  return pairBy(before, after, ...byName, ...(variables.before.length === variables.after.length ? [byPosition] : []));
}

/** All properties, the inherited ones too. */
export function pairProperties(
  before: ObjectModel,
  after: ObjectModel,
  identity: Identity = "written",
): Pair<Property>[] {
  return pairPropertyLists(allPropertiesOf(before), allPropertiesOf(after), identity);
}

export function pairPropertyLists(before: Property[], after: Property[], identity: Identity): Pair<Property>[] {
  const written: Key<Property>[] = identity === "written" ? [({ writtenName }) => writtenName] : [];
  return pairBy(before, after, ...written, ({ name }) => name);
}

/** By status. A success response whose status is gone pairs with the lowest success that is new. */
export function pairResponses(before: Operation, after: Operation): Pair<Response>[] {
  const unmatched = (own: Operation, other: Operation): Response | undefined =>
    successOf({ ...own, responses: own.responses.filter((a) => !other.responses.some((b) => a.status === b.status)) });
  const [gone, come] = [unmatched(before, after), unmatched(after, before)];
  const stands = (response: Response | undefined, operation: Operation): boolean =>
    response !== undefined && (response.status !== "default" || response === successOf(operation));
  const moved = gone === successOf(before) && stands(gone, before) && stands(come, after);
  return pairBy(
    before.responses,
    after.responses,
    ({ status }) => status,
    (response, side) => (moved && response === (side === "before" ? gone : come) ? "success" : undefined),
  );
}

/** A media type without its parameters, in small letters. */
export const essenceOf = (mediaType: string): string => (mediaType.split(";")[0] ?? "").trim().toLowerCase();

/** By media type, first with its parameters and then without its charset. */
export function pairContents(before: readonly Content[], after: readonly Content[]): Pair<Content>[] {
  const exact = ({ mediaType }: Content): string => mediaType.toLowerCase().replaceAll(" ", "");
  return pairBy(before, after, exact, (content) => exact(content).replace(/;charset=[^;]*/, ""));
}

/** All descendants, by component name or discriminator value. */
export function pairSubtypes(
  before: ObjectModel,
  after: ObjectModel,
  identity: Identity = "written",
): Pair<ObjectModel>[] {
  const byName: Key<ObjectModel> = ({ name }) => name;
  const keys = identity === "written" ? [byName, discriminatorValueOf] : [discriminatorValueOf, byName];
  return pairBy(descendantsOf(before), descendantsOf(after), ...keys);
}

/** Pairs the members of two unions. A schema that is no union is passed as its own only member. */
export function pairAlternatives(
  before: readonly Schema[],
  after: readonly Schema[],
  identity: Identity = "written",
): Pair<Schema>[] {
  const byDiscriminatorValue: Key<Schema> = (schema) => {
    const model = modelOf(schema);
    return model?.kind === "object" ? discriminatorValueOf(model) : undefined;
  };
  const keys =
    identity === "written" ? [componentNameOf, byDiscriminatorValue] : [byDiscriminatorValue, componentNameOf];
  const pairs = pairBy(before, after, ...keys, shapeOf, inlineTitleOf, looseKindOf);
  return pairSimilarObjects(pairs);
}

export const schemaOf = (model: ObjectModel | UnionModel): Schema => plainSchema({ kind: "model", model }, model.place);

function discriminatorValueOf({ tags }: ObjectModel): string | undefined {
  return [...tags.values()][0]?.[0];
}

/** The `title` of an inline member. Those without one have generated names such as `Pet_oneOf`, which prove nothing. */
function inlineTitleOf(schema: Schema): string | undefined {
  const model = modelOf(schema);
  return model?.inline && !/_(one|any)Of$/.test(model.name) ? model.name : undefined;
}

/** A summary of a schema, such as its property names, that tells it from the other members of a union. */
function shapeOf(schema: Schema): string {
  const type = valueTypeOf(schema);
  if (type.kind === "list") return `[${shapeOf(type.items)}`;
  if (type.kind === "map") return `{${shapeOf(type.values)}`;
  if (type.kind !== "model" || type.model.kind !== "object") {
    return JSON.stringify([kindOf(schema), "format" in type && type.format, enumValuesOf(schema)?.map((v) => v.text)]);
  }
  const properties = allPropertiesOf(type.model).map(({ name, schema: held }) => {
    const [only, ...others] = enumValuesOf(held) ?? [];
    return only && others.length === 0 ? `${name}=${only.text}` : name;
  });
  return JSON.stringify([discriminatorValueOf(type.model), properties.sort()]);
}

/** The JSON type, as a last resort. Objects are left out, since to pair a Cat with a Dog would be a guess. */
function looseKindOf(schema: Schema): string | undefined {
  const kind = kindOf(schema);
  return modelOf(schema)?.kind === "object" ? undefined : kind === "integer" ? "number" : kind;
}

/** Pairs leftover objects, of which at least one has no name, if they share half of their properties or more. */
function pairSimilarObjects(pairs: readonly Pair<Schema>[]): Pair<Schema>[] {
  const added = new Set(pairs.flatMap(({ before, after }) => (!before && after ? after : [])));
  const kept = pairs.flatMap(({ before, after }): Pair<Schema>[] => {
    if (!before || after) return before ? [{ before, after }] : [];
    const [best] = [...added].filter((each) => similarity(before, each) >= 0.5).sort(bySimilarityTo(before));
    if (best) added.delete(best);
    return [{ before, after: best }];
  });
  return [...kept, ...[...added].map((after) => ({ before: undefined, after }))];
}

const bySimilarityTo = (schema: Schema) => (a: Schema, b: Schema) => similarity(schema, b) - similarity(schema, a);

function similarity(a: Schema, b: Schema): number {
  const [one, other] = [modelOf(a), modelOf(b)];
  if (one?.kind !== "object" || other?.kind !== "object" || !(one.inline || other.inline)) return 0;
  if (discriminatorValueOf(one) !== discriminatorValueOf(other)) return 0;
  const shared = pairProperties(one, other).filter(({ before, after }) => before && after).length;
  return (2 * shared) / (allPropertiesOf(one).length + allPropertiesOf(other).length || 1);
}
