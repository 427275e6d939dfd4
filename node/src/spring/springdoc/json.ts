// JSON is put together as text, so that a number keeps every digit.

/** JSON text, or nothing. */
export type Json = string | undefined;

export function text(value: string | undefined): Json {
  return value === undefined ? undefined : JSON.stringify(value);
}

export function flag(value: boolean | undefined): Json {
  return value ? "true" : undefined;
}

export function number(value: number | string | undefined): Json {
  return value === undefined ? undefined : String(value);
}

export function list(items: readonly Json[]): string {
  return `[${items.filter((item) => item !== undefined).join(",")}]`;
}

export function map(entries: Iterable<readonly [string, Json]>): string {
  let fields = "";
  for (const [key, value] of entries)
    if (value !== undefined) fields += `${fields && ","}${JSON.stringify(key)}:${value}`;
  return `{${fields}}`;
}

/** Its keys are OpenAPI's own words, which need no escapes. */
export function object(values: Readonly<Record<string, Json>>): string {
  let fields = "";
  for (const key in values) {
    const value = values[key];
    if (value !== undefined) fields += `${fields && ","}"${key}":${value}`;
  }
  return `{${fields}}`;
}

export function unlessEmpty(json: string): Json {
  return json.length > 2 ? json : undefined;
}
