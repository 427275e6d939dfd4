const WIDE = /[\u0100-\uffff]/g;

/** Stands for a character that `narrowed` took out. A value that has it is read again from the text as written. */
export const STAND_IN = "\x7F";

/**
 * The text with one byte for each character, each in its place. A single dash or quotation mark beyond Latin-1 has V8
 * keep the whole text in two, and with it every name cut from it and every file made of those.
 */
export function narrowed(text: string): string {
  return text.search(WIDE) < 0 ? text : Buffer.from(text.replace(WIDE, STAND_IN), "latin1").toString("latin1");
}
