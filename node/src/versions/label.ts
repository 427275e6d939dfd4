/** How a version is spelled and ordered. It is text throughout: as a float, 1.10 would be 1.1. */

export type VersionKind = "number" | "date" | "label";

const LONGEST_NAME = 64;

/** Removes the `v` of `v2`, since routes and Java names add their own. A word such as `vintage` keeps it. */
export function bare(spelling: string): string {
  return spelling.trim().replace(/^v(?=\d)/i, "");
}

export function familyOf(spelling: string): VersionKind {
  const name = bare(spelling);
  if (name.length > LONGEST_NAME) return "label";
  if (/^\d+(\.\d+)*$/.test(name)) return "number";
  return /^\d{4}-\d\d-\d\d$/.test(name) && isCalendarDate(name) ? "date" : "label";
}

export function isCalendarDate(date: string): boolean {
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}

/** The same for all spellings of one version: `3`, `3.0` and `v3.0.0`. */
export function identityOf(spelling: string): string {
  const name = bare(spelling);
  return familyOf(name) === "number" ? name.replace(/(\.0+)+$/, "").replace(/^0+(?=\d)/, "") : name;
}

/** Orders two dotted numbers or two dates, part by part. 1.05 is not 1.5, and comes just before it. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((spelling) => identityOf(spelling).split(/[.-]/));
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [one, other] = [left[at] ?? "0", right[at] ?? "0"];
    const order = Number(BigInt(one) - BigInt(other)) || other.length - one.length;
    if (order !== 0) return order;
  }
  return 0;
}

export function urlSafe(name: string): string {
  if (/^[\w.~-]+$/.test(name) && name.length <= LONGEST_NAME) return name;
  const unaccented = name.normalize("NFKD").replace(/\p{M}/gu, "");
  const words = unaccented.split(/[^\w.~-]+/).filter((word) => /\w/.test(word));
  return words.join("-").slice(0, LONGEST_NAME) || "1.0";
}
