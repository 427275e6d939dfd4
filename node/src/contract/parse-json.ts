import { printParseErrorCode, visit } from "jsonc-parser";
import type { NodeBuilder, SyntaxFault } from "./node-builder.ts";

class FirstFault extends Error implements SyntaxFault {
  readonly offset: number;
  readonly reason: string;

  constructor(offset: number, code: string) {
    super(code);
    this.offset = offset;
    this.reason = code.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase();
  }
}

/** Reads JSON, with the comments and trailing commas that editors allow. What follows a first fault is mere echo. */
export function parseJson(text: string, builder: NodeBuilder): SyntaxFault[] {
  const close = (): void => {
    builder.close();
  };
  try {
    visit(
      text,
      {
        onObjectBegin: (offset) => {
          builder.open("map", offset);
        },
        onArrayBegin: (offset) => {
          builder.open("list", offset);
        },
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: (key, offset) => {
          builder.scalar(key, "quoted", offset);
        },
        onLiteralValue: (value: unknown, offset, length) => {
          if (typeof value === "string") builder.scalar(value, "quoted", offset);
          else builder.scalar(text.slice(offset, offset + length), "plain", offset);
        },
        onError: (code, offset) => {
          throw new FirstFault(offset, printParseErrorCode(code));
        },
      },
      { allowTrailingComma: true },
    );
    return [];
  } catch (failure) {
    if (failure instanceof FirstFault) return [failure];
    throw failure;
  }
}
