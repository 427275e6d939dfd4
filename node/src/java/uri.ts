/** What may stand anywhere: percent escapes, unreserved signs, and any visible character beyond ASCII. */
const PLAIN = String.raw`%[\dA-Fa-f]{2}|[\w.~!*'()$&+,;=:@-]|[^\0-\x9f\p{Z}\p{Cs}]`;
const ANY = String.raw`(?:${PLAIN}|[/?[\]])`;
const SCHEME = String.raw`[A-Za-z][A-Za-z\d+.-]*:`;
const AUTHORITY = String.raw`(?:[\w.~!*'()$&+,;=:-]*@)?\[(?<address>[\dA-Fa-f:.]+)\](?::\d{0,9})?|(?:${PLAIN})*`;
const PATH = String.raw`(?://(?!$)(?:${AUTHORITY})(?![^/?#])|(?!//))(?:${PLAIN}|/)*(?:\?${ANY}*)?`;
const URI = String.raw`^(?:${SCHEME}(?!/)${ANY}+|(?:${SCHEME}(?=/)|(?![^/?#]*:))${PATH})(?:#${ANY}*)?$`;

/** Whether `java.net.URI` parses the text. That class follows RFC 2396, and OpenAPI the newer RFC 3986. */
export function isJavaUri(text: string): boolean {
  const match = new RegExp(URI, "u").exec(text);
  const address = match?.groups?.address;
  return match !== null && (address === undefined || URL.canParse(`http://[${address}]`));
}
