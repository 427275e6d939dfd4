import {
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { LIMITS } from "./limits.ts";
import { narrowed, STAND_IN } from "./narrow-text.ts";
import { type NodeBuilder, quotingOf, type SyntaxFault } from "./node-builder.ts";

/** Each mended line costs another parse. This many characters take a second or two. */
const MENDING_BUDGET = 50_000_000;

/** Reads well-formed YAML about ten times as fast as `parseYaml`, into the same nodes. A fault leaves `builder` unused. */
export function parseYamlFast(text: string, builder: NodeBuilder): SyntaxFault[] {
  const events = eventsOf(text);
  if (!Array.isArray(events)) return [events];

  const narrow = narrowed(text);
  const span = (start: number, end: number): string | undefined => (start < 0 ? undefined : text.slice(start, end));
  for (const event of events) {
    switch (event.type) {
      case EVENT_ID.SCALAR: {
        const quoting = quotingOf(event.style === SCALAR_STYLE.PLAIN, span(event.tagStart, event.tagEnd));
        const anchor = span(event.anchorStart, event.anchorEnd);
        const value = getScalarValue(narrow, event);
        const whole = value.includes(STAND_IN) ? getScalarValue(text, event) : value;
        builder.scalar(whole, quoting, startOf(text, event), anchor);
        break;
      }
      case EVENT_ID.MAPPING:
      case EVENT_ID.SEQUENCE:
        builder.open(
          event.type === EVENT_ID.MAPPING ? "map" : "list",
          event.start,
          span(event.anchorStart, event.anchorEnd),
        );
        break;
      case EVENT_ID.ALIAS:
        builder.alias(text.slice(event.anchorStart, event.anchorEnd), event.anchorStart - 1);
        break;
      case EVENT_ID.POP:
        builder.close();
        break;
      case EVENT_ID.DOCUMENT:
        break;
    }
  }
  return [];
}

function eventsOf(text: string): Event[] | SyntaxFault {
  try {
    // Deep enough for the builder to meet its own limit first, and shallow enough for the stack.
    return parseEvents(text, { maxDepth: LIMITS.nesting * 2 });
  } catch (failure) {
    if (!(failure instanceof YAMLException)) throw failure;
    return { offset: failure.mark?.position ?? 0, reason: failure.reason };
  }
}

/**
 * Java's parsers let the later lines of quoted text, `[...]` and `{...}` start at any column, so contracts in use have
 * such lines. Gives the text with them pushed to the right, which changes no value, if that makes it valid.
 */
export function reindented(text: string, firstFault: SyntaxFault): string | undefined {
  let mended = text;
  let outcome: Event[] | SyntaxFault = firstFault;
  for (let spent = 0; !Array.isArray(outcome); spent += mended.length + 10_000) {
    if (!outcome.reason.includes("deficient indentation") || spent > MENDING_BUDGET) return undefined;
    const lineStart = mended.lastIndexOf("\n", outcome.offset - 1) + 1;
    const above = mended.slice(0, lineStart).trimEnd();
    const depth = above.slice(above.lastIndexOf("\n") + 1).search(/[^ -]|$/);
    const shortfall = depth + 1 - (outcome.offset - lineStart);
    if (mended[outcome.offset] === undefined || mended.slice(lineStart, outcome.offset).includes("\t"))
      return undefined;
    mended = mended.slice(0, lineStart) + " ".repeat(Math.max(1, shortfall)) + mended.slice(lineStart);
    outcome = eventsOf(mended);
  }
  return mended;
}

/** The event points at the content, and a node stands at the quote or the `|` that opens it. */
function startOf(text: string, { style, valueStart }: ScalarEvent): number {
  if (style === SCALAR_STYLE.PLAIN) return valueStart;
  if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) return valueStart - 1;
  const headerLine = text.lastIndexOf("\n", valueStart - 2) + 1;
  return headerLine + Math.max(0, text.slice(headerLine, valueStart).search(/[|>]/));
}
