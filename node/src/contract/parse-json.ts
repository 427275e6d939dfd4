import { printParseErrorCode, visit } from "jsonc-parser";
import { asOneByteText, PLACEHOLDER } from "./one-byte-text.ts";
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
  const addText = (value: string, offset: number, length: number): void => {
    const whole = value.includes(PLACEHOLDER) ? (JSON.parse(text.slice(offset, offset + length)) as string) : value;
    builder.scalar(whole, "quoted", offset);
  };
  const close = (): void => {
    builder.close();
  };
  try {
    visit(
      asOneByteText(text),
      {
        onObjectBegin: (offset) => {
          builder.open("map", offset);
        },
        onArrayBegin: (offset) => {
          builder.open("list", offset);
        },
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: addText,
        onLiteralValue: (value: unknown, offset, length) => {
          if (typeof value === "string") addText(value, offset, length);
          else builder.scalar(text.slice(offset, offset + length), "plain", offset);
        },
        onError: (code, offset) => {
          throw new FirstSyntaxMistake(offset, printParseErrorCode(code));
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
