import type { EnumValue } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { unusableMapping } from "../../diagnostics/rules/spring.ts";
import { ignoredEnumPrefix } from "../../diagnostics/rules/spring-options.ts";
import { isIdentifier, NameScope } from "../../java/names.ts";
import type { NamingContext } from "./naming-context.ts";
import { SIGN_NAMES, snakeCase } from "./words.ts";
import { unicodePattern } from "../../java/letters.ts";

/** An enum's static initialiser takes about 20 bytes for each constant, of the 65,535 that a method may have. */
export const MAX_CONSTANTS = 2_000;

/** A value may be a whole document, and a class file limits the length of a name. */
const MAX_NAME_LENGTH = 1_000;

export const UNKNOWN_CONSTANT = "UNKNOWN_DEFAULT_OPEN_API";

/**
 * The name of each value's constant, in order. With `removeEnumValuePrefix`, words that all values start with are
 * dropped: `state-open` and `state-shut` give `OPEN` and `SHUT`. The number -1.5 gives `NUMBER_MINUS_1_DOT_5`.
 */
export function constantNames(
  values: readonly EnumValue[],
  numeric: boolean,
  place: Place,
  context: NamingContext,
): string[] {
  const { enumNameMappings, enumPropertyNaming } = context.options;
  const prefix = numeric ? 0 : droppedPrefixOf(values, place, context).length;
  const scope = new NameScope(["value", ...(context.options.enumUnknownDefaultCase ? [UNKNOWN_CONSTANT] : [])]);
  return values.map(({ text, name }) => {
    const mapped = enumNameMappings.get(text);
    if (mapped !== undefined && !isIdentifier(mapped)) {
      context.diagnostics.report(unusableMapping, place, "enumNameMappings", mapped, "a Java name");
    }
    const chosen = mapped ?? name;
    if (chosen) return scope.numbered(isIdentifier(chosen) ? chosen : fromText(chosen, "original"));
    return scope.numbered(numeric ? fromNumber(text) : fromText(text.slice(prefix) || text, enumPropertyNaming));
  });
}

function droppedPrefixOf(values: readonly EnumValue[], place: Place, { options, diagnostics }: NamingContext): string {
  const keeps = !options.removeEnumValuePrefix;
  if (keeps && options.versionLayout === "plain") return "";
  const prefix = sharedWords(values.map(({ text }) => text));
  const isUnnamed = ({ text, name }: EnumValue): boolean => !name && !options.enumNameMappings.has(text);
  if (keeps && prefix && values.some(isUnnamed)) diagnostics.report(ignoredEnumPrefix, place, prefix);
  return prefix;
}

const lastWord = unicodePattern(String.raw`[\p{L}\p{N}]+$`);

/** The whole words at the start of every value. */
function sharedWords(texts: readonly string[]): string {
  let shared = texts.length > 1 ? (texts[0] ?? "") : "";
  for (const text of texts) while (!text.startsWith(shared)) shared = shared.slice(0, -1);
  return shared.replace(lastWord(shared), "");
}

function fromNumber(text: string): string {
  return `NUMBER_${text.replace("-", "MINUS_").replace(".", "_DOT_")}`;
}

function fromText(text: string, naming: NamingContext["options"]["enumPropertyNaming"]): string {
  if (text === "" || text === " ") return text ? "SPACE" : "EMPTY";
  const sign = SIGN_NAMES.get(text);
  if (sign) return sign.toUpperCase();
  const kept = (/[a-z\d]/i.test(text) ? text.replace(/\W+/g, "_") : spelledOut(text)).slice(0, MAX_NAME_LENGTH);
  const cased = naming === "original" ? kept : (naming === "MACRO_CASE" ? snakeCase(kept) : kept).toUpperCase();
  return isIdentifier(cased) ? cased : `_${cased}`;
}

/** For a value without Latin letters or digits, which would otherwise be all underscores: `+/` gives `Plus_Slash`. */
function spelledOut(text: string): string {
  const word = (sign: string): string => SIGN_NAMES.get(sign) ?? `U${(sign.codePointAt(0) ?? 0).toString(16)}`;
  if (/\p{L}/u.test(text)) return text.replace(/[^\p{L}\p{Nd}\p{Mn}\p{Mc}]+/gu, "_");
  return Array.from(text, word).join("_");
}
