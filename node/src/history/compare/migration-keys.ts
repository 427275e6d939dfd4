// The keys `becomes`, `before` and `fallback` as a change shows them: `becomes: address.city`, `before: "web"`.
// They speak of two versions of one contract, so a comparison of two files ignores them.
import type { Becomes, ParameterTarget, StandIn } from "../../api/migration.ts";
import { enumValueIn, fallbackOf, successorOfValue } from "../../api/successors.ts";
import { enumValuesOf, type Schema } from "../../api/types.ts";
import { jsonText } from "../../contract/json-text.ts";
import type { Node } from "../../contract/node.ts";
import type { Difference } from "./change.ts";
import type { ComparisonContext } from "./findings.ts";

type Context = Pick<ComparisonContext, "identity">;

export type Successor = string | readonly string[] | ParameterTarget;

function successorText(successor: Successor | undefined): string {
  if (successor === undefined) return "null";
  if (typeof successor === "string") return successor;
  if (!("location" in successor)) return successor.join(".");
  return [successor.location, ...(successor.location === "body" ? successor.path : [successor.name])].join(".");
}

export function becomesMarker(
  { becomes }: { readonly becomes?: Becomes<Successor> | undefined },
  { identity }: Context,
): string | undefined {
  return becomes && identity === "written" ? `becomes: ${successorText(becomes.successor)}` : undefined;
}

export function beforeMarker(
  { before }: { readonly before?: StandIn<string | Node> | undefined },
  { identity }: Context,
): string | undefined {
  if (!before || identity !== "written") return undefined;
  const { value } = before;
  return `before: ${typeof value === "object" ? jsonText(value) : (value ?? "null")}`;
}

/** Adds to the change of one enum value the key that speaks of it. */
export function withEnumKeys(difference: Difference, before: Schema, after: Schema, context: Context): Difference {
  const { kind, value: text = "" } = difference;
  const isRemoval = kind === "enum-value-removed";
  if (context.identity !== "written" || !(isRemoval || kind === "enum-value-added")) return difference;
  const [own, other] = isRemoval ? [before, after] : [after, before];
  const value = enumValueIn(own, text);
  if (!value) return difference;

  const fallback = fallbackOf(other) ?? fallbackOf(own);
  const fallbackMarker = fallback && `fallback: ${fallback.value ?? "null"}`;
  const [older = [], newer = []] = [enumValuesOf(before), enumValuesOf(after)];
  if (!isRemoval) {
    const isSuccessor = older.some((each) => successorOfValue(each, newer) === value);
    return { ...difference, marker: beforeMarker(value, context) ?? (isSuccessor ? undefined : fallbackMarker) };
  }
  const marker = becomesMarker(value, context) ?? fallbackMarker;
  if (!successorOfValue(value, newer)) return { ...difference, marker };
  return {
    ...difference,
    kind: "enum-value-replaced",
    phrase: `enum value ${JSON.stringify(text)} was replaced`,
    marker,
  };
}
