const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const ESSENCE = new RegExp(`^(?!\\*/[^*])${TOKEN}/${TOKEN}`);
const WELL_FORMED = new RegExp(`${ESSENCE.source}(\\s*;\\s*${TOKEN}=(${TOKEN}|"[^"]*"))*$`);

/** The media type itself if it is well formed, else as much of it as is. */
export function repairedMediaType(written: string): string {
  const trimmed = written.trim();
  if (WELL_FORMED.test(trimmed)) return trimmed;
  return ESSENCE.exec(trimmed)?.[0] ?? (/json/i.test(trimmed) ? "application/json" : "*/*");
}

export const isJson = (mediaType: string): boolean => /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);

export const isXml = (mediaType: string): boolean => /^[^;]*[/+]xml\s*(;|$)/i.test(mediaType);

export const isText = (mediaType: string): boolean => /^text\//i.test(mediaType);

export const isUrlEncoded = (mediaType: string): boolean => /^application\/x-www-form-urlencoded/i.test(mediaType);

export const isMultipart = (mediaType: string): boolean => /^multipart\//i.test(mediaType);

/** JSON Lines, JSON text sequences and server-sent events. */
export const isSequence = (mediaType: string): boolean =>
  /\/((x-)?(jsonl|jsonlines|json-lines|ndjson|event-stream)|([^;]*\+)?json-seq)\s*(;|$)/i.test(mediaType);

export const isRange = (mediaType: string): boolean => /^[^;]*\*/.test(mediaType);
