import type { Api, Operation, Response } from "../../api/api.ts";
import {
  ADDED,
  type Change,
  deprecationChanges,
  type Difference,
  type Direction,
  redefine,
  removalBreakReason,
  REMOVED,
  requiredChanges,
} from "./change.ts";
import { compareContents } from "./contents.ts";
import { phraseOf } from "./limits.ts";
import type { ModelGraph } from "./model-graph.ts";
import { pairParameters, pairResponses, routeOf } from "./pairs.ts";
import { compareParameters } from "./parameters.ts";
import { compareSecurity } from "./security.ts";

export type Graphs = Readonly<Record<Direction, ModelGraph>>;

export const methodAndPath = ({ method, path }: Pick<Operation, "method" | "path">): string => `${method} ${path}`;

/** The operations, and after them the webhooks and callbacks. */
export const allOperationsOf = ({ operations, outgoing }: Api): Operation[] => [...operations, ...outgoing];

export const isOutgoing = ({ path }: Operation): boolean => !path.startsWith("/");

export function compareOperations(before: Operation, after: Operation, graphs: Graphs): Change[] {
  // The server sends a webhook's request, so the rules for responses apply to it.
  const { request, response } = isOutgoing(after) ? { request: graphs.response, response: graphs.request } : graphs;
  const self = { part: "", noun: "operation", element: "", place: after.place, was: before.place };
  const paths = { before: before.path, after: after.path };
  const parameters = pairParameters(before.parameters, after.parameters, request.context.identity, paths);
  return [
    ...ownFieldChanges(before, after).map((difference) => ({ ...self, ...difference })),
    ...compareSecurity(before, after, request.context),
    ...request.changesOf("request", (findings) => {
      compareParameters(parameters, after.place, findings);
    }),
    ...compareBodies(before, after, request),
    ...pairResponses(before, after).flatMap((pair) => compareResponses(pair.before, pair.after, after, response)),
  ];
}

function ownFieldChanges(before: Operation, after: Operation): Difference[] {
  const changes = deprecationChanges(before.deprecated, after.deprecated);
  if (routeOf(before) !== routeOf(after)) {
    changes.push({
      kind: "operation-moved",
      phrase: `moved from ${methodAndPath(before)} to ${methodAndPath(after)}`,
      value: methodAndPath(after),
      breaks: "clients still call the old route",
      remedy: { marker: "to-and-from" },
    });
  }
  if (before.id !== after.id) {
    const phrase = phraseOf("operationId", before.id, after.id);
    changes.push({ kind: "operation-id-changed", phrase, value: after.id, remedy: redefine("operationId") });
  }
  return changes;
}

function compareBodies({ body: before }: Operation, operation: Operation, graph: ModelGraph): Change[] {
  const { body: after } = operation;
  const { direction } = graph.context;
  const subject = { part: "request", noun: "body", element: "", place: (after ?? operation).place };
  if (before && after) {
    const required = requiredChanges(before.required, after.required, direction);
    return [...required.map((each) => ({ ...subject, ...each })), ...compareContents(before, after, "request", graph)];
  }
  if (before) return [{ ...subject, kind: "body-removed", ...REMOVED, breaks: removalBreakReason(direction) }];
  if (!after) return [];
  const demand = { phrase: "was added, and is required", breaks: "requests without it are now refused" };
  return [{ ...subject, kind: "body-added", ...ADDED, ...(after.required && direction === "request" && demand) }];
}

function compareResponses(
  before: Response | undefined,
  after: Response | undefined,
  operation: Operation,
  graph: ModelGraph,
): Change[] {
  const subject = { part: "", noun: "response", element: (before ?? after)?.status ?? "" };
  if (!before) return after ? [{ ...subject, place: after.place, kind: "status-added", ...ADDED }] : [];
  if (!after) {
    // No client depends on being refused.
    const breaks = /^[23]/.test(before.status) ? "clients that wait for this status no longer get it" : undefined;
    return [{ ...subject, place: operation.place, kind: "status-removed", ...REMOVED, breaks }];
  }
  const part = `response ${after.status}`;
  const headers = pairParameters(before.headers, after.headers, graph.context.identity);
  const changes = [
    ...graph.changesOf(part, (findings) => {
      compareParameters(headers, after.place, findings);
    }),
    ...compareContents(before, after, part, graph),
  ];
  if (before.status === after.status) return changes;
  const wasRange = before.status === "default" || before.status.endsWith("XX");
  const moved: Change = {
    ...subject,
    place: after.place,
    kind: "status-changed",
    phrase: `became ${after.status}`,
    value: after.status,
    breaks: wasRange && after.status !== "default" ? undefined : `clients still wait for ${before.status}`,
    remedy: { marker: "to-and-from" },
  };
  return [moved, ...changes];
}
