import type { Operation } from "../../api/api.ts";
import type { ApiGroup } from "../apis/groups.ts";
import type { Handler } from "../apis/handlers.ts";
import type { VersionContext } from "../context/context.ts";
import { type Step, stepBetween } from "./conversions/step.ts";
import { reportUnserved } from "./coverage.ts";
import { type Exchange, exchangeOf } from "./exchange.ts";
import { mediaTypeMatch } from "./media-types.ts";
import { type ConvertedRequest, convertRequest } from "./requests.ts";
import { type BodyConversion, bodyConversionOf } from "./responses.ts";
import { bridgeTargetsOf } from "./targets.ts";

/** An older method's call of a newer one, with the conversions of its request and of its main success. */
export interface Call extends Exchange {
  readonly group: ApiGroup;
  readonly target: ApiGroup;
  readonly request: ConvertedRequest;
  readonly body: BodyConversion;
}

/** `steps` starts with those between neighbouring versions, and gains each that skips a version. */
export function planCalls(versions: readonly VersionContext[], groups: readonly ApiGroup[], steps: Step[]): Call[] {
  const served = new Map<Operation, { group: ApiGroup; handler: Handler }[]>();
  for (const group of groups) {
    for (const handler of group.handlers)
      served.set(handler.operation, [...(served.get(handler.operation) ?? []), { group, handler }]);
  }
  const targets = bridgeTargetsOf(versions);
  const calls = new Map<Handler, Call>();
  for (const [operation, target] of targets) {
    for (const { handler, group } of served.get(operation) ?? []) {
      const [best] = (served.get(target.operation) ?? []).toSorted(
        (a, b) => mediaTypeMatch(handler, b.handler) - mediaTypeMatch(handler, a.handler),
      );
      if (!best) continue;
      const step = stepBetween(handler.context, target.context, versions, steps);
      const exchange = exchangeOf(step, handler, best.handler, target.between);
      const request = convertRequest(exchange);
      calls.set(handler, { group, target: best.group, request, body: bodyConversionOf(exchange), ...exchange });
    }
  }
  reportUnserved(versions, groups, targets, (handler) => calls.has(handler));
  return [...calls.values()];
}
