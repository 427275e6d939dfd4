import { plainDecimalOf } from "../../api/decimals.ts";
import type { Schema } from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import { textOf } from "../../contract/node.ts";
import type { Place } from "../../diagnostics/place.ts";
import {
  ADDED,
  deprecationOf,
  type Difference,
  type Direction,
  lossOf,
  redefine,
  type Remedy,
  REMOVED,
  requirednessOf,
} from "./change.ts";
import { describe, kindOf } from "./kinds.ts";
import { phraseOf } from "./limits.ts";
import { type Notes, type Spot, stepInto } from "./notes.ts";
import type { Pair } from "./pairs.ts";
import { compareValues } from "./values.ts";

/** A named value: a property, a parameter, a field of a form or a header. They come, go and change alike. */
export interface Field {
  readonly role: "property" | "parameter" | "header";
  readonly name: string;
  /** The name as the other party sees it. A path variable's name is not on the wire at all. */
  readonly wireName: string;
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly schema: Schema;
  readonly asText: boolean;
  readonly spot: Spot;
}

/** `holder` is where a removed field would stand. */
export function compareFields(pairs: readonly Pair<Field>[], holder: Place, notes: Notes): void {
  const { direction } = notes.sides;
  const rename = likelyRename(pairs);
  for (const { before, after } of pairs) {
    const [old, now] = [travelling(before, direction), travelling(after, direction)];
    const access = before && after && accessOf(before.schema, after.schema);
    if (old && now) compareKept(old, now, notes);
    else if (old) {
      const spot = after ? { ...after.spot, was: old.spot.place } : { ...old.spot, place: rename?.place ?? holder };
      notes.add(spot, { ...removalOf(old, direction), ...(access ?? (rename && { remedy: rename.remedy })) });
    } else if (now) {
      const spot = { ...now.spot, was: before?.spot.place };
      notes.add(spot, { ...additionOf(now, direction), ...(access ?? (rename && { remedy: rename.remedy })) });
    }
  }
}

/** A read-only property is in no request, and a write-only one in no response. */
function travelling(field: Field | undefined, direction: Direction | undefined): Field | undefined {
  if (field?.role !== "property" || !direction) return field;
  return field.schema[direction === "request" ? "readOnly" : "writeOnly"] ? undefined : field;
}

function accessOf(before: Schema, after: Schema): Difference | undefined {
  const [old, now] = [before, after].map((each) => (each.readOnly ? "read-only" : each.writeOnly ? "write-only" : ""));
  if (old === now) return undefined;
  const phrase = now ? `became ${now}` : `is no longer ${old ?? ""}`;
  return { kind: "access-changed", phrase, remedy: redefine("readOnly", "writeOnly") };
}

function removalOf({ role }: Field, direction: Direction | undefined): Difference {
  return { kind: `${role}-removed`, ...REMOVED, breaks: lossOf(direction) };
}

function additionOf({ role, required }: Field, direction: Direction | undefined): Difference {
  const demanded = required && direction !== "response";
  return {
    kind: `${role}-added`,
    ...ADDED,
    ...(demanded && { phrase: "was added, and is required" }),
    breaks: demanded && direction ? "requests without it are now refused" : undefined,
  };
}

/** One field went and one like it came. It is never told as a rename, but `renamed` is then the marker to offer. */
function likelyRename(pairs: readonly Pair<Field>[]): { remedy: Remedy; place: Place } | undefined {
  const [gone, ...alsoGone] = pairs.flatMap(({ before, after }) => (after ? [] : (before ?? [])));
  const [come, ...alsoCome] = pairs.flatMap(({ before, after }) => (before ? [] : (after ?? [])));
  if (!gone || !come || alsoGone.length + alsoCome.length > 0 || gone.role === "header") return undefined;
  const alike = gone.spot.noun === come.spot.noun && gone.required === come.required;
  if (!alike || describe(gone.schema) !== describe(come.schema)) return undefined;
  return { remedy: { marker: "renamed", before: gone.name, after: come.name }, place: come.spot.place };
}

function compareKept(before: Field, after: Field, notes: Notes): void {
  const { direction } = notes.sides;
  const spot = { ...after.spot, was: before.spot.place };
  if (before.name !== after.name) {
    const reasons = { request: "clients still send the old name", response: "clients still look for the old name" };
    notes.add(
      { ...before.spot, place: spot.place },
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
  notes.add(spot, ...requirednessOf(before.required, after.required, direction), ...(access ? [access] : []));
  notes.add(spot, ...deprecationOf(before.deprecated, after.deprecated));

  const value = stepInto(spot, "", before.schema, after.schema);
  const [old, now] = [defaultOf(before.schema), defaultOf(after.schema)];
  if (old !== now) {
    const relied = direction === "request" && old !== undefined && !before.required && !after.required;
    notes.add(value, {
      kind: "default-changed",
      phrase: phraseOf("default", old, now),
      value: now,
      breaks: relied ? "requests without it now mean something else" : undefined,
      remedy: redefine("default"),
    });
  }
  compareValues(before.schema, after.schema, value, notes, after.asText);
}

/** The same for all spellings of one value, such as 5, 5.0 and "5". */
function defaultOf(schema: Schema): string | undefined {
  const kind = kindOf(schema);
  const number = kind === "integer" || kind === "number" ? plainDecimalOf(schema.default) : undefined;
  return number?.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") ?? textOrJson(schema);
}

const textOrJson = ({ default: node }: Schema): string | undefined => node && (textOf(node) || jsonText(node));
