// Spring expands `${...}` and evaluates `#{...}` in its annotations' text. A contract's text must not be read so.

/** Text that Spring gives back unchanged: where needed, an expression that only spells it. */
export function verbatim(text: string): string {
  return /[$#]\{/.test(text) ? `#{${expressionLiteral(text)}}` : text;
}

export function expressionLiteral(text: string): string {
  return `'${text.replaceAll("'", "''").replaceAll("${", () => "$' + '{")}'`;
}

/** For a media type in a client, where no expression can spell it: Feign evaluates none. */
export function disarmed(text: string): string {
  return text.includes("{") ? text.replace(/[$#](?=\{)/g, encodeURIComponent) : text;
}

/** A property with an address as its default, in which percent-encoding disarms what Spring would expand. */
export function placeholder(key: string, address: string): string {
  const balanced = !/[{}]/.test(address.replace(/\{[\w-]+\}/g, ""));
  const text = balanced ? disarmed(address) : address.replace(/[{}]/g, encodeURIComponent);
  // In a properties file, these would start another line or an escape.
  return `\${${key}:${text.replace(/[\\\p{Cc}]/gu, encodeURIComponent)}}`;
}

export function basePathPlaceholder(service: string, basePath: string): string {
  return placeholder(`openapi.${service}.base-path`, basePath);
}
