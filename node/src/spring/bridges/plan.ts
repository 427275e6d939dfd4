import type { ApiGroup } from "../apis/groups.ts";
import type { Handler } from "../apis/handlers.ts";
import type { VersionContext } from "../context/context.ts";
import { type BridgedMethod, declareHooks, planResponses } from "./bridged-methods.ts";
import { convertEveryModel } from "./conversions/every-model.ts";
import { Step } from "./conversions/step.ts";
import { type ErrorBodies, errorBodiesOf } from "./error-bodies.ts";
import { planCalls } from "./calls.ts";
import { type Payload, planPayloads } from "./payloads/plan-payloads.ts";

export type { BridgedMethod };

export interface Plan {
  /** Oldest first. Neighbouring versions always have one; others only where a request must skip a version. */
  readonly steps: readonly Step[];
  /** A handler without one is in its operation's last version, and is the user's to implement. */
  readonly bridgedMethods: ReadonlyMap<Handler, BridgedMethod>;
  readonly payloads: readonly Payload[];
  /** The steps that change any error response. */
  readonly errorSteps: ReadonlySet<Step>;
}

/**
 * Methods with the same name are numbered in the order of their declaring, and users override them by name. So that
 * order is fixed: models, requests and main successes, error bodies, other responses, hooks, payloads.
 */
export function planBridges(versions: readonly VersionContext[], groups: readonly ApiGroup[]): Plan {
  const steps = versions.slice(1).map((newer, index) => new Step(versions[index] ?? newer, newer));
  steps.forEach(convertEveryModel);
  const calls = planCalls(versions, groups, steps);
  const positions = new Map(versions.map((version, index) => [version, index]));
  const position = (version: VersionContext): number => positions.get(version) ?? 0;

  const errorBodies = new Map<Step, ErrorBodies | undefined>();
  for (const step of steps) {
    const own = calls.filter((call) => call.step === step);
    errorBodies.set(
      step,
      errorBodiesOf(
        step,
        own.map(({ older, newer }) => [older.operation, newer.operation]),
      ),
    );
    step.buildDeclared();
  }
  const responses = planResponses(calls, errorBodies, position);
  const payloads = planPayloads(versions, steps);
  steps.sort((a, b) => position(a.newer) - position(b.newer) || position(a.older) - position(b.older));
  for (const step of steps) step.finish();

  const bridgedMethods = declareHooks(responses);
  const withErrorHooks = [...bridgedMethods.values()].flatMap(({ step, errorHook: hook }) => (hook ? step : []));
  return {
    steps,
    bridgedMethods,
    payloads,
    errorSteps: new Set([...steps.filter((it) => errorBodies.get(it)), ...withErrorHooks]),
  };
}
