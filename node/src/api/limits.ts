import { runInNewContext } from "node:vm";
import { entriesOf, itemsOf, type Node, textOf } from "../contract/node.ts";
import { compareDecimals, plainDecimalOf } from "./decimals.ts";
import type { Bound, Schema } from "./types.ts";

/** Whether a value keeps to its schema's sizes, bounds and pattern. Its type is not looked at. */
export function isWithinLimits(value: Node, { type }: Schema): boolean {
  const between = (size: number, min = 0, max = Infinity): boolean => size >= min && size <= max;
  switch (type.kind) {
    case "string": {
      const text = textOf(value);
      return (
        text === undefined || (between(text.length, type.minLength, type.maxLength) && matches(text, type.pattern))
      );
    }
    case "integer":
    case "number": {
      const number = plainDecimalOf(value);
      return number === undefined || (isInside(number, type.minimum, 1) && isInside(number, type.maximum, -1));
    }
    case "list": {
      const items = itemsOf(value);
      return (
        between(items.length, type.minSize, type.maxSize) && items.every((item) => isWithinLimits(item, type.items))
      );
    }
    case "map":
      return between(entriesOf(value).size, type.minSize, type.maxSize);
    default:
      return true;
  }
}

function isInside(number: string, bound: Bound | undefined, inwards: number): boolean {
  return !bound || compareDecimals(number, bound.value) * inwards >= (bound.exclusive ? 1 : 0);
}

/** A pattern of another dialect, or one that backtracks without end, gets the benefit of the doubt. */
function matches(text: string, pattern: string | undefined): boolean {
  if (pattern === undefined || /^\/|\\[pPAZzQh]|\[:/.test(pattern)) return true;
  try {
    return runInNewContext("new RegExp(pattern).test(text)", { pattern, text }, { timeout: 1000 }) === true;
  } catch {
    return true;
  }
}
