const WIDE = /[\u0100-\uffff]/g;

/** Stands for a character that `narrowed` took out. A value that has it is read again from the text as written. */
export const STAND_IN = "\x7F";

const STAND_IN_CODE = STAND_IN.charCodeAt(0);
const LINE_FEED = 0x0a;
export const SPACE = 0x20;

/**
 * The text with one byte for each character, each in its place. A single dash or quotation mark beyond Latin-1 has V8
 * keep the whole text in two, and with it every name cut from it and every file made of those.
 */
export function narrowed(text: string): string {
  if (text.search(WIDE) < 0) return text;
  const bytes = Buffer.from(text, "latin1");
  for (const { index } of text.matchAll(WIDE)) bytes[index] = STAND_IN_CODE;
  return bytes.toString("latin1");
}

/** The same without the spaces that start a line. On a large file this loop is twice as fast as a replacement. */
export function narrowedAndUnindented(text: string): string {
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let at = 0, last = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE || last !== LINE_FEED) bytes[length++] = last = code > 0xff ? STAND_IN_CODE : code;
  }
  return bytes.toString("latin1", 0, length);
}
