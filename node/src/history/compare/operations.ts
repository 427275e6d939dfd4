import type { Api, Operation, Parameter } from "../../api/api.ts";
import { hasEnded } from "../../api/successors.ts";
import { variablesIn } from "../../contract/paths.ts";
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
import type { ComparisonContext } from "./findings.ts";
import { phraseOf } from "./limits.ts";
import { becomesMarker, beforeMarker } from "./migration-keys.ts";
import type { ModelGraph } from "./model-graph.ts";
import { pairParameters, routeOf } from "./pairs.ts";
import { compareOperationParameters } from "./parameters.ts";
import { compareResponses } from "./responses.ts";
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
  return [
    ...ownFieldChanges(before, after, request.context).map((difference) => ({ ...self, ...difference })),
    ...compareSecurity(before, after, request.context, isOutgoing(after)),
    ...request.changesOf("request", (findings) => {
      compareOperationParameters(before, after, findings);
    }),
    ...compareBodies(before, after, request),
    ...compareResponses(before, after, response),
  ];
}

function ownFieldChanges(before: Operation, after: Operation, context: ComparisonContext): Difference[] {
  const changes = deprecationChanges(before.deprecated, after.deprecated);
  const becomes = hasEnded(before, [after]) ? becomesMarker(before, context) : undefined;
  // Between versions, variables that change places pair by name, so the route looks the same and has moved all the
  // same.
  if (
    routeOf(before) !== routeOf(after) ||
    (context.identity === "written" && movedVariables(before, after).length > 0)
  ) {
    changes.push({
      kind: "operation-moved",
      phrase: `moved from ${methodAndPath(before)} to ${methodAndPath(after)}`,
      value: methodAndPath(after),
      breaks: "clients still call the old route",
      remedy: { marker: "to-and-from" },
      marker: becomes ?? (before.method === after.method ? undefined : beforeMarker(after, context)),
    });
  }
  if (before.id !== after.id) {
    const phrase = phraseOf("operationId", before.id, after.id);
    const marker = routeOf(before) === routeOf(after) ? becomes : undefined;
    changes.push({ kind: "operation-id-changed", phrase, value: after.id, remedy: redefine("operationId"), marker });
  }
  return changes;
}

/** The path variables of `after` that stand at another position than their namesakes in `before`. */
export function movedVariables(before: Operation, after: Operation): Parameter[] {
  if (before.path === after.path) return [];
  const paths = { before: before.path, after: after.path };
  return pairParameters(before.parameters, after.parameters, "written", paths).flatMap(
    ({ before: old, after: now }) => {
      if (old?.location !== "path" || now?.location !== "path") return [];
      return variablesIn(before.path).indexOf(old.name) === variablesIn(after.path).indexOf(now.name) ? [] : now;
    },
  );
}

function compareBodies({ body: before }: Operation, operation: Operation, graph: ModelGraph): Change[] {
  const { body: after } = operation;
  const { direction } = graph.context;
  const subject = { part: "request", noun: "body", element: "", place: (after ?? operation).place };
  if (before && after) {
    const required = requiredChanges(before.required, after.required, direction);
    return [...required.map((each) => ({ ...subject, ...each })), ...compareContents(before, after, "request", graph)];
  }
  if (before) {
    const marker = becomesMarker(before, graph.context);
    return [
      {
        ...subject,
        kind: "body-removed",
        ...REMOVED,
        breaks: removalBreakReason(direction),
        marker,
        was: before.place,
      },
    ];
  }
  if (!after) return [];
  const demand = { phrase: "was added, and is required", breaks: "requests without it are now refused" };
  return [{ ...subject, kind: "body-added", ...ADDED, ...(after.required && direction === "request" && demand) }];
}
