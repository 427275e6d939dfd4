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
  for (const [key, value] of entries) if (value !== undefined) fields += `,${JSON.stringify(key)}:${value}`;
  return `{${fields.slice(1)}}`;
}

export function object(fields: Readonly<Record<string, Json>>): string {
  return map(Object.entries(fields));
}

export function unlessEmpty(json: string): Json {
  return json.length > 2 ? json : undefined;
}
