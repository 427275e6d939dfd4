// Spring expands `${...}` and evaluates `#{...}` in its annotations' text. A contract's text must not be read so.

/** Text that Spring gives back unchanged: where needed, an expression that only spells it. */
export function verbatim(text: string): string {
  return /[$#]\{/.test(text) ? `#{${expressionLiteral(text)}}` : text;
}

export function expressionLiteral(text: string): string {
  return `'${text.replaceAll("'", "''").replaceAll("${", () => "$' + '{")}'`;
}

/** A property with an address as its default, in which percent-encoding disarms what Spring would expand. */
export function placeholder(key: string, address: string): string {
  const balanced = !/[{}]/.test(address.replace(/\{[\w-]+\}/g, ""));
  return `\${${key}:${address.replace(balanced ? /[$#](?=\{)/g : /[{}]/g, encodeURIComponent)}}`;
}
