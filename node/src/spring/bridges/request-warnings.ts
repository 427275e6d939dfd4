// What changes the meaning of an old request, although each of its values arrives.
import type { Parameter } from "../../api/api.ts";
import { jsonText } from "../../contract/json-text.ts";
import { changedUpdate, newDefault } from "../../diagnostics/rules/bridges.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import type { Argument } from "../apis/arguments.ts";
import { type ArgumentSource, parameterOf, variableOf } from "./argument-pairs.ts";
import { type Exchange, isSettled, routeOf, titleOf, versionsOf, type Warning, warnOfUnconverted } from "./exchange.ts";
import { requestMediaTypeWarnings } from "./media-types.ts";

export function requestWarnings(exchange: Exchange, pairs: ReadonlyMap<Argument, ArgumentSource>): Warning[] {
  return [
    ...exchange.newer.arguments.flatMap((target) => defaultWarnings(target, pairs.get(target)?.argument, exchange)),
    ...updateWarnings(exchange),
    ...requestMediaTypeWarnings(exchange),
    ...implicitHeaderWarnings(exchange),
  ];
}

/** Spring gives an old request its own version's default, so only a default where there was none changes anything. */
function defaultWarnings(target: Argument, source: Argument | undefined, { step, newer }: Exchange): Warning[] {
  const parameter = parameterOf(target);
  const value = parameter?.schema.default;
  if (!parameter || !value || parameter.before || !variableOf(target).hasDefault) return [];
  if (source && (source.required || variableOf(source).hasDefault)) return [];
  const what = `the ${parameter.location} parameter ${parameter.name} of ${routeOf(newer.operation)}`;
  return [
    (hook) => {
      step.older.diagnostics.report(newDefault, parameter.place, what, versionsOf(step), jsonText(value), hook);
    },
  ];
}

function updateWarnings(exchange: Exchange): Warning[] {
  const { step } = exchange;
  const [older, newer] = [exchange.older.operation, exchange.newer.operation];
  const changes = [older.method, newer.method].sort().join() === "PATCH,PUT";
  if (!changes || newer.before?.value === older.method || isSettled(older.method, exchange)) return [];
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
    warnOfUnconverted({ name: `${before.location} ${before.name}`, what }, after.place, { ...exchange, warnings });
  }
  return warnings;
}
