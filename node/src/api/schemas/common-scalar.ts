import { listAt, mapOfFields, scalarAt } from "../../contract/made-nodes.ts";
import { type Node, textAt, textOf } from "../../contract/node.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { uncheckedKeyword } from "../../diagnostics/rules/api.ts";
import type { Choice, Member } from "./alternatives.ts";
import { listedValuesOf } from "./listed-values.ts";
import { keywordOf, type Part } from "./parts.ts";

const LIMITS = ["enum", "const", "pattern", "minLength", "maxLength", "minimum", "maximum", "multipleOf"];

/** A part with the given type and keywords, to be read in place of a `oneOf` or `anyOf`. */
export function typed({ part: { node, naming } }: Choice, kind: string, more: [string, Node | undefined][] = []): Part {
  return { node: mapOfFields(node, [["type", scalarAt(node, kind)], ...more]), naming };
}

/**
 * One scalar schema that accepts the values of all members, such as `enum: [a, b]` for `oneOf: [{ const: a }, { const:
 * b }]`.
 */
export function commonScalar(choice: Choice, kind: string, members: readonly Member[], diagnostics: Diagnostics): Part {
  const { node } = choice.part;
  const text = (value: string | undefined): Node | undefined => (value === undefined ? value : scalarAt(node, value));
  const listed = members.map(({ parts }) => listedValuesOf(parts));
  if (listed.every((values) => values.length > 0)) {
    const descriptions = members.flatMap((member, index) =>
      (listed[index] ?? []).map(() => scalarAt(node, textAt(member.node, "description") ?? "")),
    );
    return typed(choice, kind, [
      ["enum", listAt(node, listed.flat())],
      ["x-enum-descriptions", listAt(node, descriptions)],
    ]);
  }
  const each = (key: string): (string | undefined)[] => members.map(({ parts }) => textOf(keywordOf(parts, key)));
  const [formats, patterns] = [new Set(each("format")), each("pattern")];
  const widest = formats.has("int64") && kind === "integer" ? "int64" : undefined;
  const pattern = patterns.includes(undefined) ? undefined : patterns.map((one) => `(?:${one ?? ""})`).join("|");
  const limited = members.every(({ parts }) => LIMITS.some((key) => keywordOf(parts, key)));
  if (limited && pattern === undefined) diagnostics.report(uncheckedKeyword, node, "the choice between these limits");
  return typed(choice, kind, [
    ["format", text(formats.size === 1 ? [...formats][0] : widest)],
    ["pattern", text(pattern)],
  ]);
}
