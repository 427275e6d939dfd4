import type { Operation } from "../../api/api.ts";
import { memoized } from "../../caching/memoized.ts";
import type { Place } from "../../diagnostics/place.ts";
import { unconvertedChange, type Versions } from "../../diagnostics/rules/bridges.ts";
import { upperFirst } from "../../java/names.ts";
import { identityOf } from "../../versions/label.ts";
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

const lastOccurrenceOf = memoized((suffix) => new RegExp(`${suffix}(?!.*${suffix})`, "i"));

export function exchangeOf(step: Step, older: Handler, newer: Handler, between: readonly Operation[]): Exchange {
  return {
    step,
    older,
    newer,
    between,
    baseName: upperFirst(older.name.replace(lastOccurrenceOf(older.context.suffix), "")),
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

/** Whether the operation's `before` lists a difference, under the step's newer version or one that it skips. */
export function isSettled(name: string, { step, newer, between }: Exchange): boolean {
  const versions = [step, ...step.skipped].map((each) => identityOf(versionsOf(each).newer));
  return [newer.operation, ...between].some(({ settled }) =>
    versions.some((version) => settled?.byVersion.get(version)?.includes(name)),
  );
}

/** A difference that no rule covers. */
export interface Unconverted {
  /**
   * What the operation's `before` calls it: `security`, `200 Age type`. Contracts hold these, so they must not change.
   */
  readonly name: string;
  readonly what: string;
}

export function warnOfUnconverted(
  { name, what }: Unconverted,
  place: Place,
  scope: Exchange & { readonly warnings: Warning[] },
): void {
  const { step, newer, warnings } = scope;
  warnings.push((hook) => {
    if (isSettled(name, scope)) return;
    step.older.diagnostics.report(
      unconvertedChange,
      place,
      what,
      versionsOf(step),
      titleOf(newer.operation),
      name,
      hook,
    );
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
  for (const name of open)
    warnOfUnconverted({ name, what: `${what} may fail until you override ${name}` }, place, scope);
}
