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
import { asOneByteText, PLACEHOLDER } from "./one-byte-text.ts";
import { type NodeBuilder, quotingOf, type SyntaxMistake } from "./node-builder.ts";

/**
 * How many characters may be parsed again while repairing indentation, at one parse for each line. This takes a second
 * or two.
 */
const REPAIR_BUDGET = 50_000_000;

/**
 * Reads valid YAML about ten times as fast as `parseYaml`, into the same nodes. On a syntax error, `builder` is left
 * untouched.
 */
export function parseYamlFast(text: string, builder: NodeBuilder): SyntaxMistake[] {
  const events = eventsOf(text);
  if (!Array.isArray(events)) return [events];

  const oneByteText = asOneByteText(text);
  const span = (start: number, end: number): string | undefined => (start < 0 ? undefined : text.slice(start, end));
  for (const event of events) {
    switch (event.type) {
      case EVENT_ID.SCALAR: {
        const quoting = quotingOf(event.style === SCALAR_STYLE.PLAIN, span(event.tagStart, event.tagEnd));
        const anchor = span(event.anchorStart, event.anchorEnd);
        const value = getScalarValue(oneByteText, event);
        const whole = value.includes(PLACEHOLDER) ? getScalarValue(text, event) : value;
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

function eventsOf(text: string): Event[] | SyntaxMistake {
  try {
    // Deep enough for the builder to meet its own limit first, and shallow enough for the stack.
    return parseEvents(text, { maxDepth: LIMITS.nesting * 2 });
  } catch (failure) {
    if (!(failure instanceof YAMLException)) throw failure;
    return { offset: failure.mark?.position ?? 0, reason: failure.reason };
  }
}

/**
 * Java's YAML parsers let the later lines of quoted text, `[...]` and `{...}` start at any column, so real contracts
 * have such lines. This indents them, which changes no value. It gives undefined if the text is still invalid.
 */
export function reindented(text: string, firstFault: SyntaxMistake): string | undefined {
  let repaired = text;
  let outcome: Event[] | SyntaxMistake = firstFault;
  for (let spent = 0; !Array.isArray(outcome); spent += repaired.length + 10_000) {
    if (!outcome.reason.includes("deficient indentation") || spent > REPAIR_BUDGET) return undefined;
    const lineStart = repaired.lastIndexOf("\n", outcome.offset - 1) + 1;
    const above = repaired.slice(0, lineStart).trimEnd();
    const depth = above.slice(above.lastIndexOf("\n") + 1).search(/[^ -]|$/);
    const shortfall = depth + 1 - (outcome.offset - lineStart);
    if (repaired[outcome.offset] === undefined || repaired.slice(lineStart, outcome.offset).includes("\t"))
      return undefined;
    repaired = repaired.slice(0, lineStart) + " ".repeat(Math.max(1, shortfall)) + repaired.slice(lineStart);
    outcome = eventsOf(repaired);
  }
  return repaired;
}

/** The offset of the quote or `|` that opens a scalar. The parser's event gives that of its content. */
function startOf(text: string, { style, valueStart }: ScalarEvent): number {
  if (style === SCALAR_STYLE.PLAIN) return valueStart;
  if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) return valueStart - 1;
  const headerLine = text.lastIndexOf("\n", valueStart - 2) + 1;
  return headerLine + Math.max(0, text.slice(headerLine, valueStart).search(/[|>]/));
}
