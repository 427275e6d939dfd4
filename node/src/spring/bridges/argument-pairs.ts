import type { Parameter } from "../../api/api.ts";
import { isField } from "../../api/forms.ts";
import { successorOfParameter } from "../../api/successors.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import { innermostOf, type Schema } from "../../api/types.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, isSameType, type JavaType, withNullness } from "../../java/types.ts";
import { capitalized } from "../naming/words.ts";
import type { Exchange } from "./exchange.ts";
import { lastOfParameter, withTrails } from "./trails.ts";
import type { Variable } from "./conversions/variables.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";

/** The older method's argument that a newer one takes its value from. */
export interface ArgumentSource {
  readonly argument: Argument;
  /** Whether it is another parameter that `becomes` this one, or was in another location, such as the query. */
  readonly moved: boolean;
}

/** The source of each of the newer method's arguments that has one. */
export function pairArguments(exchange: Exchange): Map<Argument, ArgumentSource> {
  const { older, newer } = exchange;
  const [before, after] = [byParameter(older), byParameter(newer)];
  const paths = { before: older.operation.path, after: newer.operation.path };
  const pairs = new Map<Argument, ArgumentSource>();
  const successors = [...after.keys()];
  const direct = pairParameters([...before.keys()], successors, "written", paths);
  for (const { before: old, after: now } of withTrails(direct, (each) => lastOfParameter(each, exchange))) {
    const [argument, target] = [old && before.get(old), now && after.get(now)];
    if (!old || !now || !argument || !target) continue;
    const moved =
      locationOf(old) !== locationOf(now) ||
      successorOfParameter(old, successors) === now ||
      !direct.some((pair) => pair.before === old && pair.after === now);
    pairs.set(target, { argument, moved });
  }
  for (const target of newer.arguments.filter(({ origin }) => origin.kind !== "parameter")) {
    const { kind } = target.origin;
    const alike = older.arguments.filter(
      ({ origin, type }) => origin.kind === kind && (kind === "body" || isSameType(type, target.type)),
    );
    // Two provided arguments may have one type, and only their annotations and names tell them apart.
    const isProvided = target.origin.kind === "framework" && target.origin.isProvided;
    const argument = isProvided ? alike.find(({ name }) => name === target.name) : alike[0];
    if (argument) pairs.set(target, { argument, moved: false });
  }
  return pairs;
}

export function parameterOf({ origin }: Argument): Parameter | undefined {
  return origin.kind === "parameter" ? origin.parameter : undefined;
}

function byParameter({ arguments: all }: Handler): Map<Parameter, Argument> {
  const found = new Map<Parameter, Argument>();
  for (const each of all) if (each.origin.kind === "parameter") found.set(each.origin.parameter, each);
  return found;
}

/** A field is the same in both kinds of form. */
function locationOf({ location }: Parameter): string {
  return location === "part" ? "form" : location;
}

/** An argument's part in the names of methods. */
export const wordOf = ({ origin, name }: Argument): string => (origin.kind === "body" ? "Body" : capitalized(name));

export function schemaOf({ origin }: Argument): Schema | undefined {
  return origin.kind === "parameter" ? origin.parameter.schema : origin.kind === "body" ? origin.schema : undefined;
}

export function variableOf(argument: Argument): Variable {
  const { required, type } = argument;
  const schema = schemaOf(argument);
  if (!schema) throw new Error(`${argument.name} is the framework's, and has no schema`);
  const optional = isClass(type, JDK.Optional);
  const held: JavaType = optional ? (type.arguments[0] ?? type) : withNullness(type, false);
  // A body gets no default, and nor does a required field.
  const parameter = parameterOf(argument);
  const takesDefault =
    parameter !== undefined && (isField(parameter) ? !required : /^(query|header|cookie)$/.test(parameter.location));
  const hasDefault = takesDefault && schema.default !== undefined && innermostOf(schema).type.kind !== "binary";
  return {
    schema: schema.nullable ? { ...schema, nullable: false } : schema,
    type: held,
    canBeNull: optional || type.nullable,
    required,
    wrapper: optional ? "optional" : undefined,
    hasDefault,
  };
}

export function labelOf({ origin, name }: Argument, { operation }: Handler): string {
  const what =
    origin.kind === "parameter"
      ? `${origin.parameter.location} parameter ${origin.parameter.name}`
      : origin.kind === "body"
        ? "body"
        : name;
  return `The ${what} of ${operation.method} ${operation.path}`;
}
