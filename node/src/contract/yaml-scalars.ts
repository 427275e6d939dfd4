// Finds where the scalars of scan-yaml.ts end. `parent` is always the indentation of the block map or list around one.
import { CHOMPING_MODE, EVENT_ID, SCALAR_STYLE, type ScalarEvent } from "js-yaml";

/** A plain scalar starts with no indicator, unless that is part of a word. A no-break space there may be a mistake. */
const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` \n\xA0]|[-?:][^ \n,[\]{}]/y;
const ORDINARY_IN_BLOCK = /[^\n:#]*/y;
const ORDINARY_IN_FLOW = /[^\n:#,[\]{}]*/y;
const ORDINARY_IN_SINGLE_QUOTES = /[^\n']*/y;
const ORDINARY_IN_DOUBLE_QUOTES = /[^\n"\\]*/y;
const ESCAPE = /\\(?:["\\/ 0abefnrtvLNP_]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|(?=\n))/y;
const BLOCK_HEADER = /[|>]([1-9]?)([-+]?) *\n/y;
const SPACES = / */y;

/** Gives up on a text, which is then left to js-yaml. */
export function unsupported(): never {
  throw new SyntaxError();
}

/** The end of a sticky pattern's match, or -1. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function afterSpaces(text: string, start: number): number {
  return text[start] === " " ? endOf(SPACES, text, start) : start;
}

export function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\n" || character === undefined;
}

/** The end of a plain scalar's first line. */
export function plainEnd(text: string, start: number, isInFlow: boolean): number {
  if (endOf(PLAIN_START, text, start) < 0) unsupported();
  return wordsEnd(text, start, isInFlow ? ORDINARY_IN_FLOW : ORDINARY_IN_BLOCK);
}

/** The end of a plain scalar in a block, given that of its first line. */
export function continuedPlainEnd(text: string, firstEnd: number, parent: number): number {
  let end = firstEnd;
  for (let at = afterSpaces(text, end); text[at] === "\n";) {
    const lineStart = at + 1;
    at = afterSpaces(text, lineStart);
    if (text[at] === "\n") continue;
    if (at - lineStart <= parent || at === text.length || text[at] === "#") break;
    end = wordsEnd(text, at, ORDINARY_IN_BLOCK);
    if (end <= at) unsupported();
    at = afterSpaces(text, end);
  }
  return end;
}

/** Plain text goes up to `: `, ` #` or another character that is not ordinary, and has no spaces at its end. */
function wordsEnd(text: string, start: number, ordinary: RegExp): number {
  let end = endOf(ordinary, text, start);
  while (text[end] === ":" ? !isBlank(text[end + 1]) : text[end] === "#" && text[end - 1] !== " ") {
    end = endOf(ordinary, text, end + 1);
  }
  if (ordinary === ORDINARY_IN_FLOW && text[end - 1] === ":") unsupported();
  while (text[end - 1] === " ") end--;
  return end;
}

/** The offset after the closing quote. */
export function quotedEnd(text: string, start: number, parent: number): number {
  const ordinary = text[start] === "'" ? ORDINARY_IN_SINGLE_QUOTES : ORDINARY_IN_DOUBLE_QUOTES;
  for (let at = start + 1; at > 0;) {
    at = endOf(ordinary, text, at);
    if (text[at] === "\n") {
      const lineStart = at + 1;
      at = afterSpaces(text, lineStart);
      if (text[at] !== "\n" && at - lineStart <= parent) break;
    } else if (text.startsWith("''", at)) at += 2;
    else if (text[at] === text[start]) return at + 1;
    else at = endOf(ESCAPE, text, at);
  }
  return unsupported();
}

/** A scalar that starts with `|` or `>`. It ends at the start of a line. */
export function blockScalarAt(text: string, start: number, parent: number): ScalarEvent {
  BLOCK_HEADER.lastIndex = start;
  const [, digit, sign] = BLOCK_HEADER.exec(text) ?? unsupported();
  const valueStart = BLOCK_HEADER.lastIndex;
  let indent = digit ? parent + Number(digit) : -1;
  let lineStart = valueStart;
  while (lineStart < text.length) {
    const first = afterSpaces(text, lineStart);
    const column = first - lineStart;
    if (text[first] !== "\n") {
      if (indent < 0) indent = column > parent ? column : unsupported();
      if (column < indent && first < text.length) break;
    } else if (indent < 0 && column > 0) unsupported();
    lineStart = text.indexOf("\n", first) + 1 || unsupported();
  }
  const style = text[start] === "|" ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
  const chomping = sign === "-" ? CHOMPING_MODE.STRIP : sign === "+" ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP;
  return scalarEvent(style, valueStart, lineStart, chomping, indent);
}

/** What js-yaml needs to fold and unescape a scalar. */
export function scalarEvent(
  style: ScalarEvent["style"],
  valueStart: number,
  valueEnd: number,
  chomping: ScalarEvent["chomping"] = CHOMPING_MODE.CLIP,
  indent = -1,
): ScalarEvent {
  return {
    type: EVENT_ID.SCALAR,
    style,
    valueStart,
    valueEnd,
    chomping,
    indent,
    fast: false,
    anchorStart: -1,
    anchorEnd: -1,
    tagStart: -1,
    tagEnd: -1,
  };
}
