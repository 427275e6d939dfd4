export const LINE_WIDTH = 120;

const CONTINUATION = "    ";

export function indented(lines: readonly string[], by = CONTINUATION): string[] {
  return lines.map((line) => by + line);
}

/** Appends a text, such as `);`, to the last line. */
export function withEnding(lines: readonly string[], ending: string): string[] {
  return lines.with(-1, `${lines.at(-1) ?? ""}${ending}`);
}

/** Items of one or more lines each, with a comma after every one but the last. */
export function commaSeparated(items: readonly (readonly string[])[]): string[] {
  const all: string[] = [];
  for (const lines of items) {
    if (all.length > 0) all.push(`${all.pop() ?? ""},`);
    for (const line of lines) all.push(line);
  }
  return all;
}

/** An argument list such as `call(a, b);`. If that is too wide the items go on the next line, or each on its own. */
export function enclosed(open: string, items: readonly string[], close: string, indent: number): string[] {
  const joined = items.join(", ");
  if (items.length === 0 || indent + open.length + joined.length + close.length <= LINE_WIDTH)
    return [open + joined + close];
  const fitsBelow = indent + CONTINUATION.length + joined.length + close.length <= LINE_WIDTH;
  return [open, ...withEnding(indented(fitsBelow ? [joined] : commaSeparated(items.map((item) => [item]))), close)];
}

/** The clauses of a declaration: all on one line if they fit, else each on its own. */
export function clauses(parts: readonly string[], indent: number): string[] {
  const line = parts.join(" ");
  return indent + line.length <= LINE_WIDTH ? [line] : [parts[0] ?? "", ...indented(parts.slice(1))];
}

/** Items separated by commas, as many to a line as fit. */
export function filled(items: readonly string[], indent: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && indent + last.length + item.length + 3 <= LINE_WIDTH)
      lines[lines.length - 1] = `${last}, ${item}`;
    else lines.push(item);
  }
  return commaSeparated(lines.map((line) => [line]));
}
