/** Escapes, letters, digits and marks, and whatever is beyond ASCII and neither a space nor a control. */
const PLAIN = String.raw`%[\dA-Fa-f]{2}|[\w.~!*'()$&+,;=:@-]|[^\0-\x9f\p{Z}\p{Cs}]`;
const ANY = String.raw`(?:${PLAIN}|[/?[\]])`;
const SCHEME = String.raw`[A-Za-z][A-Za-z\d+.-]*:`;
const AUTHORITY = String.raw`(?:[\w.~!*'()$&+,;=:-]*@)?\[(?<address>[\dA-Fa-f:.]+)\](?::\d{0,9})?|(?:${PLAIN})*`;
const PATH = String.raw`(?://(?!$)(?:${AUTHORITY})(?![^/?#])|(?!//))(?:${PLAIN}|/)*(?:\?${ANY}*)?`;
const URI = String.raw`^(?:${SCHEME}(?!/)${ANY}+|(?:${SCHEME}(?=/)|(?![^/?#]*:))${PATH})(?:#${ANY}*)?$`;

/** Whether `java.net.URI` parses the text. It follows RFC 2396, which is older than OpenAPI's. */
export function isJavaUri(text: string): boolean {
  const match = new RegExp(URI, "u").exec(text);
  const address = match?.groups?.address;
  return match !== null && (address === undefined || URL.canParse(`http://[${address}]`));
}
