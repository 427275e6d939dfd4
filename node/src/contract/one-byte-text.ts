const WIDE = /[\u0100-\uffff]/g;

/** Replaces each character above Latin-1. A value that contains it is read again from the original text. */
export const PLACEHOLDER = "\x7F";

const PLACEHOLDER_CODE = PLACEHOLDER.charCodeAt(0);
const LINE_FEED = 0x0a;
export const SPACE = 0x20;

/**
 * The text with `PLACEHOLDER` for each character above Latin-1, so that offsets stay. One such character makes V8 store
 * the whole text, and every string cut from it, with two bytes for each character, which is slower.
 */
export function asOneByteText(text: string): string {
  if (text.search(WIDE) < 0) return text;
  const bytes = Buffer.from(text, "latin1");
  for (const { index } of text.matchAll(WIDE)) bytes[index] = PLACEHOLDER_CODE;
  return bytes.toString("latin1");
}

/** As `asOneByteText`, and without indentation. On a large file this loop is twice as fast as a regular expression. */
export function asUnindentedOneByteText(text: string): string {
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let at = 0, last = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE || last !== LINE_FEED) bytes[length++] = last = code > 0xff ? PLACEHOLDER_CODE : code;
  }
  return bytes.toString("latin1", 0, length);
}
