import { child, type Node } from "./node.ts";

/** The decoded steps of a JSON pointer. */
export type Pointer = readonly string[];

export function pointerText(pointer: Pointer): string {
  const escape = (step: string): string =>
    step
      .replaceAll("~", "~0")
      .replaceAll("/", "~1")
      .replace(/[%#{} ]/g, encodeURIComponent);
  return `#${pointer.map((step) => `/${escape(step)}`).join("")}`;
}

/** Undoes percent-encoding, unless the text only looks like it, as "100%" does. */
export function percentDecoded(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function stepInto(node: Node | undefined, step: string): Node | undefined {
  return node?.kind === "list" ? (/^\d+$/.test(step) ? node.items[Number(step)] : undefined) : child(node, step);
}
