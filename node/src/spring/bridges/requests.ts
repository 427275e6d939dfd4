/**
 * Gives each argument of the newer method its value. With `max` renamed, `legacy` removed and `branch` new and
 * required:
 *
 *     keepListBooksLegacy(legacy);                              // a hook
 *     next.listBooksv2(upListBooksBranch(max, legacy), max);    // a gap, and a derived value
 */
import { isPartialUpdate } from "../../api/merge-patches.ts";
import { isField } from "../../api/forms.ts";
import { acceptsLoss, standInFor } from "../../api/successors.ts";
import { unprovidedArgument } from "../../diagnostics/rules/spring.ts";
import { JDK } from "../../java/jdk.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";
import { SPRING } from "../platform/libraries.ts";
import { mayBeLeftOut, orRefusal, refusalWarning } from "./absent-forms.ts";
import {
  type ArgumentSource,
  labelOf,
  pairArguments,
  parameterOf,
  schemaOf,
  variableOf,
  wordOf,
} from "./argument-pairs.ts";
import { noteArgumentGap } from "./argument-gaps.ts";
import { type BodyParameters, bodyParametersOf } from "./body-arguments.ts";
import { type Conversion, ConversionPrinter, type Gap, methodIn } from "./conversions/conversion.ts";
import { Direction, type MigrationMethod } from "./conversions/step.ts";
import { needsKeys, needsNoConverter } from "./conversions/derive.ts";
import { isStream, streamConversion } from "./conversions/streams.ts";
import { callSupplyingProperties } from "./conversions/supplied.ts";
import { initializerOf, type Variable } from "./conversions/variables.ts";
import { type Exchange, routeOf, useWithoutNewGaps, versionsOf, type Warning } from "./exchange.ts";
import { lastOfParameter } from "./trails.ts";
import { requestWarnings } from "./request-warnings.ts";

type Expression = (printer: ConversionPrinter) => string;

export interface ConvertedRequest {
  /** The newer method's arguments. */
  readonly values: readonly Expression[];
  /** For each of those that takes an older argument's value without a gap, that argument. */
  readonly sources: ReadonlyMap<Argument, Argument>;
  /** Calls that offer the user what the newer method does not have in the same place. */
  readonly hooks: readonly { readonly method: MigrationMethod; readonly argument: string }[];
  /** The gaps of arguments, whether they are open or the contract fills them. */
  readonly gaps: readonly MigrationMethod[];
  readonly warnings: readonly Warning[];
}

interface Value {
  readonly gap?: MigrationMethod | undefined;
  readonly expression: Expression;
  /** The argument that it is derived from. */
  readonly source?: Argument | undefined;
  /** Whether the source's value can get there, if need be through a gap. */
  readonly takesSource: boolean;
}

export function convertRequest(exchange: Exchange): ConvertedRequest {
  const { older, newer } = exchange;
  const pairs = pairArguments(exchange);
  const inBody = bodyParametersOf(exchange);
  const scope = { warnings: requestWarnings(exchange, pairs), ...exchange };
  const values: Expression[] = [];
  const sources = new Map<Argument, Argument>();
  const gaps: MigrationMethod[] = [];
  const unmoved = new Set<Argument>();
  const taken = new Set(inBody?.arguments);
  for (const target of newer.arguments) {
    const pair = pairs.get(target);
    const value = valueOf(target, pair, target.origin.kind === "body" ? inBody : undefined, scope);
    values.push(value.expression);
    if (value.source) sources.set(target, value.source);
    if (value.gap) gaps.push(value.gap);
    if (pair && !pair.moved) unmoved.add(pair.argument);
    if (pair && value.takesSource) taken.add(pair.argument);
  }
  const hooks = older.arguments
    .filter((argument) => !unmoved.has(argument))
    .map((argument) => ({ method: keepHook(argument, taken.has(argument), exchange), argument: argument.name }));
  return { values, sources, hooks, gaps, warnings: scope.warnings };
}

function valueOf(
  target: Argument,
  pair: ArgumentSource | undefined,
  inBody: BodyParameters | undefined,
  exchange: Exchange & { readonly warnings: Warning[] },
): Value {
  const { step, older, baseName } = exchange;
  const source = pair?.argument;
  if (target.origin.kind === "framework") {
    if (target.origin.isProvided && !source) {
      const [route, version] = [routeOf(older.operation), versionsOf(step).older];
      step.older.diagnostics.report(unprovidedArgument, older.operation.place, target.name, route, version);
    }
    const expression: Expression = ({ imports }) => source?.name ?? `${imports.name(SPRING.Pageable)}.unpaged()`;
    return { expression, source, takesSource: true };
  }
  const direction = new Direction(step, "up", target.origin.kind === "body" && isPartialUpdate(older.operation));
  const name = baseName + wordOf(target);
  const [from, to] = [source && parameterOf(source), parameterOf(target)];
  const before = to && standInFor(from, to);
  const built = source ? undefined : inBody?.alone;
  let derived: Derived | Gap = built
    ? { kind: "derived", conversion: undefined, expression: built }
    : deriveArgument(direction, source, target, before, name);
  let refuses = false;
  if (source && derived.kind === "derived" && mayBeLeftOut(source) && !mayBeLeftOut(target)) {
    const whenAbsent = deriveArgument(direction, source, target, before, name, { required: false });
    const { expression } = derived;
    refuses = whenAbsent.kind === "gap";
    derived = refuses
      ? { ...derived, expression: (printer) => orRefusal(expression(printer), source, printer) }
      : whenAbsent;
  }
  if (derived.kind === "derived" && derived.conversion && pair?.moved && from && !from.becomes) {
    const { conversion } = derived;
    step.afterPlanning(() => {
      useWithoutNewGaps(
        conversion,
        `the ${from.location} parameter ${from.name} of ${routeOf(older.operation)}`,
        from.place,
        exchange,
      );
    });
    derived = { ...derived, conversion: undefined };
  }
  const unmoved = pair?.moved ? undefined : source;
  // The first release gave a form's field no default. A gap that the default now fills keeps its method.
  const asReleased = from && isField(from) && from.schema.default ? { hasDefault: false } : undefined;
  const plain =
    unmoved === source && !before && !built && !asReleased
      ? derived
      : deriveArgument(direction, unmoved, target, undefined, name, asReleased);

  let value: Value;
  const supplied = inBody?.supplied ?? [];
  const isRelatedByKey = unmoved !== undefined && needsKeys(variableOf(unmoved), variableOf(target), direction);
  if (derived.kind === "derived" && plain.kind === "derived" && !isRelatedByKey && !refuses) {
    const called = derived.conversion && methodIn(derived.conversion);
    if (called) step.entryPoints.add(callSupplyingProperties(step, called, supplied));
    value = { expression: derived.expression, source, takesSource: true };
  } else {
    // A parameter that moves and changes its type, without a marker, must not stop a build that works.
    const fallback = plain.kind === "derived" && !from?.becomes && !before ? plain : undefined;
    value = throughMethod(direction, target, unmoved, derived, fallback, supplied, exchange);
    if (refuses && value.gap) exchange.warnings.push(refusalWarning(target, value.gap.name, exchange));
  }
  return inBody && !built ? { ...value, expression: inBody.into(value.expression) } : value;
}

/**
 * A gap, which is abstract unless there is a `fallback`. It keeps its method when a marker or a move comes to fill it,
 * since the application may have written that method.
 */
function throughMethod(
  direction: Direction,
  target: Argument,
  unmoved: Argument | undefined,
  derived: Derived | Gap,
  fallback: Derived | undefined,
  supplied: readonly string[],
  { step, older, newer, baseName }: Exchange,
): Value {
  const word = wordOf(target);
  const given = unmoved ? [unmoved] : older.arguments.filter(({ origin }) => origin.kind !== "framework");
  const names = given.map(({ name }) => name);
  const label = labelOf(target, newer);
  const why = derived.kind === "gap" ? derived.why : undefined;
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
  const { schema, required } = variableOf(target);
  noteArgumentGap(method, direction, older, given, {
    schema,
    isRequired: required,
    hasSource: !!unmoved,
    setLater: supplied,
  });
  const called = usable?.conversion && methodIn(usable.conversion);
  if (called) method.calls.add(callSupplyingProperties(step, called, supplied));
  step.entryPoints.add(method);
  const takesSource = derived.kind === "derived" || !fallback;
  return { expression: (printer) => printer.call(method, names), takesSource, gap: takesSource ? method : undefined };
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
  assumed?: Partial<Variable>,
): Derived | Gap {
  const name = source?.name ?? "";
  if (source && isStream(target.type) && !needsNoConverter(variableOf(source), variableOf(target), direction.from)) {
    const conversion = streamConversion(direction, variableOf(source), variableOf(target), baseName);
    return conversion.kind === "gap"
      ? conversion
      : { kind: "derived", conversion, expression: (printer) => printer.applied(conversion, name) };
  }
  const found = initializerOf(
    direction,
    source && { ...variableOf(source), ...assumed },
    { before, ...variableOf(target) },
    baseName,
  );
  return found.kind === "gap"
    ? found
    : { kind: "derived", conversion: found.conversion, expression: (printer) => found.expression(printer, name) };
}

/** `isTaken` says that the value has moved, and so is not dropped. */
function keepHook(argument: Argument, isTaken: boolean, exchange: Exchange): MigrationMethod {
  const { step, older, baseName } = exchange;
  const what = labelOf(argument, older);
  const parameter = parameterOf(argument);
  const element = parameter ? lastOfParameter(parameter, exchange) : older.operation.body;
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

const keyOf = ({ operation, name }: Handler): string => `${routeOf(operation)} ${name}`;
