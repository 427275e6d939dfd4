import { plainDecimalOf } from "../../api/decimals.ts";
import type { Becomes, StandIn } from "../../api/migration.ts";
import { standInFor } from "../../api/successors.ts";
import type { Schema } from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import { type Node, textOf } from "../../contract/node.ts";
import type { Place } from "../../diagnostics/place.ts";
import {
  ADDED,
  deprecationChanges,
  type Difference,
  type Direction,
  removalBreakReason,
  redefine,
  type Remedy,
  REMOVED,
  requiredChanges,
} from "./change.ts";
import { describe, kindOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import { type Findings, type ElementPath, childPath } from "./findings.ts";
import { becomesMarker, beforeMarker, type Successor } from "./migration-keys.ts";
import type { Pair } from "./pairs.ts";
import { compareValues } from "./values.ts";

/**
 * A property, a parameter, a form field or a header. One set of rules serves for adding, removing and changing them.
 */
export interface NamedValue {
  readonly role: "property" | "parameter" | "header";
  readonly name: string;
  /** The name on the wire: a header's in lower case, and none for a path variable. */
  readonly wireName: string;
  /** A parameter's location. For a property, the nested objects that hold it, such as `address`; mostly none. */
  readonly location: string;
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly schema: Schema;
  /** Whether it is sent as text, where `5` and `"5"` look the same. */
  readonly asText: boolean;
  readonly becomes: Becomes<Successor> | undefined;
  readonly before: StandIn<Node> | undefined;
  readonly at: ElementPath;
}

/** `holder` is the place of their object or operation, where a removal is reported. */
export function compareNamedValues(pairs: readonly Pair<NamedValue>[], holder: Place, findings: Findings): void {
  const { context } = findings;
  const { direction } = context;
  const rename = likelyRename(pairs);
  for (const { before, after } of pairs) {
    const [old, now] = [ifSent(before, direction), ifSent(after, direction)];
    const access = before && after && accessOf(before.schema, after.schema);
    if (old && now) compareExisting(old, now, findings);
    else if (old) {
      const at = { ...(after?.at ?? { ...old.at, place: rename?.place ?? holder }), was: old.at.place };
      const cause = access ?? { marker: becomesMarker(old, context), ...(rename && { remedy: rename.remedy }) };
      findings.add(at, { ...removalOf(old, direction), ...cause });
    } else if (now) {
      const at = { ...now.at, was: before?.at.place };
      const cause = access ?? { marker: beforeMarker(now, context), ...(rename && { remedy: rename.remedy }) };
      findings.add(at, { ...additionOf(now, direction), ...cause });
    }
  }
}

/** A read-only property is in no request, and a write-only one in no response. */
function ifSent(field: NamedValue | undefined, direction: Direction | undefined): NamedValue | undefined {
  if (field?.role !== "property" || !direction) return field;
  return field.schema[direction === "request" ? "readOnly" : "writeOnly"] ? undefined : field;
}

function accessOf(before: Schema, after: Schema): Difference | undefined {
  const [old, now] = [before, after].map((each) => (each.readOnly ? "read-only" : each.writeOnly ? "write-only" : ""));
  if (old === now) return undefined;
  const phrase = now ? `became ${now}` : `is no longer ${old ?? ""}`;
  return { kind: "access-changed", phrase, remedy: redefine("readOnly", "writeOnly") };
}

function removalOf({ role }: NamedValue, direction: Direction | undefined): Difference {
  return { kind: `${role}-removed`, ...REMOVED, breaks: removalBreakReason(direction) };
}

function additionOf({ role, required }: NamedValue, direction: Direction | undefined): Difference {
  const addition = { kind: `${role}-added`, ...ADDED } as const;
  if (!required || direction === "response") return addition;
  return {
    ...addition,
    phrase: "was added, and is required",
    breaks: direction && "requests without it are now refused",
  };
}

/** If exactly one value was removed and one of the same type was added, the help suggests `renamed`. */
function likelyRename(pairs: readonly Pair<NamedValue>[]): { remedy: Remedy; place: Place } | undefined {
  if (pairs.every(({ after }) => after)) return undefined;
  const [gone, ...alsoGone] = pairs.flatMap(({ before, after }) => (after ? [] : (before ?? [])));
  const [come, ...alsoCome] = pairs.flatMap(({ before, after }) => (before ? [] : (after ?? [])));
  if (!gone || !come || alsoGone.length + alsoCome.length > 0 || gone.role === "header") return undefined;
  const alike = gone.at.noun === come.at.noun && gone.required === come.required;
  if (!alike || describe(gone.schema) !== describe(come.schema)) return undefined;
  return { remedy: { marker: "renamed", before: gone.name, after: come.name }, place: come.at.place };
}

function compareExisting(before: NamedValue, after: NamedValue, findings: Findings): void {
  const { context } = findings;
  const { direction } = context;
  const at = { ...after.at, was: before.at.place };
  const moved = moveOf(before, after, direction);
  if (moved) findings.add({ ...before.at, place: at.place }, { ...moved, marker: becomesMarker(before, context) });

  const marker = beforeMarker({ before: standInFor(before, after) }, context);
  const required = requiredChanges(before.required, after.required, direction).map((each) => ({ ...each, marker }));
  const access = direction ? undefined : accessOf(before.schema, after.schema);
  findings.add(at, ...required, ...(access ? [access] : []));
  findings.add(at, ...deprecationChanges(before.deprecated, after.deprecated));

  const value = childPath(at, "", before.schema, after.schema);
  const [old, now] = [defaultOf(before.schema), defaultOf(after.schema)];
  if (old !== now) {
    const mayBeOmitted = direction === "request" && !before.required && !after.required;
    findings.add(value, {
      kind: old === undefined ? "default-added" : "default-changed",
      phrase: phraseOf("default", old, now),
      value: now,
      breaks: mayBeOmitted ? "requests without it now mean something else" : undefined,
      remedy: redefine("default"),
      marker,
    });
  }
  compareValues(before.schema, after.schema, value, findings, after.asText);
}

/** The change of a value's name or location. */
function moveOf(before: NamedValue, after: NamedValue, direction: Direction | undefined): Difference | undefined {
  const reasonFor = (old: string): string | undefined =>
    direction && { request: `clients still send ${old}`, response: `clients still look for ${old}` }[direction];
  if (before.location !== after.location) {
    const value = after.location ? `${after.location}.${after.name}` : after.name;
    const kind = before.role === "parameter" ? "parameter-moved" : "property-moved";
    const breaks = reasonFor("it in the old place");
    return { kind, phrase: `moved to ${value}`, value, breaks, remedy: { marker: "to-and-from" } };
  }
  if (before.name === after.name) return undefined;
  return {
    kind: `${after.role}-renamed`,
    phrase: `was renamed to ${after.name}`,
    value: after.name,
    breaks: before.wireName === after.wireName ? undefined : reasonFor("the old name"),
    remedy: { marker: "renamed", before: before.name, after: after.name },
  };
}

/** The default as text that is equal for all spellings of one value, such as 5, 5.0 and "5". */
function defaultOf(schema: Schema): string | undefined {
  const kind = kindOf(schema);
  const number = kind === "integer" || kind === "number" ? plainDecimalOf(schema.default) : undefined;
  return number?.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") ?? textOrJson(schema);
}

const textOrJson = ({ default: node }: Schema): string | undefined => node && (textOf(node) || jsonText(node));
