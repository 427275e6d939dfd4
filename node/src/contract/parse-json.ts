import { printParseErrorCode, visit } from "jsonc-parser";
import { asUnindentedOneByteText, SPACE, PLACEHOLDER } from "./one-byte-text.ts";
import type { NodeBuilder, SyntaxMistake } from "./node-builder.ts";

class FirstSyntaxMistake extends Error implements SyntaxMistake {
  readonly offset: number;
  readonly reason: string;

  constructor(offset: number, code: string) {
    super(code);
    this.offset = offset;
    this.reason = code.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase();
  }
}

/**
 * Reads JSON, with the comments and trailing commas that editors allow. It stops at the first syntax error, since later
 * ones only follow from it.
 */
export function parseJson(text: string, builder: NodeBuilder): SyntaxMistake[] {
  // Indentation is removed first: it is half of a large file, and the parser is slow at skipping it.
  const compact = asUnindentedOneByteText(text);
  const placeOf = placesBeforeCompacting(text, compact);
  const addText = (value: string, offset: number, length: number): void => {
    const place = placeOf(offset);
    const whole = value.includes(PLACEHOLDER) ? (JSON.parse(text.slice(place, place + length)) as string) : value;
    builder.scalar(whole, "quoted", place);
  };
  const close = (): void => {
    builder.close();
  };
  try {
    visit(
      compact,
      {
        onObjectBegin: (offset) => {
          builder.open("map", placeOf(offset));
        },
        onArrayBegin: (offset) => {
          builder.open("list", placeOf(offset));
        },
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: addText,
        onLiteralValue: (value: unknown, offset, length) => {
          if (typeof value === "string") addText(value, offset, length);
          else builder.scalar(compact.slice(offset, offset + length), "plain", placeOf(offset));
        },
        onError: (code, offset) => {
          throw new FirstSyntaxMistake(placeOf(offset), printParseErrorCode(code));
        },
      },
      { allowTrailingComma: true },
    );
    return [];
  } catch (failure) {
    if (failure instanceof FirstSyntaxMistake) return [failure];
    throw failure;
  }
}

/** Gives the offset in `text` for one in `compact`, which lacks its indentation. The offsets must come in order. */
function placesBeforeCompacting(text: string, compact: string): (offset: number) => number {
  let lineEnd = compact.indexOf("\n");
  let removed = 0;
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = compact.indexOf("\n", lineEnd + 1)) {
      while (text.charCodeAt(lineEnd + 1 + removed) === SPACE) removed++;
    }
    return offset + removed;
  };
}
