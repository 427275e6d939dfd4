// Makes sure that no difference between two versions goes by in silence.
import type { Api, Operation } from "../../api/api.ts";
import { acceptsLoss } from "../../api/successors.ts";
import { unservedOperation } from "../../diagnostics/rules/bridges.ts";
import { type Change, sentenceOf } from "../../history/compare/change.ts";
import type { ApiChangeKind } from "../../history/compare/change-kinds.ts";
import { Comparison } from "../../history/compare/comparison.ts";
import { compareSecurity } from "../../history/compare/security.ts";
import type { ApiGroup } from "../apis/groups.ts";
import type { Handler } from "../apis/handlers.ts";
import type { VersionContext } from "../context/context.ts";
import { bridgeType, implementedType } from "./bridge-class.ts";
import type { Step } from "./conversions/step.ts";
import { type Exchange, routeOf, titleOf, type Warning, warnOfUnconverted } from "./exchange.ts";
import { CLOSING_KEYWORD, HiddenKeywords } from "./hidden-keywords.ts";

/**
 * - `harmless`: old clients never meet it.
 * - `derived`: the bridge converts it, or Spring does, since each version has its own routes and bindings.
 * - `gap`: derived in the direction that loses nothing, and a gap in the other.
 * - `warning`: derived where a marker says how, and otherwise it has a warning of its own, with a hook.
 * - `unconverted`: nothing converts it, so it gets AV356 if it breaks old clients.
 */
type Handling = "harmless" | "derived" | "gap" | "warning" | "unconverted";

/** A new kind of change does not compile until it has its row here. */
const HANDLING: Readonly<Record<ApiChangeKind, Handling>> = {
  "operation-added": "harmless",
  "header-added": "harmless",
  "became-deprecated": "harmless",
  "deprecation-withdrawn": "harmless",

  "base-path-changed": "derived",
  "operation-id-changed": "derived",
  "parameter-renamed": "derived",
  "parameter-moved": "derived",
  "style-changed": "derived",
  "default-changed": "derived",
  "status-changed": "derived",
  "status-carved-out": "derived",
  "status-removed": "derived",
  "media-type-changed": "derived",
  "header-renamed": "derived",
  "property-renamed": "derived",
  "property-moved": "derived",
  "free-key-declared": "derived",
  "schema-replaced": "derived",
  "discriminator-changed": "derived",
  "enum-value-replaced": "derived",

  "parameter-added": "gap",
  "body-added": "gap",
  "property-added": "gap",
  "member-added": "gap",
  "member-removed": "gap",
  "discriminator-value-added": "gap",
  "discriminator-value-removed": "gap",
  "became-required": "gap",
  "became-optional": "gap",
  "access-changed": "gap",
  "type-changed": "gap",
  "format-changed": "gap",
  "nullable-changed": "gap",
  "enum-changed": "gap",
  "enum-value-added": "gap",
  "enum-value-removed": "gap",
  "minimum-changed": "gap",
  "maximum-changed": "gap",
  "multiple-of-changed": "gap",
  "min-length-changed": "gap",
  "max-length-changed": "gap",
  "pattern-changed": "gap",
  "min-items-changed": "gap",
  "max-items-changed": "gap",
  "unique-items-changed": "gap",
  "min-properties-changed": "gap",
  "max-properties-changed": "gap",

  "operation-removed": "warning",
  "operation-moved": "warning",
  "parameter-removed": "warning",
  "body-removed": "warning",
  "property-removed": "warning",
  "default-added": "warning",
  "status-added": "warning",
  "status-replaced": "warning",
  "media-type-added": "warning",
  "media-type-removed": "warning",
  "header-removed": "warning",

  "required-choice-changed": "unconverted",
  "constraint-changed": "unconverted",
  "security-changed": "unconverted",
  "security-scheme-changed": "unconverted",
};

const handlingOf = ({ kind }: Change): Handling | undefined =>
  (HANDLING as Readonly<Partial<Record<string, Handling>>>)[kind];

/** By the hook that can deal with them. */
type WarningsByHook = Readonly<Record<"request" | "successes" | "errors", Warning[]>>;

/** Finds the differences that no conversion handles. It compares each step's models once for all its operations. */
export class Coverage {
  readonly #comparisons = new Map<Step, Comparison>();
  readonly #keywords = new Map<Api, HiddenKeywords>();

  warningsOf(exchange: Exchange): WarningsByHook {
    const { step, older, newer } = exchange;
    const comparison = this.#comparisons.get(step) ?? new Comparison(step.older.api, step.newer.api);
    this.#comparisons.set(step, comparison);
    const breaks = (all: readonly Change[], handling: Handling): Change[] =>
      all.filter((each) => each.breaks && handlingOf(each) === handling);

    const [before, after] = [older.operation, newer.operation];
    // Without such a keyword, only `security` is left to differ.
    const ofOperation =
      this.#usesHiddenKeywords(older) || this.#usesHiddenKeywords(newer)
        ? comparison.ofOperation({ before, after })
        : compareSecurity(before, after, comparison);
    const ofHeaders = before.responses.some(({ headers }) => headers.length > 0)
      ? comparison.ofOperation({ before: withOnlyHeaders(before), after: withOnlyHeaders(after) })
      : [];
    const changes = [
      ...breaks(ofOperation, "unconverted").filter(({ value = "" }) => !CLOSING_KEYWORD.test(value)),
      // A response header has no gaps. The values of its enum have their rules in response-headers.ts.
      ...breaks(ofHeaders, "gap").filter(({ kind }) => kind !== "enum-value-added"),
    ];
    const found: WarningsByHook = { request: [], successes: [], errors: [] };
    for (const change of changes) {
      const side = change.part.startsWith("response 2")
        ? "successes"
        : change.part.startsWith("response")
          ? "errors"
          : "request";
      const what = `${sentenceOf(change)}, in ${routeOf(older.operation)}`;
      warnOfUnconverted({ name: nameOf(change), what }, change.place, { ...exchange, warnings: found[side] });
    }
    return found;
  }

  #usesHiddenKeywords({ operation, context: { api } }: Handler): boolean {
    const keywords = this.#keywords.get(api) ?? new HiddenKeywords(api);
    this.#keywords.set(api, keywords);
    return keywords.areUsedBy(operation);
  }
}

/** `security`, `Parcel dependentRequired`, `200 Age type` */
function nameOf({ part, noun, element, kind, value }: Change): string {
  const [, status = ""] = /^response (\S+)/.exec(part) ?? [];
  const aspect = kind === "constraint-changed" && value !== undefined ? value : kind.replace(/-changed$/, "");
  return [...new Set([status, element || noun, aspect])].filter((word) => word !== "").join(" ");
}

function withOnlyHeaders(operation: Operation): Operation {
  const responses = operation.responses.map((response) => ({ ...response, contents: [] }));
  return { ...operation, parameters: [], body: undefined, responses };
}

/** Names each operation that ends before the newest version, in its last one. */
export function reportUnserved(
  versions: readonly VersionContext[],
  groups: readonly ApiGroup[],
  targets: ReadonlyMap<Operation, { readonly operation: Operation }>,
  isBridged: (handler: Handler) => boolean,
): void {
  const successors = new Set([...targets.values()].map(({ operation }) => operation));
  for (const group of groups) {
    for (const { operation, context, name, isDropped } of group.handlers) {
      if (targets.has(operation) || acceptsLoss(operation)) continue;
      const next = versions[versions.indexOf(context) + 1];
      if (!next) continue;
      const candidate = next.api.operations.find((each) => !successors.has(each) && each.method === operation.method);
      const successor = candidate ? (candidate.id ?? routeOf(candidate)) : "otherOperationId";
      const serve = group.handlers.some(isBridged)
        ? `override ${name} in a bean that extends ${bridgeType(group).name}`
        : `implement ${implementedType(group).name}${isDropped ? `.${name}` : ""}`;
      const { version } = context.api;
      context.diagnostics.report(
        unservedOperation,
        operation.place,
        titleOf(operation),
        version.name,
        successor,
        serve,
      );
    }
  }
}
