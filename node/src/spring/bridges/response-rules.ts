/**
 * Decides what an old client gets for each response that the newer version declares. For example:
 *
 *     v1                     v2                                  rule
 *     200 Order, X-Total     201 Order, Total-Count              .when("201").status(200).renameHeader(…)
 *     202 Job                202 Job                             .when("202").body(Jobv2.class, this::downJob)
 *     400 JSON               422 problem+json (400 becomes it)   .when("422").status(400).mediaTypes("application/json")
 *     -                      429                                 none, and a warning
 *
 * The rules are calls of the runtime class `OlderResponse`.
 */
import { type Response, successOf } from "../../api/api.ts";
import { undeclaredStatus } from "../../diagnostics/rules/bridges.ts";
import { responseFor } from "../../history/compare/pairs.ts";
import { stringLiteral } from "../../java/text.ts";
import type { ConversionPrinter } from "./conversions/conversion.ts";
import { routeOf, versionsOf } from "./exchange.ts";
import { mediaTypeActions } from "./media-types.ts";
import { pairedResponse, responseTrail } from "./trails.ts";
import { headerActions } from "./response-headers.ts";
import { type Action, bodyActions, hasMainBody, type RuleScope } from "./response-bodies.ts";

export interface ResponseRule {
  /** A status, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly actions: readonly Action[];
  /** Whether the response reaches old clients with the newer version's status and body. */
  readonly passes?: boolean;
}

/**
 * The rules for the successes or for the errors of an operation, most specific first. `passing` are those of a later
 * step for responses that it leaves as they are.
 */
export function responseRules(scope: RuleScope, passing: readonly ResponseRule[]): ResponseRule[] {
  const [older, newer] = [scope.older.operation, scope.newer.operation];
  const main = successOf(newer);
  const statuses = [...new Set([...newer.responses, ...older.responses].map(({ status }) => status))].filter(
    (status) => (scope.errors ? !/^[12]/.test(status) : status.startsWith("2") || status === main?.status),
  );
  const own = statuses.flatMap((status): ResponseRule[] => {
    const response = responseFor(status, newer.responses);
    // Beside a success, `default` stands for errors only.
    return response && (scope.errors || response.status !== "default" || response === main)
      ? [ruleFor(status, response, scope)]
      : [];
  });
  const rules = [...passing, ...own].sort((a, b) => breadthOf(a.status) - breadthOf(b.status));
  // A controller may answer with a success that the contract does not declare. That counts as the main one.
  const target = successOf(older);
  if (scope.errors || !main || !target || main.status === "default") return rules;
  const unreported = { ...scope, warnings: [] };
  const actions = [...headerActions(target, main, unreported), ...mediaTypeActions(target, main, unreported)];
  return [...rules, { status: "default", actions }];
}

/** Whether the marker says `before: null`. */
export function mayPass({ before }: Pick<Response, "before">): boolean {
  return before !== undefined && before.value === undefined;
}

/** The statuses that the older version lacks, and that the contract lets reach its clients as they are. */
export function passedStatuses(scope: Omit<RuleScope, "errors" | "warnings">, later: readonly string[]): string[] {
  const own = scope.newer.operation.responses.filter(mayPass).filter((response) => {
    const errors = !/^[12]/.test(response.status);
    return !predecessorOf(response.status, response, { ...scope, errors, warnings: [] });
  });
  if (own.length + later.length === 0) return [];
  const declared = scope.older.operation.responses.map(({ status }) => status);
  return [...new Set([...own.map(({ status }) => status), ...later])].filter((status) => !declared.includes(status));
}

const breadthOf = (status: string): number => (status === "default" ? 2 : status.endsWith("XX") ? 1 : 0);

export function covers(declared: string, status: string): boolean {
  return declared === "default" || declared === status || declared === `${status.charAt(0)}XX`;
}

function ruleFor(status: string, response: Response, scope: RuleScope): ResponseRule {
  const target = predecessorOf(status, response, scope) ?? standInFor(response, scope);
  if (!target) {
    // An error's body is still converted by its class.
    const actions: Action[] = scope.errors ? [] : [() => "sameBody()"];
    return { status, actions, passes: !scope.errors };
  }
  const byMarker =
    target.status !== response.status &&
    (response.before?.value !== undefined || target.becomes?.successor !== undefined);
  return {
    status,
    actions: [
      ...statusActions(status, target, scope),
      ...bodyActions(target, response, byMarker, scope),
      ...headerActions(target, response, scope),
      ...mediaTypeActions(target, response, scope),
    ],
  };
}

/** The older version's response that the contract pairs with a newer one, or that declares its status. */
function predecessorOf(status: string, response: Response, scope: RuleScope): Response | undefined {
  const { older, newer, errors } = scope;
  const declaring = responseFor(status, older.operation.responses);
  if (response.status !== status) return declaring;
  return (
    pairedResponse(response, newer.operation, older.operation) ??
    responseTrail(response, scope)[0] ??
    (errors || declaring?.status !== "default" || declaring === successOf(older.operation) ? declaring : undefined)
  );
}

/** For a status that the older version does not declare: its own success, if that can stand for it. */
function standInFor(response: Response, scope: RuleScope): Response | undefined {
  const { step, older, newer, errors } = scope;
  const passes = mayPass(response);
  const success = successOf(older.operation);
  const standIn =
    !errors && !passes && (!older.result || hasMainBody(response, scope)) ? (success ?? anyOk(response)) : undefined;
  // A 304 answers only a client that asks for it.
  if (older.operation.responses.length === 0 || response.status === "304") return standIn;

  const alike = older.operation.responses.filter(({ status }) => status.startsWith(response.status.charAt(0)));
  const ended = alike.find(({ status }) => !newer.operation.responses.some((each) => each.status === status));
  const suggested = (ended ?? alike[0])?.status ?? (errors ? "400" : "200");
  const what = `the response ${response.status} of ${routeOf(newer.operation)}`;
  // A record goes to a gap instead.
  const sender = older.sealed ? " if a filter sends it, or an exception handler that returns no record" : "";
  const outcome = standIn ? `it as ${standIn.status}` : `it all the same${sender}`;
  scope.warnings.push((hook) => {
    if (!passes)
      step.older.diagnostics.report(undeclaredStatus, response.place, what, versionsOf(step), outcome, suggested, hook);
  });
  return standIn;
}

/** What an operation without any declared success answers. */
function anyOk({ place }: Response): Response {
  return { status: "200", description: "", headers: [], contents: [], place };
}

function statusActions(status: string, target: Response, { errors }: RuleScope): Action[] {
  // A success that is declared as `default` is a 200.
  const declared = target.status === "default" && !errors && /^\d+$/.test(status) ? "200" : target.status;
  return covers(declared, status) ? [] : [() => `status(${declared.replace("XX", "00")})`];
}

/** A line for each rule, but for those that do the same as the broader rule that would apply in their place. */
export function printRules(rules: readonly ResponseRule[], printer: ConversionPrinter): string[] {
  const printed = rules.map(({ status, actions }) => ({
    status,
    calls: actions.map((action) => `.${action(printer)}`),
  }));
  return printed.flatMap(({ status, calls }, index) => {
    const broader = printed.slice(index + 1).find((each) => covers(each.status, status));
    if (calls.join() === (broader?.calls.join() ?? "")) return [];
    const start = `.when(${stringLiteral(status)})`;
    return calls.join("").length < 90 ? [start + calls.join("")] : [start, ...calls];
  });
}

export function hasActions(rules: readonly ResponseRule[]): boolean {
  return rules.some(({ actions }) => actions.length > 0);
}

export function readsHeaders(rules: readonly ResponseRule[]): boolean {
  return rules.some(({ actions }) => actions.some(({ readsHeader }) => readsHeader));
}
