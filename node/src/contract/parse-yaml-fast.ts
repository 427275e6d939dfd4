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
import { type NodeBuilder, quotingOf, type SyntaxFault } from "./node-builder.ts";

/** Reads well-formed YAML about ten times as fast as `parseYaml`, into the same nodes. A fault leaves `builder` unused. */
export function parseYamlFast(text: string, builder: NodeBuilder): SyntaxFault[] {
  let events: Event[];
  try {
    // Deep enough for the builder to meet its own limit first, and shallow enough for the stack.
    events = parseEvents(text, { maxDepth: LIMITS.nesting * 2 });
  } catch (failure) {
    if (!(failure instanceof YAMLException)) throw failure;
    return [{ offset: failure.mark?.position ?? 0, reason: failure.reason }];
  }

  const span = (start: number, end: number): string | undefined => (start < 0 ? undefined : text.slice(start, end));
  for (const event of events) {
    switch (event.type) {
      case EVENT_ID.SCALAR: {
        const quoting = quotingOf(event.style === SCALAR_STYLE.PLAIN, span(event.tagStart, event.tagEnd));
        const anchor = span(event.anchorStart, event.anchorEnd);
        builder.scalar(getScalarValue(text, event), quoting, startOf(text, event), anchor);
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

/** The event points at the content, and a node stands at the quote or the `|` that opens it. */
function startOf(text: string, { style, valueStart }: ScalarEvent): number {
  if (style === SCALAR_STYLE.PLAIN) return valueStart;
  if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED) return valueStart - 1;
  const headerLine = text.lastIndexOf("\n", valueStart - 2) + 1;
  return headerLine + Math.max(0, text.slice(headerLine, valueStart).search(/[|>]/));
}
