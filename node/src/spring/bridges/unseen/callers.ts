import type { Operation, Parameter } from "../../../api/api.ts";
import { parametersAndFieldsOf, successorInBody } from "../../../api/successors.ts";
import type { Schema } from "../../../api/types.ts";
import { pairParameters } from "../../../history/compare/pairs.ts";
import type { VersionContext } from "../../context/context.ts";
import { FULLY_VISIBLE, type Visibilities, type Visibility } from "./visibility.ts";

/** An operation in one version. */
export interface VersionedOperation {
  readonly context: VersionContext;
  readonly operation: Operation;
}

/** What the callers of one older version can give of a value. */
export interface Caller {
  readonly version: VersionContext;
  readonly visibility: Visibility | undefined;
}

interface VisibleRequest {
  readonly body: Visibility | undefined;
  readonly parameters: readonly Parameter[];
}

export function bodyOf({ body }: Operation): Schema | undefined {
  return (body?.contents ?? []).flatMap(({ payload }) => (payload.kind === "value" ? payload.schema : []))[0];
}

/** Follows an older operation's request through the bridges, and gives what is visible of each body on the way. */
export function visibleBodies(
  start: VersionedOperation,
  targets: ReadonlyMap<Operation, VersionedOperation>,
  stepBetween: (older: VersionContext, newer: VersionContext) => Visibilities,
): [VersionedOperation, Visibility | undefined][] {
  const bodies: [VersionedOperation, Visibility | undefined][] = [];
  let older = start;
  let request: VisibleRequest = { body: FULLY_VISIBLE, parameters: parametersAndFieldsOf(older.operation) };
  for (let next = targets.get(older.operation); next; older = next, next = targets.get(older.operation)) {
    request = afterStep(request, older.operation, next.operation, stepBetween(older.context, next.context));
    bodies.push([next, request.body]);
  }
  return bodies;
}

function afterStep(
  request: VisibleRequest,
  older: Operation,
  newer: Operation,
  visibilities: Visibilities,
): VisibleRequest {
  const [from, to] = [bodyOf(older), bodyOf(newer)];
  // A team turns a form into another kind of body by hand, and may fill any property.
  const converted = from && to ? visibilities.afterStep(request.body, from, to) : older.body && FULLY_VISIBLE;
  const arrivals = request.parameters.flatMap((parameter) => {
    const path = successorInBody(parameter, newer);
    return path ? { path, visibility: FULLY_VISIBLE } : [];
  });
  const pairs = pairParameters(parametersAndFieldsOf(older), parametersAndFieldsOf(newer));
  return {
    body: visibilities.withArrivals(converted, arrivals),
    parameters: pairs.flatMap(({ before, after }) =>
      before && after && request.parameters.includes(before) ? after : [],
    ),
  };
}
