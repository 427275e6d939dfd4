// A `becomes` names a successor in the next version. A step that skips versions must follow it through those: with
// `max` in v1, which becomes `limit` in v2, which becomes `size` in v3, the trail of `max` is [max, limit, size].
import type { Operation, Parameter, Response } from "../../api/api.ts";
import { parametersAndFieldsOf } from "../../api/successors.ts";
import { type Pair, pairParameters, pairResponses } from "../../history/compare/pairs.ts";
import type { Exchange } from "./exchange.ts";

/** An element and then what it is in each further holder, as far as it gets. */
function trailOf<Element, Holder>(
  element: Element,
  [own, next, ...rest]: readonly Holder[],
  follow: (element: Element, from: Holder, to: Holder) => Element | undefined,
): Element[] {
  const found = own && next && follow(element, own, next);
  return [element, ...(found ? trailOf(found, [next, ...rest], follow) : [])];
}

function partnerOf(parameter: Parameter, pairs: readonly Pair<Parameter>[]): Parameter | undefined {
  return pairs.find(({ before }) => before === parameter)?.after;
}

const operationsOf = ({ older, between, newer }: Exchange): Operation[] => [
  older.operation,
  ...between,
  newer.operation,
];

/** A parameter or a form's field in the last version that its trail reaches. */
export function lastOfParameter(parameter: Parameter, exchange: Exchange): Parameter {
  if (exchange.between.length === 0) return parameter;
  const trail = trailOf(parameter, operationsOf(exchange), (each, from, to) =>
    partnerOf(
      each,
      pairParameters(parametersAndFieldsOf(from), parametersAndFieldsOf(to), "written", {
        before: from.path,
        after: to.path,
      }),
    ),
  );
  return trail.at(-1) ?? parameter;
}

/** The older operation's response that the contract pairs with one of the newer. */
export function pairedResponse(response: Response, newer: Operation, older: Operation): Response | undefined {
  const paired = pairResponses(older, newer).flatMap(({ before, after }) =>
    before && after === response ? before : [],
  );
  return (
    paired.find(({ status }) => status === response.status) ??
    older.responses.find(({ status }) => status === response.before?.value) ??
    paired[0]
  );
}

/** A newer response in each version of the step, oldest first. Empty if its trail ends before the oldest. */
export function responseTrail(response: Response, exchange: Exchange): Response[] {
  if (exchange.between.length === 0) return [];
  const operations = operationsOf(exchange).reverse();
  const trail = trailOf(response, operations, pairedResponse);
  return trail.length === operations.length ? trail.reverse() : [];
}

/** As `lastOfParameter`, for a header of `target`, the older response that stands for `response`. */
export function lastOfHeader(header: Parameter, target: Response, response: Response, exchange: Exchange): Parameter {
  const responses = responseTrail(response, exchange);
  if (responses[0] !== target) return header;
  return (
    trailOf(header, responses, (each, from, to) => partnerOf(each, pairParameters(from.headers, to.headers))).at(-1) ??
    header
  );
}

/** Joins each element that has no partner with the one that its trail reaches, if that has none either. */
export function withTrails(
  pairs: readonly Pair<Parameter>[],
  lastOf: (parameter: Parameter) => Parameter,
): readonly Pair<Parameter>[] {
  if (pairs.every(({ before, after }) => before && after)) return pairs;
  const added = new Set(pairs.flatMap(({ before, after }) => (!before && after ? after : [])));
  const joined = pairs.flatMap(({ before, after }) => {
    if (!before) return [];
    const last = after ?? lastOf(before);
    return { before, after: after ?? (added.delete(last) ? last : undefined) };
  });
  return [...joined, ...[...added].map((after) => ({ before: undefined, after }))];
}
