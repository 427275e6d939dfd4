import { plainDecimalOf } from "../../api/decimals.ts";
import type { Schema } from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import { textOf } from "../../contract/node.ts";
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
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly schema: Schema;
  /** Whether it is sent as text, where `5` and `"5"` look the same. */
  readonly asText: boolean;
  readonly at: ElementPath;
}

/** `holder` is the place of their object or operation, where a removal is reported. */
export function compareNamedValues(pairs: readonly Pair<NamedValue>[], holder: Place, findings: Findings): void {
  const { direction } = findings.context;
  const rename = likelyRename(pairs);
  for (const { before, after } of pairs) {
    const [old, now] = [ifSent(before, direction), ifSent(after, direction)];
    const access = before && after && accessOf(before.schema, after.schema);
    if (old && now) compareExisting(old, now, findings);
    else if (old) {
      const at = after ? { ...after.at, was: old.at.place } : { ...old.at, place: rename?.place ?? holder };
      findings.add(at, { ...removalOf(old, direction), ...(access ?? (rename && { remedy: rename.remedy })) });
    } else if (now) {
      const at = { ...now.at, was: before?.at.place };
      findings.add(at, { ...additionOf(now, direction), ...(access ?? (rename && { remedy: rename.remedy })) });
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
  const demanded = required && direction !== "response";
  return {
    kind: `${role}-added`,
    ...ADDED,
    ...(demanded && { phrase: "was added, and is required" }),
    breaks: demanded && direction ? "requests without it are now refused" : undefined,
  };
}

/** If exactly one value was removed and one of the same type was added, the help suggests `renamed`. */
function likelyRename(pairs: readonly Pair<NamedValue>[]): { remedy: Remedy; place: Place } | undefined {
  const [gone, ...alsoGone] = pairs.flatMap(({ before, after }) => (after ? [] : (before ?? [])));
  const [come, ...alsoCome] = pairs.flatMap(({ before, after }) => (before ? [] : (after ?? [])));
  if (!gone || !come || alsoGone.length + alsoCome.length > 0 || gone.role === "header") return undefined;
  const alike = gone.at.noun === come.at.noun && gone.required === come.required;
  if (!alike || describe(gone.schema) !== describe(come.schema)) return undefined;
  return { remedy: { marker: "renamed", before: gone.name, after: come.name }, place: come.at.place };
}

function compareExisting(before: NamedValue, after: NamedValue, findings: Findings): void {
  const { direction } = findings.context;
  const at = { ...after.at, was: before.at.place };
  if (before.name !== after.name) {
    const reasons = { request: "clients still send the old name", response: "clients still look for the old name" };
    findings.add(
      { ...before.at, place: at.place },
      {
        kind: `${after.role}-renamed`,
        phrase: `was renamed to ${after.name}`,
        value: after.name,
        breaks: direction && before.wireName !== after.wireName ? reasons[direction] : undefined,
        remedy: { marker: "renamed", before: before.name, after: after.name },
      },
    );
  }
  const access = direction ? undefined : accessOf(before.schema, after.schema);
  findings.add(at, ...requiredChanges(before.required, after.required, direction), ...(access ? [access] : []));
  findings.add(at, ...deprecationChanges(before.deprecated, after.deprecated));

  const value = childPath(at, "", before.schema, after.schema);
  const [old, now] = [defaultOf(before.schema), defaultOf(after.schema)];
  if (old !== now) {
    const relied = direction === "request" && old !== undefined && !before.required && !after.required;
    findings.add(value, {
      kind: "default-changed",
      phrase: phraseOf("default", old, now),
      value: now,
      breaks: relied ? "requests without it now mean something else" : undefined,
      remedy: redefine("default"),
    });
  }
  compareValues(before.schema, after.schema, value, findings, after.asText);
}

/** The default as text that is equal for all spellings of one value, such as 5, 5.0 and "5". */
function defaultOf(schema: Schema): string | undefined {
  const kind = kindOf(schema);
  const number = kind === "integer" || kind === "number" ? plainDecimalOf(schema.default) : undefined;
  return number?.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") ?? textOrJson(schema);
}

const textOrJson = ({ default: node }: Schema): string | undefined => node && (textOf(node) || jsonText(node));
