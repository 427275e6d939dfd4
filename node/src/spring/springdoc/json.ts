import { memoized } from "../../caching/memoized.ts";

// JSON is put together as text, so that a number keeps every digit.

/** JSON text, or nothing. */
export type Json = string | undefined;

export function text(value: string | undefined): Json {
  return value === undefined ? undefined : JSON.stringify(value);
}

/** Like `text`, but cached, for names and keywords that occur many times. */
export const word = memoized((value) => JSON.stringify(value));

export function flag(value: boolean | undefined): Json {
  return value ? "true" : undefined;
}

export function number(value: number | string | undefined): Json {
  return value === undefined ? undefined : String(value);
}

export function list(items: readonly Json[]): string {
  let text = "";
  for (const item of items) if (item !== undefined) text += text ? `,${item}` : item;
  return `[${text}]`;
}

export function map(entries: Iterable<readonly [string, Json]>): string {
  let fields = "";
  for (const [key, value] of entries) if (value !== undefined) fields += `${fields && ","}${word(key)}:${value}`;
  return `{${fields}}`;
}

/** One object with the fields of all `parts`. The keys must be OpenAPI keywords, since they are not escaped. */
export function object(...parts: Readonly<Record<string, Json>>[]): string {
  let fields = "";
  for (const values of parts) {
    for (const key in values) {
      const value = values[key];
      if (value !== undefined) fields += `${fields && ","}"${key}":${value}`;
    }
  }
  return `{${fields}}`;
}

export function unlessEmpty(json: string): Json {
  return json.length > 2 ? json : undefined;
}
