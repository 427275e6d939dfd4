import type { Operation } from "../../api/api.ts";
import type { Place } from "../../diagnostics/place.ts";
import { unconvertedChange, type Versions } from "../../diagnostics/rules/bridges.ts";
import { upperFirst } from "../../java/names.ts";
import type { Handler } from "../apis/handlers.ts";
import { type Conversion, methodIn } from "./conversions/conversion.ts";
import { reachableFrom, type Step } from "./conversions/step.ts";

/** An older method and the newer one that serves it: what the conversions of a request and its responses share. */
export interface Exchange {
  readonly step: Step;
  readonly older: Handler;
  readonly newer: Handler;
  /** The operation in each version that the step skips and that has it. */
  readonly between: readonly Operation[];
  /** The operation's part in the names of methods: `ListBooks`. */
  readonly baseName: string;
}

/**
 * Reports a warning once the hook that it recommends has its name, such as `Migrationv1Tov2.forwardOrderv1`. One that a
 * marker has ended reports nothing, but is still listed, so that its hook stays.
 */
export type Warning = (hook: string) => void;

export function exchangeOf(step: Step, older: Handler, newer: Handler, between: readonly Operation[]): Exchange {
  const { suffix } = older.context;
  return {
    step,
    older,
    newer,
    between,
    baseName: upperFirst(older.name.replace(new RegExp(`${suffix}(?!.*${suffix})`, "i"), "")),
  };
}

export function versionsOf({ older, newer }: Step): Versions {
  return { older: older.api.version.name, newer: newer.api.version.name };
}

/** `GET /books` */
export function routeOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}

/** `listBooks (GET /books)` */
export function titleOf(operation: Operation): string {
  return operation.id === undefined ? routeOf(operation) : `${operation.id} (${routeOf(operation)})`;
}

/** Whether the operation says `before: null`: the team has seen to whatever its bridge does not convert. */
export function passesAsItIs({ before }: Operation): boolean {
  return before !== undefined && before.value === undefined;
}

/** For a difference that no rule covers. */
export function warnOfUnconverted(
  what: string,
  place: Place,
  { step, newer: { operation }, warnings }: Exchange & { readonly warnings: Warning[] },
): void {
  warnings.push((hook) => {
    if (!passesAsItIs(operation))
      step.older.diagnostics.report(unconvertedChange, place, what, versionsOf(step), titleOf(operation), hook);
  });
}

/**
 * For a conversion that earlier releases did not make and that no marker asks for. To make its gaps abstract would stop
 * a build that works, so those that nothing else needs stay default methods, with a warning.
 */
export function useWithoutNewGaps(
  conversion: Conversion,
  what: string,
  place: Place,
  scope: Exchange & { readonly warnings: Warning[] },
): void {
  const { step } = scope;
  const method = methodIn(conversion);
  if (!method) return;
  step.buildDeclared();
  const gaps = [...reachableFrom([method])].filter(({ statements }) => !statements);
  const needed = gaps.length > 0 ? reachableFrom(step.entryPoints) : undefined;
  const open = gaps.filter((each) => !needed?.has(each)).map(({ name }) => name);
  if (open.length === 0) step.entryPoints.add(method);
  else warnOfUnconverted(`${what} may fail until you override ${open.join(", ")}`, place, scope);
}
