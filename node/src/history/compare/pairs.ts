import { type Content, type Operation, type Parameter, type Response, successOf } from "../../api/api.ts";
import type { Becomes } from "../../api/migration.ts";
import {
  acceptsLoss,
  hasEnded,
  successorOfContent,
  successorOfModel,
  successorOfOperation,
  successorOfParameter,
  successorOfResponse,
} from "../../api/successors.ts";
import {
  discriminatorOf,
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
import { withoutVariableNames } from "../../contract/paths.ts";
import { kindOf, componentNameOf, valueTypeOf } from "./kinds.ts";
import { type Key, type Pair, pairBy, pairInOrder, pairWithSuccessors, unpairWhere } from "./pair-by.ts";
import { areOnlyRenamed, guessRenames, isSameRoute, type Paths, variableNames } from "./path-variables.ts";

export { type Pair, pairBy };

/**
 * What makes two elements the same. Between versions of one contract it is the name as `written`, so that a renamed
 * element pairs. Between two files only what is on the `wire` counts.
 */
export type Identity = "written" | "wire";

interface MayEnd {
  readonly becomes?: Becomes<unknown> | undefined;
}

/** An element carries `becomes: null` in each of its versions, so a partner without it is another element. */
const endsWithoutSuccessor = (before: MayEnd, after: MayEnd): boolean => acceptsLoss(before) && !acceptsLoss(after);

/** What a request is routed by. */
export const routeOf = ({ method, path }: Operation): string => `${method} ${withoutVariableNames(path)}`;

const exactRouteOf = ({ method, path }: Operation): string => `${method} ${path}`;

/**
 * Between versions: by `becomes`, then by operationId, then by route, so that a route that is given to another
 * operation does not run that one for old clients. Between two files the route comes first, since it is all that a
 * client sends.
 */
export function pairOperations(
  before: readonly Operation[],
  after: readonly Operation[],
  identity: Identity = "written",
): Pair<Operation>[] {
  const byId: Key<Operation> = ({ id }) => id;
  if (identity === "wire") return pairBy(before, after, exactRouteOf, routeOf, byId);
  // Contracts do repeat an operationId, and then the route decides.
  const byIdAndRoute: Key<Operation> = (operation) => `${operation.id ?? ""} ${exactRouteOf(operation)}`;
  return pairWithSuccessors(
    before,
    (operation) => successorOfOperation(operation, after),
    (rest, successors) => {
      const byRoute = [exactRouteOf, routeOf].map(
        (key) => (operation: Operation) => (successors.has(operation) ? undefined : key(operation)),
      );
      return unpairWhere(pairBy(rest, after, byIdAndRoute, byId, ...byRoute), endsWithoutSuccessor);
    },
  );
}

/**
 * Pairs parameters, form fields or response headers. Between versions: by `becomes`, by name, and by the same name in
 * another location. Path variables that find no namesake pair as `guessRenames` says:
 *
 *     /members/{user}/{team}   and   /members/{team}/{userId}     team with team, and user with userId
 *
 * Between two files, the variables of one route pair by position, since a client sends no names for them.
 */
export function pairParameters(
  before: readonly Parameter[],
  after: readonly Parameter[],
  identity: Identity = "written",
  paths?: Paths,
): Pair<Parameter>[] {
  const unchanged = paths?.before === paths?.after && pairInOrder(before, after, isSameParameter);
  if (unchanged) return unchanged;
  const variables = { before: variableNames(before, paths?.before), after: variableNames(after, paths?.after) };
  const haveEqualCounts = variables.before.length === variables.after.length;
  const byPosition: Key<Parameter> = ({ location, name }, side) =>
    location === "path" && haveEqualCounts ? String(variables[side].indexOf(name)) : undefined;
  const by =
    (field: "name" | "writtenName"): Key<Parameter> =>
    ({ location, [field]: name }) =>
      `${location === "part" ? "form" : location} ${location === "header" ? name.toLowerCase() : name}`;
  if (identity === "wire")
    return pairBy(before, after, ...(isSameRoute(paths) ? [byPosition, by("name")] : [by("name"), byPosition]));

  const byName = [by("writtenName"), by("name")];
  const hasMarker = ({ location, name, writtenName, becomes }: Parameter): boolean =>
    location === "path" && (name !== writtenName || becomes !== undefined);
  const first = areOnlyRenamed(paths) && ![...before, ...after].some(hasMarker) ? [byPosition, ...byName] : byName;
  const pairRest = (rest: readonly Parameter[], successors: ReadonlySet<Parameter | undefined>): Pair<Parameter>[] => {
    const unnamed = pairBy(rest, after, ...first).filter((pair) => !pair.before || !pair.after);
    const leftOf = (side: "before" | "after"): string[] =>
      variables[side].filter((name) =>
        unnamed.some(({ [side]: it }) => it?.location === "path" && it.name === name && !successors.has(it)),
      );
    const renames = haveEqualCounts
      ? guessRenames(leftOf("before"), leftOf("after"), paths)
      : new Map<string, string>();
    const byGuess: Key<Parameter> = ({ location, name }, side) =>
      location !== "path" ? undefined : side === "before" ? renames.get(name) : name;
    const byMove: Key<Parameter> = (parameter) => (successors.has(parameter) ? undefined : parameter.writtenName);
    const last = isSameRoute(paths) ? [byGuess, byMove] : [byMove, byGuess];
    const isOver = (old: Parameter, now: Parameter): boolean =>
      endsWithoutSuccessor(old, now) || (old.becomes?.successor?.location === "body" && hasEnded(old, [now]));
    return unpairWhere(pairBy(rest, after, ...first, ...last), isOver);
  };
  return pairWithSuccessors(before, (parameter) => successorOfParameter(parameter, after), pairRest);
}

function isSameParameter({ location, name, writtenName, becomes }: Parameter, after: Parameter): boolean {
  return !becomes && location === after.location && name === after.name && writtenName === after.writtenName;
}

/** All properties, the inherited ones too. One that ends with `becomes` has no partner here: `movesBetween` has it. */
export function pairProperties(
  before: ObjectModel,
  after: ObjectModel,
  identity: Identity = "written",
): Pair<Property>[] {
  return pairPropertyLists(allPropertiesOf(before), allPropertiesOf(after), identity);
}

export function pairPropertyLists(
  before: readonly Property[],
  after: readonly Property[],
  identity: Identity,
): Pair<Property>[] {
  const byName: Key<Property> = ({ name }) => name;
  if (identity === "wire") return pairBy(before, after, byName);
  const pairs = pairBy(before, after, ({ writtenName }) => writtenName, byName);
  return unpairWhere(pairs, (old, now) => old.becomes !== undefined && hasEnded(old, [now]));
}

/** By `becomes`, then by status. A success response whose status is gone pairs with the lowest success that is new. */
export function pairResponses(before: Operation, after: Operation, identity: Identity = "written"): Pair<Response>[] {
  const unchanged = pairInOrder(before.responses, after.responses, (a, b) => !a.becomes && a.status === b.status);
  if (unchanged) return unchanged;
  const pairRest = (rest: readonly Response[], successors: ReadonlySet<Response | undefined>): Pair<Response>[] => {
    const unmatched = (own: readonly Response[], other: readonly Response[]): Response | undefined => {
      const responses = own.filter((a) => !successors.has(a) && !other.some((b) => a.status === b.status));
      return successOf({ ...before, responses });
    };
    const [gone, come] = [unmatched(rest, after.responses), unmatched(after.responses, rest)];
    const isSuccess = (response: Response | undefined, operation: Operation): boolean =>
      response !== undefined && (response.status !== "default" || response === successOf(operation));
    const moved = gone === successOf(before) && isSuccess(gone, before) && isSuccess(come, after);
    return pairBy(
      rest,
      after.responses,
      ({ status }) => status,
      (response, side) => (moved && response === (side === "before" ? gone : come) ? "success" : undefined),
    );
  };
  if (identity === "wire") return pairRest(before.responses, new Set());
  return pairWithSuccessors(
    before.responses,
    (response) => successorOfResponse(response, after.responses),
    (rest, successors) => unpairWhere(pairRest(rest, successors), endsWithoutSuccessor),
  );
}

/** The response that declares a status such as `404` or `4XX`: its own, else that of its range, else `default`. */
export function responseFor(status: string, responses: readonly Response[]): Response | undefined {
  const find = (declared: string): Response | undefined => responses.find((each) => each.status === declared);
  return find(status) ?? find(`${status.charAt(0)}XX`) ?? find("default");
}

/** A media type without its parameters, in small letters. */
export const essenceOf = (mediaType: string): string => (mediaType.split(";")[0] ?? "").trim().toLowerCase();

/** By `becomes`, then by media type: first with its parameters, and then without its charset. */
export function pairContents(
  before: readonly Content[],
  after: readonly Content[],
  identity: Identity = "written",
): Pair<Content>[] {
  const exact = ({ mediaType }: Content): string => mediaType.toLowerCase().replaceAll(" ", "");
  return pairWithSuccessors(
    before,
    (content) => (identity === "written" ? successorOfContent(content, after) : undefined),
    (rest) => pairBy(rest, after, exact, (content) => exact(content).replace(/;charset=[^;]*/, "")),
  );
}

/** All descendants: by `becomes`, by component name, or by discriminator value. */
export function pairSubtypes(
  before: ObjectModel,
  after: ObjectModel,
  identity: Identity = "written",
): Pair<ObjectModel>[] {
  const [older, newer] = [descendantsOf(before), descendantsOf(after)];
  const byName: Key<ObjectModel> = ({ name }) => name;
  if (identity === "wire") return pairBy(older, newer, discriminatorValueOf, byName);
  return pairWithSuccessors(
    older,
    (model) => model.becomes && newer.find((each) => each === successorOfModel(model, newer)),
    (rest) => pairBy(rest, newer, byName, discriminatorValueOf),
  );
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
  const successorOf = (member: Schema): Schema | undefined => {
    const model = modelOf(member);
    if (identity === "wire" || !model?.becomes) return undefined;
    const models = after.flatMap((each) => modelOf(each) ?? []);
    const successor = successorOfModel(model, models);
    return successor && after.find((each) => modelOf(each) === successor);
  };
  return pairWithSuccessors(before, successorOf, (rest) =>
    pairSimilarObjects(pairBy(rest, after, ...keys, shapeOf, inlineTitleOf, looseKindOf)),
  );
}

export const schemaOf = (model: ObjectModel | UnionModel): Schema => plainSchema({ kind: "model", model }, model.place);

/** Below two discriminators it is that of the inner one, since siblings share the value of the outer. */
function discriminatorValueOf({ tags, parent }: ObjectModel): string | undefined {
  const nearest = parent && discriminatorOf(parent);
  return ((nearest && tags.get(nearest.property)) ?? [...tags.values()][0])?.[0];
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
