import type { Node, NumberNode } from "./node.ts";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;

/** Compact JSON, with the keys in their order and every digit of a number. */
export function jsonText(node: Node): string {
  switch (node.kind) {
    case "map":
      return `{${Array.from(node.entries, ([key, value]) => `${JSON.stringify(key)}:${jsonText(value)}`).join(",")}}`;
    case "list":
      return `[${node.items.map(jsonText).join(",")}]`;
    case "number":
      return decimalOf(node);
    case "null":
      return "null";
    default:
      return JSON.stringify(node.value);
  }
}

/** A number as JSON and `BigDecimal` take it: YAML's `0x1F`, `0o17`, `+1`, `007`, `.5` and `5.` are respelled. */
export function decimalOf({ value }: NumberNode): string {
  if (JSON_NUMBER.test(value)) return value;
  if (/^0[xo]/.test(value)) return BigInt(value).toString();
  const [, sign, whole = "", fraction = "", exponent = ""] = /^([-+]?)0*(\d*)\.?(\d*)(.*)$/.exec(value) ?? [];
  return `${sign === "-" ? "-" : ""}${whole || "0"}${fraction && `.${fraction}`}${exponent}`;
}
