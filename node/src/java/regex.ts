/**
 * Turns a contract's pattern into one for Java's `Matcher.matches`, or gives nothing if it is no regular expression.
 * The two dialects differ in a few characters, and a contract's pattern may match anywhere in the text.
 */
export function wholeTextPattern(written: string): string | undefined {
  const [, delimited, flags] = /^\/(.+)\/([gim]*)$/s.exec(written) ?? [];
  // `/a/` could mean slashes, but with flags or anchors it is a literal copied from JavaScript.
  const isLiteral = delimited !== undefined && (flags !== "" || /^\^|\$$|^\[.*[\]+*}]$/.test(delimited));
  const [, inline = "", body = ""] = /^(\(\?[imsxu]+\))?(.*)$/s.exec(isLiteral ? delimited : written) ?? [];
  if (!isRegularExpression(body)) return undefined;

  const tokens = body.match(TOKEN) ?? [];
  const java = tokens.map(translate).join("");
  const modes = `${isLiteral && flags?.includes("i") ? "(?i)" : ""}${inline}`;
  const branches = topLevelBranches(tokens);
  const starts = branches.every((branch) => /^(\^|\\A)$/.test(branch[0] ?? ""));
  const ends = branches.every((branch) => /^(\$|\\[zZ])$/.test(branch.at(-1) ?? ""));
  if (starts && ends) return modes + java;
  return `${modes}${starts ? "" : "(?s:.*?)"}${branches.length > 1 ? `(?:${java})` : java}${ends ? "" : "(?s:.*)"}`;
}

const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|0(?!\d)|[^])`;
const TOKEN = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\(\?<[A-Za-z_]\w*>|\{\d+(?:,\d*)?\}|[^]`, "g");
const IN_CLASS = new RegExp(`${ESCAPE}|[^]`, "g");

function isRegularExpression(body: string): boolean {
  // Possessive quantifiers, atomic groups and flags are not ECMAScript, but Java teams write them.
  const plain = body
    .replace(/(?<=(?<!\\)[*+?}])\+/g, "")
    .replace(/\(\?(>|[imsx]+:)/g, "(?:")
    .replace(/\(\?[imsx]+\)/g, "");
  return ["", "u"].some((flags) => {
    try {
      return new RegExp(plain, flags) instanceof RegExp;
    } catch {
      return false;
    }
  });
}

function translate(token: string): string {
  if (token === "[^]") return "(?s:.)";
  if (token === "[]") return "(?!)";
  if (token === "{") return "\\{";
  if (token.startsWith("(?<") && token.includes("_")) return "(";
  if (token.startsWith("[")) return translateClass(token);
  return token.startsWith("\\") ? translateEscape(token, /[ABDGHRSWXZbdfhknrstwz]/) : token;
}

function translateClass(token: string): string {
  const items = token.slice(1, -1).match(IN_CLASS) ?? [];
  const isSet = (item: string | undefined): boolean => /^\\[dDsSwWpP]/.test(item ?? "");
  const translated = items.map((item, index) => {
    if (item === "[" || (item === "&" && items[index + 1] === "&")) return `\\${item}`;
    if (item === "-" && index > 0 && index < items.length - 1 && (isSet(items[index - 1]) || isSet(items[index + 1])))
      return "\\-";
    if (item === "\\b") return "\\x08";
    return item.startsWith("\\") ? translateEscape(item, /[DSWdfhnrstw]/) : item;
  });
  return `[${translated.join("")}]`;
}

/** ECMAScript reads an unknown escape as the letter itself, where Java refuses it. */
function translateEscape(token: string, knownLetters: RegExp): string {
  if (token === "\\0") return "\\x00";
  if (token === "\\v") return "\\x0B";
  if (token.startsWith("\\u{")) return `\\x${token.slice(2)}`;
  const property = /^(\\[pP])\{(.*)\}$/.exec(token);
  if (property) return `${property[1] ?? ""}{${javaProperty(property[2] ?? "")}}`;
  return /^\\[A-Za-z]$/.test(token) && !knownLetters.test(token.slice(1)) ? token.slice(1) : token;
}

const POSIX = /^(Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)$/;

function javaProperty(name: string): string {
  if (name === "Number") return "N";
  return name.length <= 2 || POSIX.test(name) || /=|^(Is|In|java)/.test(name) ? name : `Is${name}`;
}

function topLevelBranches(tokens: readonly string[]): string[][] {
  const branches: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.startsWith("(")) depth++;
    else if (token === ")") depth--;
    if (token === "|" && depth === 0) branches.push([]);
    else branches.at(-1)?.push(token);
  }
  return branches;
}
