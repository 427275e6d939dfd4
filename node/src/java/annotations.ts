import type { Imports } from "./imports.ts";
import { commaSeparated, filled, indented, LINE_WIDTH, withEnding } from "./layout.ts";
import { cutAtWords, MAX_CONSTANT_LENGTH, proseLiteral, stringLiteral } from "./text.ts";
import type { JavaType } from "./types.ts";

export type Annotation =
  { readonly kind: "annotation"; readonly type: JavaType; readonly attributes: Attributes } | Source;

/** An attribute that is undefined, or an empty list, is left out. */
export type Attributes = Readonly<Record<string, Value | undefined>>;

/** The value of an annotation's attribute. A string is printed as a string literal. */
export type Value = string | number | boolean | Annotation | Member | Prose | readonly Value[];

interface Source {
  readonly kind: "source";
  readonly text: string;
}

interface Member {
  readonly kind: "member";
  readonly type: JavaType;
  readonly name: string;
}

interface Prose {
  readonly kind: "prose";
  readonly text: string;
}

export function annotation(type: JavaType, attributes: Attributes = {}): Annotation {
  return { kind: "annotation", type, attributes };
}

/** Java that is printed as it stands. */
export function source(text: string): Source {
  return { kind: "source", text };
}

/** A static field or an enum constant, such as `HttpStatus.OK`. */
export function member(type: JavaType, name: string): Member {
  return { kind: "member", type, name };
}

export function classOf(type: JavaType): Member {
  return member(type, type.array ? "[].class" : "class");
}

/**
 * A text for people to read. It is split over several lines if long, and cut off at the size that a class file allows.
 */
export function prose(text: string | undefined): Prose | undefined {
  const trimmed = text?.trim();
  if (!trimmed) return undefined;
  return {
    kind: "prose",
    text: trimmed.length > MAX_CONSTANT_LENGTH ? `${trimmed.slice(0, MAX_CONSTANT_LENGTH)}...` : trimmed,
  };
}

export function hasAttributes(attributes: Attributes): boolean {
  for (const name in attributes) if (isPresent(attributes[name])) return true;
  return false;
}

/** Prints an annotation or an attribute's value on one line, however long. */
export function printAnnotation(value: Value, imports: Imports): string {
  if (typeof value !== "object") return typeof value === "string" ? stringLiteral(value) : String(value);
  if (isList(value)) {
    const items = value.map((item) => printAnnotation(item, imports));
    return items.length === 1 ? items.join() : `{${items.join(", ")}}`;
  }
  switch (value.kind) {
    case "source":
      return value.text;
    case "prose":
      return proseLiteral(value.text);
    case "member":
      return `${imports.name(value.type)}${value.name.startsWith("[") ? "" : "."}${value.name}`;
    case "annotation": {
      const list = printAttributes(value.attributes, imports);
      return `@${imports.name(value.type)}${list}`;
    }
  }
}

function printAttributes(attributes: Attributes, imports: Imports): string {
  if (isLoneValue(attributes)) return `(${printAnnotation(attributes.value, imports)})`;
  let list = "";
  for (const name in attributes) {
    const value = attributes[name];
    if (isPresent(value)) list += `${list ? ", " : "("}${name} = ${printAnnotation(value, imports)}`;
  }
  return list && `${list})`;
}

/**
 * Prints each annotation on its own line. One that is too long for a line which starts at column `indent` is wrapped:
 *
 *     @Schema(
 *         description = "A long text that "
 *             + "goes on here.",
 *         example = "42")
 */
export function annotationLines(annotations: readonly Annotation[], imports: Imports, indent: number): string[] {
  const lines: string[] = [];
  for (const each of annotations) {
    const own = each.kind === "source" ? each.text.trim().split(/\s*\n\s*/) : wrap("", each, imports, indent);
    for (const line of own) lines.push(line);
  }
  return lines;
}

function wrap(label: string, value: Value, imports: Imports, indent: number): string[] {
  if (isProse(value) && indent + value.text.length > LINE_WIDTH) return proseLines(label, value, indent);
  const line = label + printAnnotation(value, imports);
  // Two columns are kept for what follows: a comma, a closing bracket.
  if (indent + line.length + 2 <= LINE_WIDTH || typeof value !== "object") return [line];
  if (isList(value)) {
    const [only] = value;
    if (only !== undefined && value.length === 1) return wrap(label, only, imports, indent);
    const items = value.every((item) => typeof item === "string")
      ? filled(value.map(stringLiteral), indent + 2)
      : commaSeparated(value.map((item) => wrap("", item, imports, indent + 2)));
    return [`${label}{`, ...indented(items, "  "), "}"];
  }
  if (value.kind === "prose") return proseLines(label, value, indent);
  if (value.kind !== "annotation") return [line];
  const { attributes } = value;
  if (!hasAttributes(attributes)) return [line];
  const name = `${label}@${imports.name(value.type)}`;
  if (isLoneValue(attributes)) return withEnding(wrap(`${name}(`, attributes.value, imports, indent), ")");
  const items: string[][] = [];
  for (const inner in attributes) {
    const each = attributes[inner];
    if (isPresent(each)) items.push(wrap(`${inner} = `, each, imports, indent + 4));
  }
  return [`${name}(`, ...withEnding(indented(commaSeparated(items)), ")")];
}

function proseLines(label: string, { text }: Prose, indent: number): string[] {
  const pieces = cutAtWords(text, Math.max(40, LINE_WIDTH - indent - Math.max(label.length, 6) - 8));
  return pieces.map((piece, index) => (index === 0 ? label : "    + ") + proseLiteral(piece));
}

function isProse(value: Value): value is Prose {
  return typeof value === "object" && !isList(value) && value.kind === "prose";
}

/** Whether `value` is the only attribute, so that Java needs no name for it: `@Min(1)`. */
function isLoneValue(attributes: Attributes): attributes is { readonly value: Value } {
  for (const name in attributes) if (name !== "value" && isPresent(attributes[name])) return false;
  return isPresent(attributes.value);
}

function isPresent(value: Value | undefined): value is Value {
  return value !== undefined && !(isList(value) && value.length === 0);
}

function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}
