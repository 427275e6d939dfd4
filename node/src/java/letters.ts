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
 * A pattern with Unicode's classes, each within brackets, in the form that suits a text. V8 takes a millisecond to
 * build such a class, and most contracts have only names in ASCII.
 */
export function unicodePattern(source: string, flags = ""): (text: string) => RegExp {
  const plain = new RegExp(
    source.replace(/\\p\{(\w+)\}/g, (whole, name: string) => IN_ASCII[name] ?? whole),
    flags,
  );
  let full: RegExp | undefined;
  return (text) => (/^[\0-\x7f]*$/.test(text) ? plain : (full ??= new RegExp(source, `${flags}u`)));
}
