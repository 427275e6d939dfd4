/**
 * Gives each argument of the newer method its value. With `max` renamed, `legacy` removed and `branch` new and required:
 *
 *     keepListBooksLegacy(legacy);                              // a hook
 *     next.listBooksv2(upListBooksBranch(max, legacy), max);    // a gap, and a derived value
 */
import type { Parameter } from "../../api/api.ts";
import { acceptsLoss, standInFor } from "../../api/successors.ts";
import { innermostOf, type Schema } from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import { changedUpdate, newDefault } from "../../diagnostics/rules/bridges.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, isSameType, type JavaType } from "../../java/types.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";
import { capitalized } from "../naming/words.ts";
import { SPRING } from "../platform/libraries.ts";
import { type ArgumentSource, pairArguments, parameterOf } from "./argument-pairs.ts";
import { type Conversion, ConversionPrinter, type Gap, noteCall } from "./conversions/conversion.ts";
import { Direction, type MigrationMethod } from "./conversions/step.ts";
import { isStream, streamConversion } from "./conversions/streams.ts";
import { initializerOf, type Variable } from "./conversions/variables.ts";
import {
  type Exchange,
  passesAsItIs,
  routeOf,
  titleOf,
  versionsOf,
  type Warning,
  warnOfUnconverted,
} from "./exchange.ts";
import { requestMediaTypeWarnings } from "./media-types.ts";

type Expression = (printer: ConversionPrinter) => string;

export interface ConvertedRequest {
  /** The newer method's arguments. */
  readonly values: readonly Expression[];
  /** For each of those that takes an older argument's value without a gap, that argument. */
  readonly sources: ReadonlyMap<Argument, Argument>;
  /** Calls that offer the user what the newer method does not have in the same place. */
  readonly hooks: readonly { readonly method: MigrationMethod; readonly argument: string }[];
  readonly warnings: readonly Warning[];
}

interface Value {
  readonly expression: Expression;
  /** The argument that it is derived from. */
  readonly source?: Argument | undefined;
  /** Whether the source's value can get there, if need be through a gap. */
  readonly takesSource: boolean;
}

export function convertRequest(exchange: Exchange): ConvertedRequest {
  const { older, newer } = exchange;
  const pairs = pairArguments(older, newer);
  const values = new Map(newer.arguments.map((target) => [target, valueOf(target, pairs.get(target), exchange)]));
  const unmoved = new Set([...pairs.values()].flatMap(({ argument, moved }) => (moved ? [] : argument)));
  const taken = new Set(
    [...pairs].flatMap(([target, { argument }]) => (values.get(target)?.takesSource ? argument : [])),
  );
  const hooks = older.arguments
    .filter((argument) => !unmoved.has(argument))
    .map((argument) => ({ method: keepHook(argument, taken.has(argument), exchange), argument: argument.name }));
  for (const target of newer.arguments) reportNewDefault(target, pairs.get(target)?.argument, exchange);
  return {
    values: [...values.values()].map(({ expression }) => expression),
    sources: new Map([...values].flatMap(([target, { source }]) => (source ? [[target, source]] : []))),
    hooks,
    warnings: [...updateWarnings(exchange), ...requestMediaTypeWarnings(exchange), ...implicitHeaderWarnings(exchange)],
  };
}

function valueOf(target: Argument, pair: ArgumentSource | undefined, exchange: Exchange): Value {
  const { step, older, newer, baseName } = exchange;
  const source = pair?.argument;
  if (target.origin.kind === "framework") {
    const expression: Expression = ({ imports }) => source?.name ?? `${imports.name(SPRING.Pageable)}.unpaged()`;
    return { expression, source, takesSource: true };
  }
  const direction = new Direction(step, "up", target.origin.kind === "body" && older.operation.method === "PATCH");
  const word = wordOf(target);
  const [from, to] = [source && parameterOf(source), parameterOf(target)];
  const before = to && standInFor(from, to);
  const derived = deriveArgument(direction, source, target, before, baseName + word);
  // A gap keeps its method when a marker or a move comes to fill it, since the application may have written that method.
  const unmoved = pair?.moved ? undefined : source;
  const plain =
    unmoved === source && !before ? derived : deriveArgument(direction, unmoved, target, undefined, baseName + word);
  if (derived.kind === "derived" && plain.kind === "derived") {
    if (derived.conversion) noteCall(step.entryPoints, derived.conversion);
    return { expression: derived.expression, source, takesSource: true };
  }

  const given = unmoved ? [unmoved] : older.arguments.filter(({ origin }) => origin.kind !== "framework");
  const names = given.map(({ name }) => name);
  const label = labelOf(target, newer);
  const why = derived.kind === "gap" ? derived.why : undefined;
  // A parameter that moves and changes its type, without a marker, must not stop a build that works.
  const fallback = plain.kind === "derived" && !from?.becomes && !before ? plain : undefined;
  const usable = derived.kind === "derived" ? derived : fallback;
  const method = step.method(`up gap ${keyOf(older)} ${word}`, () => ({
    name: direction.methodName(baseName, word),
    returns: target.type,
    parameters: given,
    about: why
      ? `${label}: ${why}. Give its value in ${direction.targetVersion}.`
      : `${label}, as the contract gives it.`,
    statements:
      usable &&
      ((imports) => [`return ${usable.expression(new ConversionPrinter(imports, older.context, undefined, names))};`]),
  }));
  if (usable?.conversion) noteCall(method.calls, usable.conversion);
  step.entryPoints.add(method);
  return { expression: (printer) => printer.call(method, names), takesSource: derived.kind === "derived" || !fallback };
}

interface Derived {
  readonly kind: "derived";
  readonly conversion: Conversion | undefined;
  readonly expression: Expression;
}

function deriveArgument(
  direction: Direction,
  source: Argument | undefined,
  target: Argument,
  before: Variable["before"],
  baseName: string,
): Derived | Gap {
  const name = source?.name ?? "";
  if (source && isStream(target.type) && !isSameType(source.type, target.type)) {
    const conversion = streamConversion(direction, variableOf(source), variableOf(target), baseName);
    return conversion.kind === "gap"
      ? conversion
      : { kind: "derived", conversion, expression: (printer) => printer.applied(conversion, name) };
  }
  const found = initializerOf(direction, source && variableOf(source), { ...variableOf(target), before }, baseName);
  return found.kind === "gap"
    ? found
    : { kind: "derived", conversion: found.conversion, expression: (printer) => found.expression(printer, name) };
}

/** `isTaken` says that the value has moved, and so is not dropped. */
function keepHook(argument: Argument, isTaken: boolean, { step, older, baseName }: Exchange): MigrationMethod {
  const what = labelOf(argument, older);
  const element = parameterOf(argument) ?? older.operation.body;
  const { newer } = versionsOf(step);
  const isAccepted = isTaken || (element !== undefined && acceptsLoss(element));
  const method = step.method(`keep ${keyOf(older)} ${argument.name}`, () => ({
    name: `keep${baseName}${wordOf(argument)}`,
    returns: JDK.void,
    parameters: [argument],
    about: `${what} ${isTaken ? `has moved in v${newer}` : `has no place in v${newer}, and is dropped`}. Override this to act on it.`,
    statements: () => [],
    drops: isAccepted ? undefined : { what, place: schemaOf(argument)?.place ?? older.operation.place },
  }));
  step.entryPoints.add(method);
  return method;
}

/** Spring gives an old request its own version's default, so only a default where there was none changes anything. */
function reportNewDefault(target: Argument, source: Argument | undefined, { step, newer }: Exchange): void {
  const parameter = parameterOf(target);
  const value = parameter?.schema.default;
  if (!parameter || !value || parameter.before || !variableOf(target).hasDefault) return;
  if (source && (source.required || variableOf(source).hasDefault)) return;
  const what = `the ${parameter.location} parameter ${parameter.name} of ${routeOf(newer.operation)}`;
  step.older.diagnostics.report(newDefault, parameter.place, what, versionsOf(step), jsonText(value));
}

function updateWarnings({ step, older: { operation: older }, newer: { operation: newer } }: Exchange): Warning[] {
  const changes = [older.method, newer.method].sort().join() === "PATCH,PUT";
  if (!changes || newer.before?.value === older.method || passesAsItIs(newer)) return [];
  return [
    (hook) => {
      step.older.diagnostics.report(changedUpdate, newer.place, titleOf(older), versionsOf(step), older.method, hook);
    },
  ];
}

/** A parameter that is no argument, as with `implicitHeaders`, is read from the request as the old client sent it. */
function implicitHeaderWarnings(exchange: Exchange): Warning[] {
  const { older, newer } = exchange;
  const warnings: Warning[] = [];
  const bound = new Set([...older.arguments, ...newer.arguments].map(parameterOf));
  const unbound = (parameter: Parameter | undefined): parameter is Parameter => !!parameter && !bound.has(parameter);
  if (!older.operation.parameters.some(unbound)) return warnings;
  for (const { before, after } of pairParameters(older.operation.parameters, newer.operation.parameters)) {
    if (!unbound(before) || !after || (unbound(after) && before.name.toLowerCase() === after.name.toLowerCase()))
      continue;
    const what = `the ${before.location} parameter ${before.name} of ${routeOf(older.operation)} is no argument of its method, and is now the ${after.location} parameter ${after.name}`;
    warnOfUnconverted(what, after.place, { ...exchange, warnings });
  }
  return warnings;
}

const keyOf = ({ operation, name }: Handler): string => `${routeOf(operation)} ${name}`;

const wordOf = ({ origin, name }: Argument): string => (origin.kind === "body" ? "Body" : capitalized(name));

function schemaOf({ origin }: Argument): Schema | undefined {
  return origin.kind === "parameter" ? origin.parameter.schema : origin.kind === "body" ? origin.schema : undefined;
}

function variableOf(argument: Argument): Variable {
  const { origin, required, type } = argument;
  const schema = schemaOf(argument);
  if (!schema) throw new Error(`${argument.name} is the framework's, and has no schema`);
  const optional = isClass(type, JDK.Optional);
  const held: JavaType = optional ? (type.arguments[0] ?? type) : type;
  // Spring applies the default of a parameter, but not that of a form's field or a body.
  const takesDefault = origin.kind === "parameter" && /^(query|header|cookie)$/.test(origin.parameter.location);
  const hasDefault = takesDefault && schema.default !== undefined && innermostOf(schema).type.kind !== "binary";
  return {
    schema: { ...schema, nullable: false },
    type: held,
    required,
    wrapper: optional ? "optional" : undefined,
    hasDefault,
  };
}

function labelOf({ origin, name }: Argument, { operation }: Handler): string {
  const what =
    origin.kind === "parameter"
      ? `${origin.parameter.location} parameter ${origin.parameter.name}`
      : origin.kind === "body"
        ? "body"
        : name;
  return `The ${what} of ${operation.method} ${operation.path}`;
}
