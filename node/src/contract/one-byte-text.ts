const WIDE = /[\u0100-\uffff]/g;

/** Replaces each character above Latin-1. A value that contains it is read again from the original text. */
export const PLACEHOLDER = "\x7F";

const PLACEHOLDER_CODE = PLACEHOLDER.charCodeAt(0);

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
