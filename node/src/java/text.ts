import { LINE_WIDTH } from "./layout.ts";
import { memoized } from "../caching/memoized.ts";

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Most text needs no escape, and this test is far cheaper than a replacement that finds nothing. */
const PLAIN = /^[ !#-[\]-~]*$/;

function escape(characters: string): string {
  return (
    ESCAPES[characters] ??
    characters.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
  );
}

/** Escapes all but ASCII, so that the value does not depend on the encoding that the compiler assumes. */
export function stringLiteral(text: string): string {
  return `"${PLAIN.test(text) ? text : text.replace(/["\\]|[^ -~]/g, escape)}"`;
}

/**
 * A string literal for documentation. Letters beyond ASCII stay readable, and only invisible characters are escaped.
 */
export function proseLiteral(text: string): string {
  // Searching for Unicode's classes is slow.
  if (!/[\x80-\uffff]/.test(text)) return stringLiteral(text);
  return `"${text.replace(/["\\\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, escape)}"`;
}

/** A constant holds 65,535 bytes, and a character takes up to three. */
export const MAX_CONSTANT_LENGTH = 21_000;

/** An expression for text of any length. */
export function stringExpression(text: string): string {
  if (text.length <= MAX_CONSTANT_LENGTH) return stringLiteral(text);
  const pieces = text.match(new RegExp(`[^]{1,${MAX_CONSTANT_LENGTH}}`, "g")) ?? [];
  return `String.join("", ${pieces.map(stringLiteral).join(", ")})`;
}

/** Pieces of at most about `width` characters that add up to the text, cut after a line's end or a space. */
export function cutAtWords(text: string, width: number): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length;) {
    const window = text.slice(start, start + width);
    const lineEnd = /\n+/.exec(window);
    let length = window.length;
    if (lineEnd) length = lineEnd.index + lineEnd[0].length;
    else if (start + width < text.length)
      length = window.lastIndexOf(" ") + 1 || width - (/[\ud800-\udbff]$/.test(window) ? 1 : 0);
    pieces.push(text.slice(start, start + length));
    start += length;
  }
  return pieces;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Text for a Javadoc comment, on one line. It cannot end the comment, start a tag or contain a Unicode escape. */
export function commentText(text: string): string {
  return PLAIN_COMMENT.test(text) ? text : escapedComment(text);
}

/** Matches text that `escapedComment` would leave as it is: single spaces, and no sign that may need an escape. */
const PLAIN_COMMENT = /^(?![/ ])(?!.* {2})[ !-%'-)+-;=?A-[\]-~]*(?<! )$/;

const escapedComment = memoized((text): string => {
  return text
    .replace(/[\s\p{Cc}\p{Cf}\p{Cs}]+/gu, " ")
    .trim()
    .replace(/[&<>]|(?<=^|[ {*])@|(?<=\*)\/|^\/|\\(?=u)/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);
});

export function paragraphsOf(text: string | undefined): string[] {
  if (!text) return [];
  return (text.includes("\n") ? text.split(/\n\s*\n/) : [text]).filter((paragraph) => /\S/.test(paragraph));
}

/** The lines of a Javadoc comment, or none. `tags` are whole block tags whose text has been through `commentText`. */
export function javadoc(paragraphs: readonly string[], indent: number, tags: readonly string[] = []): string[] {
  if (paragraphs.length + tags.length === 0) return [];
  const width = LINE_WIDTH - indent - " * ".length;
  const texts = paragraphs.map(commentText).filter((text) => text);
  const [first] = texts;
  if (first === undefined && tags.length === 0) return [];
  if (first !== undefined && texts.length === 1 && tags.length === 0 && first.length <= width - 4)
    return [`/** ${first} */`];

  const lines = ["/**"];
  for (const text of texts) {
    if (lines.length > 1) lines.push(" *");
    for (const line of wrapWords(lines.length > 1 ? `<p>${text}` : text, width)) lines.push(` * ${line}`);
  }
  if (texts.length > 0 && tags.length > 0) lines.push(" *");
  for (const tag of tags)
    wrapWords(tag, width - 4).forEach((line, index) => lines.push(` * ${index === 0 ? "" : "    "}${line}`));
  lines.push(" */");
  return lines;
}

/** The text has one space between its words. A word that is too long gets a line of its own. */
function wrapWords(text: string, width: number): string[] {
  const lines: string[] = [];
  let start = 0;
  while (text.length - start > width) {
    const before = text.lastIndexOf(" ", start + width);
    const end = before > start ? before : text.indexOf(" ", start + width);
    if (end < 0) break;
    lines.push(text.slice(start, end));
    start = end + 1;
  }
  lines.push(text.slice(start));
  return lines;
}
