import { isKeyword, lowerFirst, startsWithLetter, upperFirst } from "../../java/names.ts";
import { memoized } from "../../caching/memoized.ts";
import { unicodePattern } from "../../java/letters.ts";

// These rules give the same names as the original generator, oddities included, because users' code depends on them.

const SEPARATORS = /\[\]|[[(.| /\\_-]/g;

const notInWord = unicodePattern(String.raw`[^\p{L}\p{Nd}\p{Mn}\p{Mc}_]`, "g");
const notInName = unicodePattern(String.raw`[^\p{L}\p{Nd}\p{Mn}\p{Mc}_$]`, "g");
const twoNotSmall = unicodePattern(String.raw`^[^\p{Ll}]{2}`);
const smallThenCapital = unicodePattern(String.raw`^[\p{Ll}][\p{Lu}]`);

/** Separators start a new word. Other signs are dropped without starting one, and capitals stay. */
export const pascalCase = memoized((text) =>
  withUnderscores(text).replace(notInWord(text), "").split("_").map(upperFirst).join(""),
);

/** Unlike other names, a tag loses its inner capitals: `DNS zones` gives `DnsZones`. */
export const tagCase = memoized((tag): string => {
  return pascalCase(snakeCase(tag).toLowerCase());
});

export function snakeCase(text: string): string {
  return text.replace(/([A-Z]+)([A-Z][a-z][a-z]+)/g, "$1_$2").replace(/([a-z\d])([A-Z])/g, "$1_$2");
}

export const SIGN_NAMES: ReadonlyMap<string, string> = new Map(
  `$ Dollar  ^ Caret  | Pipe  = Equal  * Star  - Minus  & Ampersand  % Percent  # Hash  @ At  ! Exclamation  + Plus
  : Colon  ; Semicolon  > Greater_Than  < Less_Than  . Period  _ Underscore  ? Question_Mark  , Comma  ' Quote
  " Double_Quote  / Slash  \\ Back_Slash  ( Left_Parenthesis  ) Right_Parenthesis  { Left_Curly_Bracket
  } Right_Curly_Bracket  [ Left_Square_Bracket  ] Right_Square_Bracket  ~ Tilde  \` Backtick
  <= Less_Than_Or_Equal_To  >= Greater_Than_Or_Equal_To  != Not_Equal  <> Not_Equal  ~= Tilde_Equal`
    .split(/\s{2,}/)
    .map((pair) => pair.split(" ") as [string, string]),
);

const ALSO_RESERVED =
  /^(object|list|apiclient|apiexception|apiresponse|configuration|stringutil|offsetdatetime|localdate|localtime)$/;

/** Whether openapi-generator avoids this name, in any case, for a variable or a class. */
export function isReservedWord(name: string): boolean {
  const lower = name.toLowerCase();
  return isKeyword(lower) || ALSO_RESERVED.test(lower);
}

/** The name of a field, a fluent method or a parameter. */
export const variableName = memoized((written) => {
  let name = written === "$" ? "value" : withUnderscores(written);
  if (/^_*class$/i.test(name)) return "propertyClass";
  if (name === "_") return "u";
  if (/^\d/.test(name)) name = `_${name}`;
  if (/^[A-Z\d_]*[A-Z\d][A-Z\d_]*$/.test(name)) return name;

  if (twoNotSmall(name).test(name)) name = name.slice(0, 2).toLowerCase() + name.slice(2);
  const spelled = name.replace(notInName(name), (sign) => {
    const word = SIGN_NAMES.get(sign);
    return word === undefined ? "" : `${word}_`;
  });
  const camel = lowerFirstLetter(spelled.split("_").map(upperFirst).join("")) || "value";
  return isReservedWord(camel) || !(startsWithLetter(camel) || camel.startsWith("$")) ? `_${camel}` : camel;
});

/** Lowers the first letter even if digits or signs come before it: `123Number` gives `123number`. */
export function lowerFirstLetter(name: string): string {
  if (/^[A-Za-z]/.test(name)) return lowerFirst(name);
  return name.replace(/\p{L}/u, (letter) => letter.toLowerCase());
}

/** A variable's name as it stands within another: `addDueOnItem`. */
export const capitalized = memoized((variable): string => {
  return variable
    .split("_")
    .map(upperFirst)
    .join("")
    .replace(/^\$+./u, (start) => start.toUpperCase());
});

/** What follows `get` and `set`. JavaBeans leaves the first letter alone where the second is a capital. */
export const accessorSuffix = memoized((variable): string => {
  return smallThenCapital(variable).test(variable) ? variable.replaceAll("_", "") : capitalized(variable);
});

function withUnderscores(text: string): string {
  return text.replace(SEPARATORS, (sign) => (sign === "[]" ? "" : "_")).replace(/[\])]/g, "");
}
