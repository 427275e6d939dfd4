import type { Operation } from "../../api/api.ts";
import { type Model, plainSchema } from "../../api/types.ts";
import { pairBy } from "../../history/compare/pairs.ts";
import { upperFirst } from "../../java/names.ts";
import type { ApiGroup } from "../apis/groups.ts";
import type { Handler } from "../apis/handlers.ts";
import { javaTypeOf } from "../schemas/java-types.ts";
import type { VersionContext } from "../context/context.ts";
import type { Printer, Value } from "./conversion.ts";
import { derive, stemOf } from "./derive.ts";
import { errorConverter } from "./errors.ts";
import { nextStops } from "./hops.ts";
import { type CarriedRequest, carryRequest } from "./requests.ts";
import { carryResponse } from "./responses.ts";
import { type Method, Step, Way } from "./step.ts";

/** One older method, served by a newer one. */
export interface Crossing {
  readonly step: Step;
  readonly target: ApiGroup;
  readonly newer: Handler;
  readonly request: CarriedRequest;
  readonly response: ((printer: Printer, result: string) => string) | undefined;
}

export interface Plan {
  /** Oldest first. Neighbouring versions always have one; others only where a request must skip a version. */
  readonly steps: readonly Step[];
  /** A handler without one is in its operation's last version, and is the user's to implement. */
  readonly crossings: ReadonlyMap<Handler, Crossing>;
  readonly errors: ReadonlyMap<Step, Method>;
}

export function planBridges(versions: readonly VersionContext[], groups: readonly ApiGroup[]): Plan {
  const steps = new Map<string, { step: Step; operations: [Operation, Operation][] }>();
  const between = (
    older: VersionContext,
    newer: VersionContext,
  ): { step: Step; operations: [Operation, Operation][] } => {
    const key = `${older.label} ${newer.label}`;
    const known = steps.get(key) ?? { step: new Step(older, newer), operations: [] };
    steps.set(key, known);
    return known;
  };
  versions.forEach((older, index) => {
    const newer = versions[index + 1];
    if (newer) convertEveryModel(between(older, newer).step);
  });

  const served = new Map<Operation, { group: ApiGroup; handler: Handler }[]>();
  for (const group of groups) {
    for (const handler of group.handlers)
      served.set(handler.operation, [...(served.get(handler.operation) ?? []), { group, handler }]);
  }
  const crossings = new Map<Handler, Crossing>();
  for (const [operation, stop] of nextStops(versions)) {
    for (const { handler } of served.get(operation) ?? []) {
      const [best] = (served.get(stop.operation) ?? []).toSorted(
        (a, b) => likeness(handler, b.handler) - likeness(handler, a.handler),
      );
      if (!best) continue;
      const { step, operations } = between(handler.context, stop.context);
      operations.push([operation, stop.operation]);
      const stem = upperFirst(
        handler.name.replace(new RegExp(`${handler.context.suffix}(?!.*${handler.context.suffix})`, "i"), ""),
      );
      const [request, response] = [
        carryRequest(step, handler, best.handler, stem),
        carryResponse(step, handler, best.handler, stem),
      ];
      crossings.set(handler, { step, target: best.group, newer: best.handler, request, response });
    }
  }
  const errors = new Map<Step, Method>();
  for (const { step, operations } of steps.values()) {
    const method = errorConverter(step, operations);
    if (method) errors.set(step, method);
    step.finish();
  }
  const position = (version: VersionContext): number => versions.indexOf(version);
  const ordered = [...steps.values()]
    .map(({ step }) => step)
    .sort((a, b) => position(a.newer) - position(b.newer) || position(a.older) - position(b.older));
  return { steps: ordered, crossings, errors };
}

/** Of an operation's methods, the one for the same media types. What it takes counts before what it gives. */
function likeness(older: Handler, newer: Handler): number {
  const shares = (a: readonly string[], b: readonly string[]): number => Number(a.some((each) => b.includes(each)));
  return 2 * shares(older.consumes, newer.consumes) + shares(older.produces.slice(0, 1), newer.produces);
}

/** Also models that no operation uses get converters, both ways, for webhooks, queues and stored payloads. */
function convertEveryModel(step: Step): void {
  const valueOf = (model: Model, context: VersionContext): Value => {
    const schema = plainSchema({ kind: "model", model }, model.place);
    return { schema, type: javaTypeOf(schema, context) };
  };
  for (const { before, after } of pairBy(step.older.api.models, step.newer.api.models, ({ name }) => name)) {
    if (!before || !after) continue;
    const [older, newer] = [valueOf(before, step.older), valueOf(after, step.newer)];
    derive(new Way(step, "up"), older, newer, stemOf(newer));
    derive(new Way(step, "down"), newer, older, stemOf(newer));
  }
}
