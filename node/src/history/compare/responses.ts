/**
 * A client picks the schema of a response by its status, so a status that comes or goes can break it too:
 *
 * | Before              | After                    | Kind              | Breaks                                |
 * | ------------------- | ------------------------ | ----------------- | ------------------------------------- |
 * | 201 Order           | 201 Order, 202 Job       | status-added      | unless a Job can be read as an Order  |
 * | default Fault       | default Fault, 404 Other | status-carved-out | unless an Other is a valid Fault      |
 * | 400 Fault           | 422 Fault                | status-replaced   | always                                |
 * | 404 Other, default  | default Fault            | status-removed    | unless a Fault is a valid Other       |
 */
import type { Operation, Response } from "../../api/api.ts";
import { ADDED, type Change, REMOVED, sentenceOf } from "./change.ts";
import { compareContents } from "./contents.ts";
import { becomesMarker, beforeMarker } from "./migration-keys.ts";
import type { ModelGraph } from "./model-graph.ts";
import { pairParameters, pairResponses, responseFor } from "./pairs.ts";
import { compareParameters } from "./parameters.ts";

export function compareResponses(before: Operation, after: Operation, graph: ModelGraph): Change[] {
  const pairs = pairResponses(before, after, graph.context.identity);
  const added = pairs.flatMap((pair) => (pair.before ? [] : (pair.after ?? [])));
  return pairs.flatMap((pair) => {
    if (pair.before && pair.after) return compareExisting(pair.before, pair.after, graph);
    if (pair.before) return removalOf(pair.before, after, added, graph);
    return pair.after ? additionOf(pair.after, before, graph) : [];
  });
}

const about = ({ status }: Response): Pick<Change, "part" | "noun" | "element"> => {
  return { part: "", noun: "response", element: status };
};

const isError = ({ status }: Response): boolean => !/^[123]/.test(status);
const isSuccess = ({ status }: Response): boolean => status.startsWith("2");

/** The client answers a webhook, and may go on answering as it did. */
const isSentByServer = ({ context }: ModelGraph): boolean => context.direction === "response";

function compareExisting(before: Response, after: Response, graph: ModelGraph): Change[] {
  const changes = compareHeadersAndBodies(before, after, graph);
  if (before.status === after.status) return changes;
  const wasRange = before.status === "default" || before.status.endsWith("XX");
  const moved: Change = {
    ...about(before),
    place: after.place,
    kind: "status-changed",
    phrase: `became ${after.status}`,
    value: after.status,
    breaks: wasRange && after.status !== "default" ? undefined : `clients still wait for ${before.status}`,
    remedy: { marker: "to-and-from" },
    marker: becomesMarker(before, graph.context),
  };
  return [moved, ...changes];
}

function compareHeadersAndBodies(before: Response, after: Response, graph: ModelGraph): Change[] {
  const part = `response ${after.status}`;
  const headers = pairParameters(before.headers, after.headers, graph.context.identity);
  return [
    ...graph.changesOf(part, (findings) => {
      compareParameters(headers, after.place, findings);
    }),
    ...compareContents(before, after, part, graph),
  ];
}

/** The first thing that goes wrong when a client reads `sent` by the declaration of `expected`. */
function mismatchOf(expected: Response, sent: Response, graph: ModelGraph): string | undefined {
  const required = { ...expected, headers: expected.headers.filter((header) => header.required) };
  const found = compareHeadersAndBodies(required, sent, graph).find(({ breaks }) => breaks !== undefined);
  return found && sentenceOf(found);
}

function additionOf(response: Response, older: Operation, graph: ModelGraph): Change {
  const { status, place } = response;
  const marker = beforeMarker(response, graph.context);
  const plain: Change = { ...about(response), place, kind: "status-added", ...ADDED, marker };
  const covering = responseFor(status, older.responses);
  const successes = isSuccess(response) ? older.responses.filter(isSuccess) : [];
  const readAs = [...successes, ...(covering ? [covering] : [])];
  // A 304 never has a body, and answers only a client that asks for it.
  if (!readAs[0] || !isSentByServer(graph) || status === "304") return plain;

  const mismatches = readAs.map((expected) => mismatchOf(expected, response, graph));
  const breaks = mismatches.includes(undefined)
    ? undefined
    : `clients read it as response ${readAs[0].status}, from which it differs (${mismatches[0] ?? ""})`;
  if (!covering || (successes.length > 0 && !isSuccess(covering))) return { ...plain, breaks };
  return { ...plain, kind: "status-carved-out", phrase: `was added where ${covering.status} applied`, breaks };
}

function removalOf(response: Response, newer: Operation, added: readonly Response[], graph: ModelGraph): Change {
  const { status } = response;
  const marker = becomesMarker(response, graph.context);
  const plain: Change = { ...about(response), place: newer.place, kind: "status-removed", ...REMOVED, marker };
  if (/^[23]/.test(status)) return { ...plain, breaks: "clients that wait for this status no longer get it" };
  if (!isSentByServer(graph)) return plain;

  const covering = responseFor(status, newer.responses);
  const replacements = added.filter((it) => isError(it) && it !== covering && !responseFor(it.status, [response]));
  if (replacements[0]) {
    const value = replacements.map((each) => each.status).join(", ");
    return {
      ...plain,
      place: replacements[0].place,
      kind: "status-replaced",
      phrase: `was replaced by ${value}`,
      value,
      breaks: `clients that handle ${status} now get an error that they do not know`,
      remedy: { marker: "to-and-from" },
    };
  }
  // No client depends on being refused, so an error may simply go.
  const mismatch = covering && mismatchOf(response, covering, graph);
  return mismatch
    ? { ...plain, breaks: `response ${covering.status} now applies, which differs (${mismatch})` }
    : plain;
}
