const IN_ASCII: Readonly<Record<string, string>> = {
  L: "A-Za-z",
  Lu: "A-Z",
  Ll: "a-z",
  N: "0-9",
  Nd: "0-9",
  Mn: "",
  Mc: "",
};

/**
 * A regular expression with Unicode classes such as `[\p{L}]`, which must stand within brackets. The result picks the
 * expression for a text, and for ASCII that is a plain form such as `[A-Za-z]`: V8 takes a millisecond to build a
 * Unicode class, and most contracts need none.
 */
export function unicodePattern(source: string, flags = ""): (text: string) => RegExp {
  const plain = new RegExp(
    source.replace(/\\p\{(\w+)\}/g, (whole, name: string) => IN_ASCII[name] ?? whole),
    flags,
  );
  let full: RegExp | undefined;
  return (text) => (/^[\0-\x7f]*$/.test(text) ? plain : (full ??= new RegExp(source, `${flags}u`)));
}
