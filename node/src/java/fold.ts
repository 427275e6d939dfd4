import { LINE_WIDTH } from "./layout.ts";

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/[/*].*|[ ()<>]/g;

/**
 * Breaks the lines of a finished Java file that long names have made too wide. Literals and comments stay whole.
 *
 * It breaks where the fewest brackets are open, and prefers `?`, then `=`, then an operator or a comma:
 *
 *     private JsonNullable<VeryLongName> veryLongName =
 *         JsonNullable.of(new VeryLongName());
 */
export function foldLongLines(source: string): string {
  const folded: string[] = [];
  let copied = 0;
  // Jumping to the last line break within a line's width skips many short lines in one step.
  for (let start = 0; start + LINE_WIDTH < source.length;) {
    const lastBreak = source.lastIndexOf("\n", start + LINE_WIDTH);
    if (lastBreak >= start) start = lastBreak + 1;
    else {
      const end = source.indexOf("\n", start);
      const line = source.slice(start, end < 0 ? undefined : end);
      folded.push(source.slice(copied, start), foldLine(line));
      start = copied = start + line.length;
    }
  }
  // A line break within a text block, which an extra annotation may have, would change its value.
  return copied === 0 || source.includes('"""') ? source : [...folded, source.slice(copied)].join("");
}

function foldLine(line: string): string {
  if (/^\s*(\*|import |package )/.test(line)) return line;
  const margin = " ".repeat(line.search(/\S/) + 4);
  const lines: string[] = [];
  let rest = line;
  for (let at = breakIn(rest, margin); at !== undefined; at = breakIn(rest, margin)) {
    lines.push(rest.slice(0, at).trimEnd());
    rest = margin + rest.slice(at).trimStart();
  }
  return [...lines, rest].join("\n");
}

/** Where to break the line: the cheapest place that leaves a first part which fits. Of equal ones, the last. */
function breakIn(line: string, margin: string): number | undefined {
  if (line.length <= LINE_WIDTH) return undefined;
  let best: { at: number; cost: number } | undefined;
  let depth = 0;
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    if (index >= LINE_WIDTH) break;
    const cost = token === " " || token === "(" ? costOf(line, index, depth) : undefined;
    // A break right after the margin would gain nothing.
    if (cost !== undefined && index > margin.length + 6 && cost <= (best?.cost ?? cost)) best = { at: index + 1, cost };
    if (token === "(" || token === "<") depth++;
    else if (token === ")" || token === ">") depth--;
  }
  return best?.at;
}

/** How much a break after the character at `index` hurts reading. Undefined where there must be none. */
function costOf(line: string, index: number, depth: number): number | undefined {
  const after = line.slice(index + 1, index + 13);
  if (/^[){=]/.test(after)) return undefined;
  const nesting = depth * 10;
  if (line[index] === "(") return nesting + 4;
  if (line[index - 1] === "=" && line[index - 2] === " ") return nesting + 1;
  if (after.startsWith("? ")) return nesting;
  if (/^(:|\|\||implements|extends) /.test(after)) return nesting + 2;
  if (/^(&&|\+) /.test(after) || line[index - 1] === ",") return nesting + 3;
  return nesting + 15;
}
