import type { Operation } from "../../api/api.ts";
import { beyondJavaLimit } from "../../diagnostics/rules/spring.ts";
import { MAX_PARAMETERS } from "../../java/jdk.ts";
import type { ApiGroup } from "../apis/groups.ts";
import type { Handler } from "../apis/handlers.ts";
import type { VersionContext } from "../context/context.ts";
import { constantOf } from "../routing/api-version.ts";
import { bridgeType, implementedType } from "./bridge-class.ts";
import type { Call } from "./calls.ts";
import type { MigrationMethod, Step } from "./conversions/step.ts";
import { Coverage } from "./coverage.ts";
import type { ErrorBodies } from "./error-bodies.ts";
import { titleOf, type Warning } from "./exchange.ts";
import { errorHook, forwardHook, type Hook, responseHook } from "./hooks.ts";
import type { ConvertedRequest } from "./requests.ts";
import type { RuleScope } from "./response-bodies.ts";
import { hasActions, passedStatuses, type ResponseRule, responseRules } from "./response-rules.ts";
import { type SealedConversion, sealedConversionOf } from "./sealed-responses.ts";
import { linkHooks } from "./skipped-steps.ts";

/** One older method, served by a newer one. */
export interface BridgedMethod {
  readonly step: Step;
  readonly target: ApiGroup;
  readonly newer: Handler;
  readonly request: ConvertedRequest;
  readonly forward: Hook;
  readonly respond: Hook | undefined;
  /** The gaps of its arguments and of its result, whether they are open or the contract fills them. */
  readonly gaps: readonly MigrationMethod[];
  /** Only where the operation's errors differ in more than `downErrorBody` converts. */
  readonly errorHook: MigrationMethod | undefined;
  /** The statuses of later versions that `before: null` lets reach its callers. */
  readonly passed: readonly string[];
}

/** The rules for a call's successes or for its errors, and what they cannot do. */
interface Rules {
  readonly rules: readonly ResponseRule[];
  readonly warnings: readonly Warning[];
}

interface AnsweredCall {
  readonly call: Call;
  readonly successes: Rules;
  readonly errors: Rules;
  /** With sealed responses it converts every record, and `errors` is for the other responses. */
  readonly sealed: SealedConversion | undefined;
  readonly errorBodies: ErrorBodies | undefined;
  /** The response headers of the operation's later versions, in small letters. */
  readonly laterHeaders: ReadonlySet<string>;
  readonly passed: readonly string[];
}

/** Gives each call the rules for all its responses. */
export function planResponses(
  calls: readonly Call[],
  bodies: ReadonlyMap<Step, ErrorBodies | undefined>,
  position: (version: VersionContext) => number,
): AnsweredCall[] {
  const answered = new Map<Handler, AnsweredCall>();
  // Newest first, since a step must know what the later ones let pass.
  for (const call of calls.toSorted((a, b) => position(b.step.older) - position(a.step.older))) {
    const { step, older, newer, between, baseName } = call;
    const next = answered.get(newer);
    const errorBodies = bodies.get(step);
    const laterHeaders = withHeadersOf(newer.operation, next?.laterHeaders ?? NO_HEADERS);
    const scopeFor = (errors: boolean): RuleScope => {
      return { step, older, newer, between, baseName, errorBodies, laterHeaders, errors, warnings: [] };
    };
    const ofSuccesses = scopeFor(false);
    const ofErrors = scopeFor(true);
    const passing = next?.successes.rules.filter(({ passes }) => passes) ?? [];
    const sealed = newer.sealed && older.sealed && sealedConversionOf(newer.sealed, older.sealed, ofSuccesses);
    const successes = { rules: sealed ? [] : responseRules(ofSuccesses, passing), warnings: ofSuccesses.warnings };
    const passed = passedStatuses(ofSuccesses, next?.passed ?? []);
    const errors = { rules: responseRules(ofErrors, []), warnings: ofErrors.warnings };
    answered.set(older, { call, errorBodies, laterHeaders, passed, sealed, successes, errors });
  }
  return calls.flatMap(({ older }) => answered.get(older) ?? []);
}

const NO_HEADERS: ReadonlySet<string> = new Set();

function withHeadersOf({ responses }: Operation, names: ReadonlySet<string>): ReadonlySet<string> {
  if (responses.every(({ headers }) => headers.length === 0)) return names;
  return new Set([...responses.flatMap(({ headers }) => headers.map(({ name }) => name.toLowerCase())), ...names]);
}

/** Declares each call's hooks, and reports the warnings that recommend them. */
export function declareHooks(calls: readonly AnsweredCall[]): Map<Handler, BridgedMethod> {
  const callsOf = new Map<Handler, Call[]>();
  for (const { call } of calls) callsOf.set(call.newer, [...(callsOf.get(call.newer) ?? []), call]);
  /** The calls that lead to a method, through any number of steps. */
  const leadingTo = (handler: Handler): Call[] =>
    (callsOf.get(handler) ?? []).flatMap((call) => [...leadingTo(call.older), call]);

  const coverage = new Coverage();
  const bridged = new Map<Handler, BridgedMethod>();
  for (const { call, successes, errors, errorBodies, passed, sealed } of calls) {
    const { step, older, newer, target, request } = call;
    const unconverted = coverage.warningsOf(call);
    const forward = forwardHook(call, request, implementedType(target));
    const respond = responseHook(call, call.body, successes.rules, sealed);
    const errorWarnings = [...errors.warnings, ...unconverted.errors];
    // In a skipping step, the hook also tells the runtime that the operation takes this step.
    const skips = step.skipped.length > 0 && errorBodies !== undefined;
    const onError =
      hasActions(errors.rules) || errorWarnings.length > 0 || skips
        ? errorHook(call, errors.rules, errorBodies, [...leadingTo(older), call].map(callerOf))
        : undefined;
    if (!forward.method) reportMissingHooks(call);
    report([...request.warnings, ...unconverted.request], forward.method, step);
    report([...successes.warnings, ...unconverted.successes], respond?.method ?? forward.method, step);
    report(errorWarnings, onError, step);
    const ofResult = typeof call.body !== "function" && call.body.kind === "call" ? [call.body.method] : [];
    const gaps = [...request.gaps, ...(sealed?.gaps ?? []), ...ofResult.filter(({ about }) => about !== "")];
    bridged.set(older, { step, target, newer, request, forward, respond, gaps, errorHook: onError, passed });
  }
  for (const own of bridged.values()) {
    if (own.step.skipped.length > 0)
      linkHooks(
        own,
        leadingTo(own.newer).flatMap(({ older }) => bridged.get(older) ?? []),
      );
  }
  return bridged;
}

/** The start-up cannot then tell that a step which skips versions misses the hooks of those. */
function reportMissingHooks({ step, older: { operation }, group }: Call): void {
  const what = `the hooks of ${titleOf(operation)} in ${step.type.name} would have over ${MAX_PARAMETERS} parameters`;
  const skipped = step.skipped.length > 0 ? ", those of the skipped steps do not apply," : "";
  const reading = `it has none${skipped} and a subclass of ${bridgeType(group).name} can take their place`;
  step.older.diagnostics.report(beyondJavaLimit, operation.place, what, reading);
}

/** As the runtime class `ErrorResponses` spells the API method that a client called. */
function callerOf({ group, older }: Call): string {
  return `${constantOf(older.context)} ${group.type.name}.${older.name}`;
}

function report(warnings: readonly Warning[], hook: MigrationMethod | undefined, { type }: Step): void {
  for (const warn of warnings) warn(hook ? `${type.name}.${hook.name}` : "a subclass of the bridge");
}
