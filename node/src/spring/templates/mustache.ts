import Mustache, { type TemplateSpans } from "mustache";

/** Where a name is looked up: the value of the innermost section, and then those of the sections around it. */
interface Scope {
  readonly value: unknown;
  readonly outer: Scope | undefined;
}

type Printable = string | number | boolean | null | undefined;
type Restore = (text: string) => string;
type Printer = (scope: Scope) => string;

/**
 * Prints Mustache templates without escaping. The library parses them, and each is turned into functions once: its own
 * renderer indents and looks up a partial at every use, and takes several times as long. A view holds no lambdas.
 */
export class Renderer {
  readonly #printers = new Map<string, Printer>();

  constructor(private readonly texts: Readonly<Record<string, string>>) {}

  render(name: string, view: object, around?: object): string {
    return this.#printerOf(name, "", false)({ value: view, outer: around && { value: around, outer: undefined } });
  }

  #printerOf(name: string, margin: string, continuesLine: boolean): Printer {
    const key = margin ? `${name} ${continuesLine} ${margin}` : name;
    let printer = this.#printers.get(key);
    if (!printer) {
      const text = (this.texts[name] ?? "").replace(
        continuesLine ? /(?<=\n)(?=[^\n])/g : /(?<![^\n])(?=[^\n])/g,
        margin,
      );
      const { short, restore } = withShortText(text);
      this.#printers.set(key, (printer = this.#compile(Mustache.parse(short), restore)));
    }
    return printer;
  }

  #compile(spans: TemplateSpans, restore: Restore): Printer {
    const parts = spans.map((span) => this.#partOf(span, restore));
    return (scope) => {
      let text = "";
      for (const part of parts) text += typeof part === "string" ? part : part(scope);
      return text;
    };
  }

  #partOf(span: TemplateSpans[number], restore: Restore): string | Printer {
    const [type, name] = span;
    if (type === "text") return restore(name);
    if (type === ">") {
      const [, , , , before, tagsBefore, continuesLine] = span;
      const margin = tagsBefore === 0 ? (before as string).replace(/[^ \t]/g, "") : "";
      let partial: Printer | undefined;
      return (scope) => (partial ??= this.#printerOf(name, margin, continuesLine === true))(scope);
    }
    const find = finderOf(name);
    if (type === "name" || type === "&") return (scope) => textOf(find(scope) as Printable);
    if (type !== "#" && type !== "^") return "";
    const inner = this.#compile(span[4] as TemplateSpans, restore);
    return type === "#"
      ? (scope) => section(find(scope), inner, scope)
      : (scope) => (isEmpty(find(scope)) ? inner(scope) : "");
  }
}

/** Replaces each long run of lines without a tag by a number, because the library's parser is slow on plain text. */
function withShortText(text: string): { short: string; restore: Restore } {
  // With other delimiters, any line may have a tag.
  if (text.includes("{{=")) return { short: text, restore: (same) => same };
  const runs: string[] = [];
  const short = text.replace(
    /(?<![^\n])(?:(?![^\n]*(?:\{\{|\}\}))[^\n]*\n){3,}/g,
    (lines) => `\0${runs.push(lines) - 1}\n`,
  );
  return { short, restore: (part) => part.replace(/\0(\d+)\n/g, (_, index: string) => runs[Number(index)] ?? "") };
}

function section(value: unknown, print: Printer, outer: Scope): string {
  if (!value) return "";
  if (!Array.isArray(value)) return print(value === true ? outer : { value, outer });
  let text = "";
  for (const item of value as unknown[]) text += print({ value: item, outer });
  return text;
}

function textOf(value: Printable): string {
  return typeof value === "string" ? value : String(value ?? "");
}

function isEmpty(value: unknown): boolean {
  return !value || (Array.isArray(value) && value.length === 0);
}

/** A name means what it does in the innermost scope that has it, even where it is undefined there. */
function finderOf(name: string): (scope: Scope) => unknown {
  if (name === ".") return ({ value }) => value;
  const path = name.split(".");
  const last = path.pop() ?? "";
  return (innermost) => {
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
      let holder = scope.value as Record<string, unknown> | string | null | undefined;
      for (const step of path) holder = (holder as Record<string, typeof holder> | undefined)?.[step];
      if (typeof holder === "object" && holder !== null) {
        const value = holder[last];
        if (value !== undefined || last in holder) return value;
      } else if (typeof holder === "string" && name.endsWith(".length")) return holder.length;
    }
    return undefined;
  };
}
