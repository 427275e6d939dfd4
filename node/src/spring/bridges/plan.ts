import type { Operation } from "../../api/api.ts";
import { upperFirst } from "../../java/names.ts";
import type { ApiGroup } from "../apis/groups.ts";
import type { Handler } from "../apis/handlers.ts";
import type { VersionContext } from "../context/context.ts";
import type { ConversionPrinter } from "./conversions/conversion.ts";
import { convertEveryModel } from "./conversions/every-model.ts";
import { errorConverter } from "./errors.ts";
import { bridgeTargetsOf } from "./targets.ts";
import { type ConvertedRequest, convertRequest } from "./requests.ts";
import { convertResponse } from "./responses.ts";
import { type MigrationMethod, Step } from "./conversions/step.ts";

/** One older method, served by a newer one. */
export interface BridgedMethod {
  readonly step: Step;
  readonly target: ApiGroup;
  readonly newer: Handler;
  readonly request: ConvertedRequest;
  readonly response: ((printer: ConversionPrinter, result: string) => string) | undefined;
}

export interface Plan {
  /** Oldest first. Neighbouring versions always have one; others only where a request must skip a version. */
  readonly steps: readonly Step[];
  /** A handler without one is in its operation's last version, and is the user's to implement. */
  readonly bridgedMethods: ReadonlyMap<Handler, BridgedMethod>;
  readonly errors: ReadonlyMap<Step, MigrationMethod>;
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
  const bridgedMethods = new Map<Handler, BridgedMethod>();
  for (const [operation, target] of bridgeTargetsOf(versions)) {
    for (const { handler } of served.get(operation) ?? []) {
      const [best] = (served.get(target.operation) ?? []).toSorted(
        (a, b) => mediaTypeMatch(handler, b.handler) - mediaTypeMatch(handler, a.handler),
      );
      if (!best) continue;
      const { step, operations } = between(handler.context, target.context);
      operations.push([operation, target.operation]);
      const baseName = upperFirst(
        handler.name.replace(new RegExp(`${handler.context.suffix}(?!.*${handler.context.suffix})`, "i"), ""),
      );
      const [request, response] = [
        convertRequest(step, handler, best.handler, baseName),
        convertResponse(step, handler, best.handler, baseName),
      ];
      bridgedMethods.set(handler, { step, target: best.group, newer: best.handler, request, response });
    }
  }
  const errors = new Map<Step, MigrationMethod>();
  for (const { step, operations } of steps.values()) {
    const method = errorConverter(step, operations);
    if (method) errors.set(step, method);
    step.finish();
  }
  const position = (version: VersionContext): number => versions.indexOf(version);
  const ordered = [...steps.values()]
    .map(({ step }) => step)
    .sort((a, b) => position(a.newer) - position(b.newer) || position(a.older) - position(b.older));
  return { steps: ordered, bridgedMethods, errors };
}

/** Of an operation's methods, the one for the same media types. What it takes counts before what it gives. */
function mediaTypeMatch(older: Handler, newer: Handler): number {
  const shares = (a: readonly string[], b: readonly string[]): number => Number(a.some((each) => b.includes(each)));
  return 2 * shares(older.consumes, newer.consumes) + shares(older.produces.slice(0, 1), newer.produces);
}
