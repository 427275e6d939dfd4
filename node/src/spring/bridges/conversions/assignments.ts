// Decides where each property of a converter's result gets its value. For the property `plan` of a `User`:
//
//     target.setPlan(source.getPlan());      derived from its partner, or from a value that moves to it
//     target.setPlan(upUserPlan(source));    a gap, if nothing is derived and the property is required
//     target.setPlan(upUserPlan(source));    a default method, if the value is a default, a `before`, or lost
import { standInFor, standInText } from "../../../api/successors.ts";
import type { ObjectModel } from "../../../api/types.ts";
import { newPropertyDefault } from "../../../diagnostics/rules/conversions.ts";
import { jsonText } from "../../../contract/json-text.ts";
import type { Imports } from "../../../java/imports.ts";
import { JDK } from "../../../java/jdk.ts";
import { isRecord } from "../../models/representation.ts";
import { ValuePrinter } from "../../models/values.ts";
import { ConversionPrinter, type Gap, gap, methodIn } from "./conversion.ts";
import { needsKeys } from "./derive.ts";
import { construction } from "./instances.ts";
import { reportLostResponse } from "./losses.ts";
import { asSent, isNeverSent, type ModelProperty } from "./model-properties.ts";
import { nestedValue } from "./moved-values.ts";
import { needsOwnMethod, reportForbiddenValue } from "./narrowed-enums.ts";
import { callOf, type DerivedValue, labelOf, type MovedValue, movedInto, type ObjectScope } from "./object-scope.ts";
import { converter, noteDefaultLeftOut } from "./patches.ts";
import type { Source } from "./sources.ts";
import { type Code, type MigrationMethod, reachableFrom } from "./step.ts";
import { isNeeded, notePropertyGap } from "./supplied.ts";
import { initializerOf, type Variable, wrapped } from "./variables.ts";

export interface Assignment {
  readonly property: ModelProperty;
  /** It may be replaced once all methods are known. Undefined leaves the property absent. */
  value: DerivedValue | undefined;
  /** Whether an empty collection stands in for null, as it does where the newer version is called directly. */
  emptyIfNull?: boolean;
}

/** `partner` is the same property in the other version. `moved` are all values that move into the scope's object. */
export function assignmentOf(
  scope: ObjectScope,
  property: ModelProperty,
  partner: Source | undefined,
  moved: readonly MovedValue[],
): Assignment {
  const { direction, method } = scope;
  const incoming = movedInto(property, moved);
  if (property.isDiscriminator || (!partner && property.name === undefined && direction.name === "up"))
    return { property, value: undefined };
  const fillsIn = property.hasDefault || standInOf(scope, property, partner)?.value !== undefined;
  if (direction.patch && fillsIn && !partner?.variable.hasDefault && !partner?.variable.required)
    noteDefaultLeftOut(method);

  const value = derivedValue(scope, property, partner, incoming);
  const source = partner ?? incoming.find(({ path }) => path.length === 0)?.source;
  // A read-only property is in no request and a write-only one in no response, so the user need not fill its gap.
  const neverSent = isNeverSent(property, direction);
  if (value.kind === "gap") {
    const called = underived(scope, source, property, value.why);
    method.calls.add(called);
    return { property, value: callOf(called) };
  }
  const assignment: Assignment = { property, value };
  if (!neverSent) assignment.value = overridable(scope, assignment, value, partner, incoming);
  else if (value.calls.length > 0) dropIfItHasGaps(scope, assignment, source);
  if (!neverSent) for (const called of assignment.value?.calls ?? []) method.calls.add(called);

  // A new instance already has its defaults and may have empty collections, so only those must be overwritten.
  const startsAbsent =
    property.name === undefined || (!fillsIn && !["list", "map"].includes(property.schema.type.kind));
  const isMergePatch = direction.patch && direction.to.patchRoleOf(scope.target) === "also";
  if (isMergePatch && property.isEmptyWhenAbsent) noteDefaultLeftOut(method);
  const staysEmpty = direction.name === "up" && property.isEmptyWhenAbsent === true && !isMergePatch;
  if (!partner && incoming.length === 0 && (startsAbsent || (staysEmpty && !fillsIn))) assignment.value = undefined;
  const isNeverNull = partner?.variable.required || (partner?.path.length === 1 && partner.path[0]?.isEmptyWhenAbsent);
  assignment.emptyIfNull = staysEmpty && !isNeverNull;
  return assignment;
}

/** The statements that build the scope's object as `target`. */
export function constructionOf(scope: ObjectScope, assignments: readonly Assignment[]): Code<string[]> {
  const { target, direction, method } = scope;
  method.size += assignments.filter(({ value }) => value ?? isRecord(target, direction.to)).length;
  return (imports) => printConstruction(target, assignments, scope, imports);
}

function printConstruction(
  model: ObjectModel,
  assignments: readonly Assignment[],
  { direction }: ObjectScope,
  imports: Imports,
): string[] {
  const printer = new ConversionPrinter(imports, direction.to);
  const values = new Map<string | undefined, string>();
  for (const { property, value, emptyIfNull } of assignments) {
    if (!value) continue;
    const expression = value.expression(printer);
    const empty = emptyIfNull ? new ValuePrinter(direction.to, imports).empty(property.type) : undefined;
    values.set(property.name, empty === undefined ? expression : printer.convertCall("or", expression, empty));
  }
  return construction(model, values, direction.to, imports);
}

function standInOf(
  { direction }: ObjectScope,
  { declared }: ModelProperty,
  partner: Source | undefined,
): Variable["before"] {
  return direction.name === "up" && declared ? standInFor(partner?.path.at(-1)?.declared, declared) : undefined;
}

function derivedValue(
  scope: ObjectScope,
  property: ModelProperty,
  partner: Source | undefined,
  incoming: readonly MovedValue[],
): DerivedValue | Gap {
  const sent = asSent(property, scope.direction);
  const before = standInOf(scope, property, partner);
  const target = before === sent.before ? sent : { ...sent, before };
  const successorOf = incoming.find(({ path }) => path.length === 0)?.source;
  const whole = (along: ObjectScope): DerivedValue | Gap =>
    partner && successorOf
      ? eitherOf(along, partner, successorOf, target)
      : valueFrom(along, partner ?? successorOf, target);
  const parts = incoming.filter(({ path }) => path.length > 0);
  return parts.length === 0 ? whole(scope) : nestedValue(scope, target, partner ?? successorOf, whole, parts);
}

export function valueFrom(
  { direction, baseName }: ObjectScope,
  source: Source | undefined,
  target: ModelProperty,
): DerivedValue | Gap {
  const initializer = initializerOf(direction, source?.variable, target, baseName + target.namePart);
  if (initializer.kind === "gap") return initializer;
  const called = initializer.conversion && methodIn(initializer.conversion);
  return {
    kind: "value",
    calls: called ? [called] : [],
    expression: (printer) => initializer.expression(printer, source?.read(printer) ?? ""),
  };
}

/** The property without anything that stands in for an absent value. */
export function asOptional(property: ModelProperty): ModelProperty {
  return { ...property, required: false, hasDefault: false, before: undefined };
}

/** For `phone`, which becomes a `phoneNumber` that the older version has too. The successor's own value comes first. */
function eitherOf(scope: ObjectScope, own: Source, moved: Source, target: ModelProperty): DerivedValue | Gap {
  if (own.variable.required) return valueFrom(scope, own, target);
  if (own.variable.hasDefault) return gap(`its default hides whether the client sent it or ${nameOf(moved)}`);
  const [first, second] = [valueFrom(scope, own, asOptional(target)), valueFrom(scope, moved, target)];
  if (first.kind === "gap" || second.kind === "gap") return first.kind === "gap" ? first : second;
  return {
    kind: "value",
    calls: [...first.calls, ...second.calls],
    expression: (printer) =>
      printer.convertCall(
        target.wrapper ? "firstPresent" : "or",
        first.expression(printer),
        second.expression(printer),
      ),
  };
}

/**
 * Puts a value behind a default method where a team may want to decide otherwise: where a marker fills what would be a
 * gap, which so keeps its method, and where the contract gives a value of its own or none.
 */
function overridable(
  scope: ObjectScope,
  assignment: Assignment,
  value: DerivedValue,
  partner: Source | undefined,
  incoming: readonly MovedValue[],
): DerivedValue {
  const { direction, key, baseName, from, method } = scope;
  const { property } = assignment;
  if (incoming.some(({ path }) => path.length > 0)) return value;
  const standIn = standInOf(scope, property, partner);
  const label = labelOf(scope, property);
  const source = incoming[0]?.source ?? partner;
  const isMarked = incoming.length > 0 || standIn !== undefined;
  const isRelatedByKey = partner !== undefined && needsKeys(partner.variable, property, direction);
  const counterpart = partner?.path.at(-1);
  const isNarrowed = counterpart !== undefined && needsOwnMethod(counterpart, property);
  if (isRelatedByKey || isNarrowed || (isMarked && valueFrom(scope, partner, property).kind === "gap")) {
    const origin =
      standIn && !incoming[0]
        ? `is ${standInText(standIn)} unless the request has it`
        : `comes from ${source ? nameOf(source) : ""} of ${direction.sourceVersion}`;
    const build = (made: MigrationMethod, along: ObjectScope["direction"]): void => {
      const inner = { ...scope, method: made, direction: along };
      const derived = derivedValue(inner, property, partner, incoming);
      if (derived.kind === "gap") return;
      for (const called of derived.calls) made.calls.add(called);
      made.statements = returning(derived, inner);
    };
    const name = baseName + property.namePart;
    const ownKey = `${key} value ${property.namePart}`;
    const own = converter(direction, ownKey, name, from, property.fieldType, build, `${label} ${origin}.`);
    if (counterpart) reportForbiddenValue(scope, counterpart, property, own);
    return callOf(own);
  }
  if (direction.patch) return value;
  const mayBeAbsent = [source, partner].every((each) => !each?.variable.required && !each?.variable.hasDefault);
  const byDefault = direction.name === "up" && mayBeAbsent ? property.schema.default : undefined;
  const isLost = direction.name === "down" && !source;
  if (!isLost && !byDefault && !standIn) return value;

  const about = isLost
    ? `${label} is not in ${direction.sourceVersion}, and is left out. Override this to give its value.`
    : `The value of ${label} for a request of ${direction.sourceVersion}, which may have none.`;
  // Declared last, so that it never takes the name of a converter or a gap.
  direction.step.afterPlanning((_, used) => {
    const hook = direction.step.method(`${direction.name} hook ${key} ${property.namePart}`, () => ({
      ...signatureFor(scope, property),
      about,
      statements: returning(property.name === undefined ? NO_KEYS : value, scope),
      optionalCalls: [...value.calls],
    }));
    method.calls.add(hook);
    method.size++;
    assignment.value = callOf(hook);
    if (!isNeeded(method, used)) return;
    const { older, newer, type } = direction.step;
    const versions = [older.api.version.name, newer.api.version.name] as const;
    if (isLost) reportLostResponse(scope, property, hook);
    else if (byDefault && !standIn) {
      const place = property.schema.place;
      older.diagnostics.report(
        newPropertyDefault,
        place,
        label,
        ...versions,
        jsonText(byDefault),
        `${type.name}.${hook.name}`,
      );
    }
  });
  return value;
}

const NO_KEYS: DerivedValue = {
  kind: "value",
  calls: [],
  expression: ({ imports }) => `${imports.name(JDK.Collections)}.emptyMap()`,
};

function returning(value: DerivedValue, { direction }: ObjectScope): Code<string[]> {
  return (imports) => [`return ${value.expression(new ConversionPrinter(imports, direction.to))};`];
}

function dropIfItHasGaps(scope: ObjectScope, assignment: Assignment, source: Source | undefined): void {
  const { direction, method } = scope;
  direction.step.afterPlanning((needed, _, incomplete) => {
    // Earlier work may have filled the gaps since.
    const reached = [...reachableFrom(assignment.value?.calls.filter((called) => incomplete.has(called)) ?? [])];
    if (reached.some((each) => !each.statements && !needed.has(each)))
      assignment.value = callOf(underived(scope, source, assignment.property, "it has gaps"));
    (method.optionalCalls ??= []).push(...(assignment.value?.calls ?? []));
  });
}

/** The signature of a method that gives a property's value from the object that is being converted. */
function signatureFor(
  { direction, baseName, from }: ObjectScope,
  { namePart, fieldType }: ModelProperty,
): Pick<MigrationMethod, "name" | "returns" | "parameters"> {
  return {
    name: direction.methodName(baseName, namePart),
    returns: fieldType,
    parameters: [{ name: "source", type: from }],
  };
}

/** For a value that cannot be derived: a gap, or a method that leaves it out if it is never sent this way. */
function underived(
  scope: ObjectScope,
  source: Source | undefined,
  property: ModelProperty,
  why: string,
): MigrationMethod {
  const { direction, key } = scope;
  const label = labelWithSource(scope, source, property);
  const isGap = !isNeverSent(property, direction);
  const message = direction.name === "up" ? "request" : "response";
  const made = direction.step.method(
    `${direction.name} ${isGap ? "gap" : "left out"} ${key} ${property.namePart}`,
    () => ({
      ...signatureFor(scope, property),
      about: isGap
        ? `${label}: ${why}. Give its value in ${direction.targetVersion}.`
        : `${label} is left out: ${why}, and it has no meaning in a ${message}.`,
      statements: isGap ? undefined : (imports) => [`return ${wrapped(undefined, property, imports)};`],
    }),
  );
  if (isGap) notePropertyGap(made, property);
  return made;
}

/** `User.town (city in v1)` */
function labelWithSource(scope: ObjectScope, source: Source | undefined, property: ModelProperty): string {
  const name = source && source.path.length > 0 ? nameOf(source) : "";
  const isSame = name === "" || name === property.name;
  return `${labelOf(scope, property)}${isSame ? "" : ` (${name} in ${scope.direction.sourceVersion})`}`;
}

export function nameOf({ path }: Source): string {
  return path.map(({ name }) => name ?? "").join(".");
}
