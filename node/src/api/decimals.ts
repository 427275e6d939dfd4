import { decimalOf } from "../contract/json-text.ts";
import type { Node } from "../contract/node.ts";

const DECIMAL = /^([-+]?)(\d+)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;

/** A number, or text that spells one, in plain digits: no exponent, and no digit lost. */
export function plainDecimalOf(node: Node | undefined): string | undefined {
  const written = node?.kind === "number" ? decimalOf(node) : node?.kind === "text" ? node.value.trim() : "";
  const match = DECIMAL.exec(written);
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, "0");
  const split = Math.max(point, 1);
  const [before, after] = [digits.slice(0, split).replace(/^0+(?=\d)/, ""), digits.slice(split)];
  return `${sign === "-" ? "-" : ""}${before}${after ? `.${after}` : ""}`;
}

/** The value of a plain decimal that is whole, such as 5 or 5.0. */
export function wholeOf(decimal: string): bigint | undefined {
  const digits = /^(-?\d+)(\.0*)?$/.exec(decimal)?.[1];
  return digits === undefined ? undefined : BigInt(digits);
}

export function compareDecimals(a: string, b: string): number {
  const [left, right] = onOneScale(a, b);
  return Math.sign(Number(left - right));
}

export function isMultipleOf(decimal: string, step: string): boolean {
  const [value, unit] = onOneScale(decimal, step);
  return value % unit === 0n;
}

/** Of two positive plain decimals. */
export function leastCommonMultiple(a: string, b: string): string {
  if (isMultipleOf(b, a)) return b;
  const [left, right] = onOneScale(a, b);
  let [divisor, rest] = [left, right];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  const places = Math.max(placesOf(a), placesOf(b));
  const digits = String((left / divisor) * right).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, "");
}

function placesOf(decimal: string): number {
  return decimal.split(".")[1]?.length ?? 0;
}

/** Scales two decimals by the same power of ten, so that both are whole: 1.5 and 2 give 15 and 20. */
function onOneScale(a: string, b: string): [bigint, bigint] {
  const places = Math.max(placesOf(a), placesOf(b));
  const scaled = (decimal: string): bigint => {
    const [whole = "", fraction = ""] = decimal.split(".");
    return BigInt(whole + fraction.padEnd(places, "0"));
  };
  return [scaled(a), scaled(b)];
}
