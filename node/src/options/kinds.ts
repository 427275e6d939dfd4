import { unicodePattern } from "../java/letters.ts";
import { isKeyword } from "../java/names.ts";

/** How an option's value is read. Builds pass everything as text, so each kind takes text as well as its own type. */
export interface Kind<Value> {
  /** What a right value looks like, for the docs and for the message about a wrong one. */
  readonly expected: string;
  /** Gives undefined for a value that is not of this kind. */
  readonly read: (given: unknown) => Value | undefined;
}

function scalarText(given: unknown): string | undefined {
  if (typeof given === "string") return given.trim();
  return typeof given === "number" || typeof given === "boolean" ? String(given) : undefined;
}

function textWhere(expected: string, isRight: (text: string) => boolean): Kind<string> {
  return {
    expected,
    read(given) {
      const text = scalarText(given);
      return text !== undefined && isRight(text) ? text : undefined;
    },
  };
}

const namePart = unicodePattern(String.raw`^[\p{L}\p{Nd}_$]*$`);
const isNamePart = (text: string): boolean => namePart(text).test(text);
const isNameStart = (text: string): boolean => isNamePart(text) && !/^\d/.test(text);
const isQualifiedName = (text: string): boolean =>
  text.split(".").every((part) => part !== "" && isNameStart(part) && !isKeyword(part));

export const text = textWhere("text on one line", (given) => !/[\r\n\0]/.test(given));
export const path = textWhere("a path", (given) => !given.includes("\0"));
export const packageName = textWhere("a Java package name", isQualifiedName);
export const className = textWhere("a Java class name", isQualifiedName);
export const mavenName = textWhere("letters, digits, `.`, `-`, `+` and `_`", (given) => /^[\w.+-]+$/.test(given));
export const token = textWhere("letters, digits, `-`, `_` and `.`", (given) => /^[\w.-]+$/.test(given));
export const port = textWhere("a port number", (given) => /^\d{1,5}$/.test(given) && Number(given) <= 65535);
export const count = textWhere("a whole number", (given) => /^-?\d{1,4}$/.test(given));
export const namePrefix = textWhere("the start of a Java name", isNameStart);
export const nameSuffix = textWhere("the end of a Java name", isNamePart);

export const pattern = textWhere("a regular expression", (given) => {
  try {
    new RegExp(given);
    return true;
  } catch {
    return false;
  }
});

/** With forward slashes and no slash at either end. The output folder itself is "". */
export const folder: Kind<string> = {
  expected: "a folder inside the output folder",
  read(given) {
    const written = text.read(given);
    if (written === undefined || written.includes(":")) return undefined;
    // A leading slash is common in builds, and openapi-generator joins it to the output folder all the same.
    const parts = written.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
    return parts.includes("..") ? undefined : parts.join("/");
  },
};

export const flag: Kind<boolean> = {
  expected: "`true` or `false`",
  read(given) {
    const word = scalarText(given)?.toLowerCase();
    return word === "true" || word === "false" ? word === "true" : undefined;
  },
};

export function choice<const Word extends string>(...words: Word[]): Kind<Word> {
  return {
    expected: words.map((word) => `\`${word}\``).join(", "),
    read: (given) => words.find((word) => word.toLowerCase() === scalarText(given)?.toLowerCase()),
  };
}

function listOf(expected: string, split: (text: string) => string[]): Kind<readonly string[]> {
  return {
    expected,
    read(given) {
      const items = (Array.isArray(given) ? (given as unknown[]) : [given]).map(scalarText);
      if (!items.every((item) => item !== undefined)) return undefined;
      return items
        .flatMap(split)
        .map((item) => item.trim())
        .filter((item) => item !== "");
    },
  };
}

export const names = listOf("a list of names", (given) => given.split(/[,:;\r\n]/));
export const filePatterns = listOf("a list of file patterns", (given) => given.split(/[,\r\n]/));
export const annotations = listOf("annotations, separated by `;`", splitAnnotations);

/** A `;` inside a string literal belongs to its annotation. */
function splitAnnotations(given: string): string[] {
  return given.match(/(?:"(?:\\.|[^"\\])*"|[^;\r\n])+/g) ?? [];
}

export const mapping: Kind<ReadonlyMap<string, string>> = {
  expected: "a map, or a list of `key=value`",
  read(given) {
    const pairs = new Map<string, string>();
    for (const [key, value] of pairsOf(given) ?? [["", ""]]) {
      const target = text.read(value);
      if (!key || !target) return undefined;
      pairs.set(key, target);
    }
    return pairs;
  },
};

/** As `mapping`, but a value may be empty: `ARRAY_ITEM_SUFFIX=`. */
export const rules: Kind<ReadonlyMap<string, string>> = {
  expected: "a map, or a list of `RULE=value`",
  read(given) {
    const pairs = pairsOf(given)?.map(([key, value]) => [key, text.read(value ?? "")] as const);
    return pairs?.every(([key, value]) => key && value !== undefined)
      ? new Map(pairs.map(([key, value = ""]) => [key, value]))
      : undefined;
  },
};

/** The entries of a map, of `a=1,b=2`, or of a list of such texts. A key without `=` has the value "". */
export function pairsOf(given: unknown): [string, unknown][] | undefined {
  if (given instanceof Map) return Array.from(given as Map<unknown, unknown>, ([key, value]) => [String(key), value]);
  const items = typeof given === "string" ? [given] : given;
  if (!Array.isArray(items)) return typeof given === "object" && given !== null ? Object.entries(given) : undefined;
  if (!items.every((item) => typeof item === "string")) return undefined;
  return items.flatMap(splitAtCommas).map((pair) => {
    const [key = "", ...rest] = pair.split("=");
    const value = rest.join("=").trim();
    return [key.trim(), /^"[^"]*"$|^'[^']*'$/.test(value) ? value.slice(1, -1) : value];
  });
}

/** A comma in quotes or brackets is part of a value: `Map<String,Object>`, `@Tag(a=1,b=2)`, `title="a, b"`. */
function splitAtCommas(list: string): string[] {
  const pairs: string[] = [];
  let pair = "";
  let depth = 0;
  for (const [token] of list.matchAll(/"(?:\\.|[^"\\])*"|(?<==)'[^']*'|[^]/g)) {
    if (/^[(<{[]$/.test(token) && list.includes(")>}]".charAt("(<{[".indexOf(token)))) depth++;
    else if (/^[)>}\]]$/.test(token) && depth > 0) depth--;
    if (token === "," && depth === 0) {
      pairs.push(pair);
      pair = "";
    } else pair += token;
  }
  return [...pairs, pair].filter((each) => each.trim() !== "");
}
