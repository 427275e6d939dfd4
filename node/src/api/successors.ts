// What `becomes`, `before` and `fallback` mean between two given versions.
//
// An element carries its `becomes` in every version that has it. With `to: 2, becomes: town` on the property `city`:
//
//     1 -> 2   `city` has a namesake with the same `becomes`, so it lives on and has no successor yet
//     2 -> 3   it has none, so its successor is `town`, even if an unrelated property is now called `city`
//
// Each `successorOf…` gives nothing where the element has no `becomes`, has `becomes: null`, lives on, or names what
// the newer version lacks.
import { jsonText } from "../contract/json-text.ts";
import type { Node } from "../contract/node.ts";
import { withoutVariableNames } from "../contract/paths.ts";
import type { Content, Operation, Parameter, Response } from "./api.ts";
import { compareDecimals } from "./decimals.ts";
import type { Becomes, StandIn } from "./migration.ts";
import {
  allPropertiesOf,
  type EnumValue,
  enumValuesOf,
  type Model,
  modelOf,
  type ObjectModel,
  type Property,
  type Schema,
} from "./types.ts";

interface MayEnd {
  readonly becomes?: Becomes<unknown> | undefined;
}

/** Whether the element says `becomes: null`. */
export function acceptsLoss({ becomes }: MayEnd): boolean {
  return becomes !== undefined && becomes.successor === undefined;
}

/** Whether `becomes` applies to the element, given what has its name in the newer version. */
export function hasEnded({ becomes }: MayEnd, namesakes: readonly MayEnd[]): boolean {
  const successor = JSON.stringify(becomes?.successor);
  return !!becomes && !namesakes.some((each) => each.becomes && JSON.stringify(each.becomes.successor) === successor);
}

/** How one kind of element is told from its siblings, and how a `becomes` names it. */
export interface Identification<Element> {
  readonly identityOf: (element: Element) => string;
  readonly find: (name: string, among: readonly Element[]) => Element | undefined;
}

function namedBy<Element>(
  nameOf: (element: Element) => string,
  normalize = (name: string) => name,
): Identification<Element> {
  const identityOf = (element: Element): string => normalize(nameOf(element));
  return { identityOf, find: (name, among) => among.find((each) => identityOf(each) === normalize(name)) };
}

const routeOf = (route: string): string => withoutVariableNames(route).replace(/^\S+/, (it) => it.toUpperCase());
const ROUTES = namedBy<Operation>(({ method, path }) => `${method} ${path}`, routeOf);

export const OPERATIONS: Identification<Operation> = {
  identityOf: ROUTES.identityOf,
  find: (name, among) => among.find(({ id }) => id === name) ?? ROUTES.find(name, among),
};
export const RESPONSES = namedBy<Response>(({ status }) => status);
export const CONTENTS = namedBy<Content>(
  ({ mediaType }) => mediaType,
  (mediaType) => mediaType.toLowerCase().replaceAll(" ", ""),
);
export const MODELS = namedBy<Model>(({ name }) => name);
export const VALUES = namedBy<EnumValue>(({ text }) => text);

/** Whether an element's `becomes` applies between its version and the one that has `newer`. */
export function endsBefore<Element extends MayEnd>(
  older: Element,
  newer: readonly Element[],
  { identityOf }: Pick<Identification<Element>, "identityOf">,
): boolean {
  if (!older.becomes) return false;
  const identity = identityOf(older);
  return hasEnded(
    older,
    newer.filter((each) => identityOf(each) === identity),
  );
}

function successorBy<Element extends { readonly becomes?: Becomes<string> | undefined }>(
  identification: Identification<Element>,
) {
  return (older: Element, newer: readonly Element[]): Element | undefined => {
    const name = older.becomes?.successor;
    return name !== undefined && endsBefore(older, newer, identification)
      ? identification.find(name, newer)
      : undefined;
  };
}

export const successorOfOperation = successorBy(OPERATIONS);
export const successorOfResponse = successorBy(RESPONSES);
export const successorOfContent = successorBy(CONTENTS);
export const successorOfModel = successorBy(MODELS);
export const successorOfValue = successorBy(VALUES);

interface Renamable {
  readonly name: string;
  readonly writtenName: string;
}

/** Properties and parameters keep their identity through `renamed`. */
export const RENAMABLE = { identityOf: ({ writtenName }: Renamable): string => writtenName };

/** A `becomes` may use the name that the contract first gave, or the one in this version. */
function findNamed<Element extends Renamable>(
  among: readonly Element[],
  is: (name: string) => boolean,
): Element | undefined {
  return among.find(({ writtenName }) => is(writtenName)) ?? among.find(({ name }) => is(name));
}

/** Serves response headers and the fields of a form too. For a property of the body, see `successorInBody`. */
export function successorOfParameter(older: Parameter, newer: readonly Parameter[]): Parameter | undefined {
  const target = older.becomes?.successor;
  if (!target || !endsBefore(older, newer, RENAMABLE)) return undefined;
  if (target.location === "body") {
    const fields = newer.filter(({ location }) => location === "form" || location === "part");
    return target.path.length === 1 ? findNamed(fields, (name) => name === target.path[0]) : undefined;
  }
  const normalize = (name: string): string => (target.location === "header" ? name.toLowerCase() : name);
  const there = newer.filter(({ location }) => location === target.location);
  return findNamed(there, (name) => normalize(name) === normalize(target.name));
}

/** An operation's parameters and the fields of its forms. */
export function parametersAndFieldsOf({ parameters, body }: Operation): Parameter[] {
  const fields = (body?.contents ?? []).flatMap(({ payload }) => (payload.kind === "form" ? payload.fields : []));
  return [...parameters, ...fields];
}

/** For `becomes: body.team.id`, the properties `team` and `id` of the newer operation's body. */
export function successorInBody(older: Parameter, newer: Operation): Property[] | undefined {
  const target = older.becomes?.successor;
  if (target?.location !== "body" || !endsBefore(older, parametersAndFieldsOf(newer), RENAMABLE)) return undefined;
  return (newer.body?.contents ?? [])
    .map(({ payload }) => (payload.kind === "value" ? propertiesAlong(payload.schema, target.path) : undefined))
    .find((properties) => properties !== undefined);
}

export function objectOf(schema: Schema): ObjectModel | undefined {
  const model = modelOf(schema);
  return model?.kind === "object" ? model : undefined;
}

export function propertyNamed(model: ObjectModel, name: string): Property | undefined {
  return findNamed(allPropertiesOf(model), (each) => each === name);
}

/** The property for each step of a path, or nothing if one is missing. A path leads through objects only. */
export function propertiesAlong(start: Schema | ObjectModel, path: readonly string[]): Property[] | undefined {
  const properties: Property[] = [];
  let holder = "kind" in start ? start : objectOf(start);
  for (const step of path) {
    const property = holder && propertyNamed(holder, step);
    if (!property) return undefined;
    properties.push(property);
    holder = objectOf(property.schema);
  }
  return properties;
}

interface Input {
  readonly required: boolean;
  readonly schema: Schema;
  readonly before?: StandIn<Node> | undefined;
}

/**
 * The `before` of a property or a parameter, if that is new to requests, becomes required or gains a default in this
 * step.
 */
export function standInFor(older: Input | undefined, newer: Input): StandIn<Node> | undefined {
  if (!older || !newer.before || (older.schema.readOnly && !newer.schema.readOnly)) return newer.before;
  const mayBeAbsent = !older.required && older.schema.default === undefined;
  return mayBeAbsent && (newer.required || newer.schema.default !== undefined) ? newer.before : undefined;
}

/** A stand-in as the contract has it: `"web"`, `null`. */
export function standInText({ value }: StandIn<Node>): string {
  return value ? jsonText(value) : "null";
}

export function fallbackOf({ type }: Schema): StandIn<string> | undefined {
  const scalar = type.kind === "model" && type.model.kind === "enum" ? type.model.base : type;
  return "fallback" in scalar ? scalar.fallback : undefined;
}

/** The enum's value with this text. Numbers are equal by their value, as 1 and 1.0 are. */
export function enumValueIn(schema: Schema, text: string): EnumValue | undefined {
  const values = enumValuesOf(schema) ?? [];
  const { kind } =
    schema.type.kind === "model" && schema.type.model.kind === "enum" ? schema.type.model.base : schema.type;
  const isNumber = (kind === "integer" || kind === "number") && /^-?\d+(\.\d+)?$/.test(text);
  return VALUES.find(text, values) ?? values.find((each) => isNumber && compareDecimals(each.text, text) === 0);
}

/**
 * What the contract's keys make of an enum's value in another version: another value, or no value at all.
 * Gives nothing where no key speaks of it. `up` is from an older version to a newer one.
 */
export function counterpartOf(
  value: EnumValue,
  from: Schema,
  to: Schema,
  direction: "up" | "down",
): StandIn<EnumValue> | undefined {
  const inTarget = (key: StandIn<string> | undefined): StandIn<EnumValue> | undefined => {
    const found = key?.value === undefined ? undefined : enumValueIn(to, key.value);
    return key && (found ?? key.value === undefined) ? { value: found, place: key.place } : undefined;
  };
  const [own = [], others = []] = [enumValuesOf(from), enumValuesOf(to)];
  if (direction === "up" && value.becomes && endsBefore(value, others, VALUES)) {
    const successor = inTarget({ value: value.becomes.successor, place: value.becomes.place });
    if (successor) return successor;
  }
  if (enumValueIn(to, value.text)) return undefined;
  const predecessor = direction === "down" ? others.find((each) => successorOfValue(each, own) === value) : undefined;
  return (
    (direction === "down" ? inTarget(value.before) : undefined) ??
    (predecessor?.becomes && { value: predecessor, place: predecessor.becomes.place }) ??
    inTarget(fallbackOf(to)) ??
    inTarget(fallbackOf(from))
  );
}
