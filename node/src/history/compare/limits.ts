import { compareDecimals, isMultipleOf, wholeOf } from "../../api/decimals.ts";
import type { Bound, EnumValue, ListType, MapType, NumberType, Schema, StringType, Type } from "../../api/types.ts";
import { valueTypeOf } from "./kinds.ts";

export type LimitKeyword =
  | "nullable"
  | "type"
  | "format"
  | "enum"
  | "minimum"
  | "maximum"
  | "multipleOf"
  | "minLength"
  | "maxLength"
  | "pattern"
  | "minItems"
  | "maxItems"
  | "uniqueItems"
  | "minProperties"
  | "maxProperties";

export interface LimitChange {
  readonly keyword: LimitKeyword;
  /** For people: "maxLength went from 10 to 5". */
  readonly phrase: string;
  /** Whether `after` forbids something that `before` allowed. */
  readonly narrows: boolean;
  /** Whether `after` allows something that `before` forbade. Both may hold. */
  readonly widens: boolean;
  /** The enum value that came or went, if the change is about one. */
  readonly value?: string;
  /** What a bound, a size, a format or a pattern is now, unless it was removed. */
  readonly now?: string | undefined;
}

/**
 * Compares the validation keywords of two schemas, without their items or properties. `maxLength` from 9 to 5 narrows,
 * a new enum value widens, and another `pattern` does both.
 *
 * Integer and number count as one kind, and a named enum as its scalar. Between other kinds only `nullable` is
 * compared.
 */
export function limitChanges(before: Schema, after: Schema): LimitChange[] {
  if (before.type === after.type && before.nullable === after.nullable) return [];
  const [old, now] = [valueTypeOf(before), valueTypeOf(after)];
  const changes: (LimitChange | undefined)[] = [];
  if (before.nullable !== after.nullable) {
    changes.push(oneWay("nullable", after.nullable ? "became nullable" : "is no longer nullable", before.nullable));
  }
  if (old.kind === "string" && now.kind === "string") changes.push(...stringChanges(old, now));
  else if (isNumeric(old) && isNumeric(now)) changes.push(...numberChanges(old, now));
  else if (old.kind === "boolean" && now.kind === "boolean") changes.push(...enumChanges(old.values, now.values));
  else if (old.kind === "list" && now.kind === "list") changes.push(...listChanges(old, now));
  else if (old.kind === "map" && now.kind === "map") changes.push(...sizeChanges("Properties", old, now));
  return changes.filter((change) => change !== undefined);
}

const isNumeric = (type: Type): type is NumberType => type.kind === "integer" || type.kind === "number";

function oneWay(keyword: LimitKeyword, phrase: string, narrows: boolean): LimitChange {
  return { keyword, phrase, narrows, widens: !narrows };
}

type Shown = string | number | undefined;

export function phraseOf(keyword: string, before: Shown, after: Shown): string {
  if (before === undefined) return `${keyword} ${after ?? ""} was added`;
  return after === undefined ? `${keyword} ${before} was removed` : `${keyword} went from ${before} to ${after}`;
}

/** Compares a keyword whose absence allows everything. `holds` says whether `outer` allows all that `inner` does. */
function limit<T extends string | number>(
  keyword: LimitKeyword,
  [before, after]: [T | undefined, T | undefined],
  holds: (outer: T, inner: T) => boolean,
): LimitChange | undefined {
  const covers = (outer: T | undefined, inner: T | undefined): boolean =>
    outer === undefined || (inner !== undefined && (outer === inner || holds(outer, inner)));
  const [narrows, widens] = [!covers(after, before), !covers(before, after)];
  if (!narrows && !widens) return undefined;
  return { keyword, phrase: phraseOf(keyword, before, after), narrows, widens, now: after?.toString() };
}

const atLeast = (outer: number, inner: number): boolean => outer <= inner;
const atMost = (outer: number, inner: number): boolean => outer >= inner;

function sizeChanges(of: "Items" | "Properties", ...[a, b]: (ListType | MapType)[]): (LimitChange | undefined)[] {
  return [limit(`min${of}`, [a?.minSize, b?.minSize], atLeast), limit(`max${of}`, [a?.maxSize, b?.maxSize], atMost)];
}

function listChanges(before: ListType, after: ListType): (LimitChange | undefined)[] {
  const phrase = after.unique ? "items must now be unique" : "items need no longer be unique";
  const unique = before.unique === after.unique ? undefined : oneWay("uniqueItems", phrase, after.unique);
  return [...sizeChanges("Items", before, after), unique];
}

/** For each format, the formats that allow all of its values. */
const WIDER_FORMATS = new Map([
  ["uri", ["uri-reference", "iri", "iri-reference", "url"]],
  ["url", ["uri", "uri-reference", "iri", "iri-reference"]],
  ["uri-reference", ["iri-reference"]],
  ["iri", ["iri-reference"]],
  ["email", ["idn-email"]],
  ["hostname", ["idn-hostname"]],
]);

function stringChanges(before: StringType, after: StringType): (LimitChange | undefined)[] {
  // `password` is a hint for forms, and forbids nothing.
  const formatOf = ({ format }: StringType): string | undefined => (format === "password" ? undefined : format);
  const patternOf = ({ pattern }: StringType): string | undefined =>
    pattern?.match(/^(\.\*)?$/) ? undefined : pattern;
  return [
    limit("format", [formatOf(before), formatOf(after)], holdsFormat),
    limit("minLength", [before.minLength, after.minLength], atLeast),
    limit("maxLength", [before.maxLength, after.maxLength], atMost),
    // Whether one regular expression matches all that another does is not decided here.
    limit("pattern", [patternOf(before), patternOf(after)], () => false),
    ...enumChanges(before.values, after.values),
  ];
}

function numberChanges(before: NumberType, after: NumberType): (LimitChange | undefined)[] {
  const sameKind = before.kind === after.kind;
  const plain = (values: NumberType["values"]): EnumValue[] | undefined =>
    values?.map(({ text }) => ({ text: text.includes(".") ? text.replace(/\.?0*$/, "") : text }));
  return [
    sameKind ? undefined : oneWay("type", phraseOf("type", before.kind, after.kind), after.kind === "integer"),
    limit("format", [before.format, after.format], holdsFormat),
    boundChange("minimum", before, after),
    boundChange("maximum", before, after),
    limit("multipleOf", [before.multipleOf, after.multipleOf], divides),
    ...enumChanges(plain(before.values), plain(after.values)),
  ];
}

/** The whole numbers that a format holds exactly, as powers of two: int8 reaches from -2^7 to 2^7. */
export const FORMAT_RANGES = new Map<string, readonly [negative: number, positive: number]>([
  ...[8, 16, 32, 64].map((bits) => [`int${bits}`, [bits - 1, bits - 1]] as const),
  ...[8, 16, 32, 64].map((bits) => [`uint${bits}`, [0, bits]] as const),
  ["float", [24, 24]],
  ["double", [53, 53]],
]);

/** Whether every value of the format `inner` is one of `outer`. */
export function holdsFormat(outer: string, inner: string): boolean {
  const [a, b] = [FORMAT_RANGES.get(outer), FORMAT_RANGES.get(inner)];
  if (a && b) return a[0] >= b[0] && a[1] >= b[1];
  return outer === inner || (WIDER_FORMATS.get(inner)?.includes(outer) ?? false);
}

function boundChange(keyword: "minimum" | "maximum", before: NumberType, after: NumberType): LimitChange | undefined {
  const inwards = keyword === "minimum" ? 1 : -1;
  // Among integers, "above 0" and "at least 1" are one bound.
  const closed = (bound: Bound | undefined): Bound | undefined => {
    const whole = bound?.exclusive && before.kind === "integer" && after.kind === "integer" && wholeOf(bound.value);
    return typeof whole === "bigint" ? { value: String(whole + BigInt(inwards)), exclusive: false } : bound;
  };
  const [a, b] = [closed(before[keyword]), closed(after[keyword])];
  const tighter =
    a && b
      ? compareDecimals(b.value, a.value) * inwards || Number(b.exclusive) - Number(a.exclusive)
      : Number(b !== undefined) - Number(a !== undefined);
  if (tighter === 0) return undefined;
  const shown = (bound: Bound | undefined): Shown => bound && `${bound.value}${bound.exclusive ? " (exclusive)" : ""}`;
  const phrase = phraseOf(keyword, shown(before[keyword]), shown(after[keyword]));
  return { ...oneWay(keyword, phrase, tighter > 0), now: after[keyword]?.value };
}

function divides(step: string, multiple: string): boolean {
  return isMultipleOf(multiple, step);
}

type Values = readonly EnumValue[] | undefined;

function enumChanges(before: Values, after: Values): LimitChange[] {
  const textsOf = (values: Values): string[] => values?.map(({ text }) => text) ?? [];
  if (!before || !after) {
    const listed = textsOf(before ?? after).join(", ");
    if (before) return [oneWay("enum", `is no longer limited to ${listed}`, false)];
    return after ? [oneWay("enum", `is now limited to ${listed}`, true)] : [];
  }
  const only = (own: Values, other: Values, narrows: boolean): LimitChange[] => {
    const others = new Set(textsOf(other));
    return textsOf(own)
      .filter((value) => !others.has(value))
      .map((value) => ({
        ...oneWay("enum", `enum value ${JSON.stringify(value)} was ${narrows ? "removed" : "added"}`, narrows),
        value,
      }));
  };
  return [...only(before, after, true), ...only(after, before, false)];
}
