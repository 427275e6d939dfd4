const POSIX = "Lower Upper ASCII Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space".split(" ");

const CATEGORY = /^(L[Clmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|S[ckmo]?|Z[lps]?|C[cfnos]?)$/;

/** ECMAScript's long names for the categories that contracts use. */
const CATEGORIES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Letter: "L",
    Lowercase_Letter: "Ll",
    Uppercase_Letter: "Lu",
    Mark: "M",
    Number: "N",
    Decimal_Number: "Nd",
    Punctuation: "P",
    Symbol: "S",
    Currency_Symbol: "Sc",
    Separator: "Z",
    Space_Separator: "Zs",
    Control: "Cc",
  }),
);

const BINARY = /^(Alphabetic|Assigned|Hex_Digit|Ideographic|Lowercase|Uppercase|White_Space)$/;

/** Java's name for what stands in `\p{...}`, if it has one. */
export function javaProperty(written: string): string | undefined {
  const posix = POSIX.find((each) => each.toLowerCase() === written.toLowerCase());
  if (posix !== undefined) return posix;
  const name = written.replace(/^(Is|(General_Category|gc|Script|sc)=)/, "");
  if (CATEGORY.test(name)) return name;
  if (BINARY.test(name) || isScript(name)) return `Is${name}`;
  // XML Schema writes a block with `Is`.
  if (/^(In|Is)(BasicLatin|Latin-1Supplement|LatinExtended-[AB])$/.test(written)) return `In${written.slice(2)}`;
  return CATEGORIES.get(name) ?? (/^java(LowerCase|UpperCase|Whitespace)$/.test(name) ? name : undefined);
}

function isScript(name: string): boolean {
  try {
    return /^\w+$/.test(name) && new RegExp(`\\p{Script=${name}}`, "u").unicode;
  } catch {
    return false;
  }
}
