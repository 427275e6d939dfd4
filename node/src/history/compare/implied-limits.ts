/**
 * A limit that every allowed value meets anyway forbids nothing:
 *
 *     enum: [open, shut]           gains   maxLength: 4
 *     format: uuid                 gains   maxLength: 36
 *     minimum: 0, maximum: 100     gains   format: int32
 */
import { compareDecimals, isMultipleOf, wholeOf } from "../../api/decimals.ts";
import type { Bound, NumberType, Schema, StringType } from "../../api/types.ts";
import { valueTypeOf } from "./kinds.ts";
import { FORMAT_RANGES, type LimitChange, type LimitKeyword } from "./limits.ts";

/** Clears `narrows` where all earlier values meet the later limit, and `widens` where the reverse holds. */
export function withoutImpliedLimits(before: Schema, after: Schema, changes: readonly LimitChange[]): LimitChange[] {
  return changes.map((change) => ({
    ...change,
    narrows: change.narrows && !allValuesMeet(before, after, change.keyword),
    widens: change.widens && !allValuesMeet(after, before, change.keyword),
  }));
}

function allValuesMeet(values: Schema, limits: Schema, keyword: LimitKeyword): boolean {
  const [own, other] = [valueTypeOf(values), valueTypeOf(limits)];
  if (own.kind === "string") return other.kind === "string" && stringsMeet(own, other, keyword);
  const isNumber = (kind: string): kind is NumberType["kind"] => kind === "integer" || kind === "number";
  return isNumber(own.kind) && isNumber(other.kind) && numbersMeet(own as NumberType, other as NumberType, keyword);
}

/** The least and the greatest length of the formats that have both. */
const FORMAT_LENGTHS = new Map([
  ["date", [10, 10]],
  ["uuid", [36, 36]],
  ["ipv4", [7, 15]],
  ["ipv6", [2, 45]],
  ["hostname", [1, 255]],
]);

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && new Date(text).toISOString().startsWith(text);
const isTime = (text: string): boolean =>
  /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/.test(text);
const isUri = (text: string): boolean => /^[\w\-.~:/?#@!$&'()*+,;=]+$/.test(text) && URL.canParse(text);

/** Each accepts only texts that surely have the format. A value that it does not know counts as breaking it. */
const FORMAT_TESTS = new Map<string, (text: string) => boolean>([
  ["date", isDate],
  ["time", isTime],
  ["date-time", (text) => isDate(text.slice(0, 10)) && text[10] === "T" && isTime(text.slice(11))],
  ["uuid", (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)],
  ["email", (text) => /^[\w+-]+(\.[\w+-]+)*@[a-z\d]+([.-][a-z\d]+)*$/i.test(text)],
  ["hostname", (text) => text.length < 64 && /^[a-z\d]+([.-][a-z\d]+)*$/i.test(text)],
  ["ipv4", (text) => /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){4}$/.test(`${text}.`)],
  ["byte", (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text)],
  ...["uri", "url", "uri-reference", "iri"].map((format) => [format, isUri] as const),
]);

function stringsMeet(own: StringType, limits: StringType, keyword: LimitKeyword): boolean {
  const texts = own.values?.map(({ text }) => text);
  const lengths = texts?.map((text) => Array.from(text).length) ?? FORMAT_LENGTHS.get(own.format ?? "");
  const { minLength = 0, maxLength = Infinity, format = "", pattern = "" } = limits;
  if (keyword === "minLength") return lengths?.every((length) => length >= minLength) ?? false;
  if (keyword === "maxLength") return lengths?.every((length) => length <= maxLength) ?? false;
  if (keyword === "format") return texts?.every((text) => FORMAT_TESTS.get(format)?.(text)) ?? false;
  return keyword === "pattern" && (texts?.every((text) => matches(pattern, text)) ?? false);
}

/**
 * Whether a contract's pattern matches. Nothing if it is invalid, or repeats a group, which can take exponential time.
 */
export function matches(pattern: string, text: string): boolean | undefined {
  if (/\)[*+{]/.test(pattern)) return undefined;
  try {
    return new RegExp(pattern, "u").test(text);
  } catch {
    return undefined;
  }
}

/** The bounds of a format. Those of `float` and `double` enclose the whole numbers that they hold exactly. */
function boundsOf(format = ""): [Bound, Bound] | undefined {
  const [negative, positive] = FORMAT_RANGES.get(format) ?? [];
  if (negative === undefined || positive === undefined) return undefined;
  const closed = (value: bigint): Bound => ({ value: String(value), exclusive: false });
  return [closed(negative === 0 ? 0n : -(2n ** BigInt(negative))), closed(2n ** BigInt(positive) - 1n)];
}

function numbersMeet(own: NumberType, limits: NumberType, keyword: LimitKeyword): boolean {
  const texts = own.values?.map(({ text }) => text);
  const areWhole = own.kind === "integer" || (texts?.every((text) => wholeOf(text) !== undefined) ?? false);
  const ownRange = own.kind === "integer" && own.format?.includes("int") ? boundsOf(own.format) : undefined;
  const staysWithin = (limit: Bound | undefined, inwards: 1 | -1): boolean => {
    const isInside = (bound: Bound | undefined): boolean => {
      if (!limit || !bound) return !limit;
      const order = compareDecimals(bound.value, limit.value) * inwards;
      return order > 0 || (order === 0 && (bound.exclusive || !limit.exclusive));
    };
    if (texts) return texts.every((value) => isInside({ value, exclusive: false }));
    return (inwards > 0 ? [own.minimum, ownRange?.[0]] : [own.maximum, ownRange?.[1]]).some(isInside);
  };
  const { multipleOf } = limits;
  const range = boundsOf(limits.format);
  if (keyword === "minimum") return staysWithin(limits.minimum, 1);
  if (keyword === "maximum") return staysWithin(limits.maximum, -1);
  if (keyword === "format") return areWhole && !!range && staysWithin(range[0], 1) && staysWithin(range[1], -1);
  if (keyword === "type") return areWhole;
  if (keyword !== "multipleOf" || multipleOf === undefined) return false;
  return (texts ?? (areWhole ? ["1"] : undefined))?.every((text) => isMultipleOf(text, multipleOf)) ?? false;
}
