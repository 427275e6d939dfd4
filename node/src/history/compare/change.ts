import type { Place } from "../../diagnostics/place.ts";
import type { ApiChangeKind, ChangeKind } from "./change-kinds.ts";

/** Which way a value travels. What is safe in a request may break a response. */
export type Direction = "request" | "response";

/** The marker that would limit a change to a new version: `from` for what was added, `to` for what was removed. */
export type Remedy =
  | { readonly marker: "from" | "to" | "to-and-from" | "none" }
  | { readonly marker: "required"; readonly bound: "from" | "to" }
  | { readonly marker: "values"; readonly bound: "from" | "to"; readonly value: string }
  | { readonly marker: "renamed"; readonly before: string; readonly after: string }
  | { readonly marker: "becomes"; readonly successor: string | undefined }
  | { readonly marker: "definitions"; readonly fields: readonly string[] };

/** The element of the contract that changed. */
export interface ChangedElement {
  /** "property", "query parameter", "request body" */
  readonly noun: string;
  /** "Parcel.weight", "limit", or nothing where the noun says it all. */
  readonly element: string;
  /** Where it is in the later contract. For a removed element, where its parent is. */
  readonly place: Place;
  /** Where it is in the earlier contract. */
  readonly was?: Place | undefined;
}

export interface Difference<Kind extends ChangeKind = ApiChangeKind> {
  readonly kind: Kind;
  /** "was removed", "maxLength went from 10 to 5" */
  readonly phrase: string;
  /** The enum value or union member that was added or removed, or the new value of the keyword. */
  readonly value?: string | undefined;
  /** Why clients of the earlier contract break. Absent for a compatible change. */
  readonly breaks?: string | undefined;
  readonly remedy: Remedy;
  /** The key that tells the bridges what to do about it: `becomes: address.city`, `before: "web"`. */
  readonly marker?: string | undefined;
}

export interface Change<Kind extends ChangeKind = ApiChangeKind> extends ChangedElement, Difference<Kind> {
  /** The part of the operation: "request", "response 200", or nothing for the operation itself. */
  readonly part: string;
}

type Words = Pick<Change, "noun" | "element" | "phrase" | "marker">;

/** The words before the element's name and those after it, so that each format can set the name off in its own way. */
export function wordsAround({ noun, element, phrase, marker }: Words): [string, string] {
  const rest = marker === undefined ? phrase : `${phrase} (${marker})`;
  return [element ? `${noun} ` : noun, /^(was|is|became|moved|went) /.test(phrase) ? ` ${rest}` : `: ${rest}`];
}

/** "property `Parcel.weight` was removed" */
export function sentenceOf(change: Words): string {
  return wordsAround(change).join(change.element && `\`${change.element}\``);
}

/** Identifies a change, so that one that shows in several operations or versions is reported once. */
export const changeKey = ({ kind, noun, element, phrase }: Change<ChangeKind>): string =>
  [kind, noun, element, phrase].join("\n");

export const NO_MARKER: Remedy = { marker: "none" };

export const redefine = (...fields: string[]): Remedy => ({ marker: "definitions", fields });

export const ADDED = { phrase: "was added", remedy: { marker: "from" } } as const;
export const REMOVED = { phrase: "was removed", remedy: { marker: "to" } } as const;

/** Why a change to the allowed values breaks clients, if it does: a server may accept more, and may send less. */
export function breakReason(
  { narrows, widens }: { readonly narrows: boolean; readonly widens: boolean },
  direction: Direction | undefined,
): string | undefined {
  if (direction === "request" && narrows) return "requests that were valid are now refused";
  return direction === "response" && widens ? "clients may get a value that they were told cannot occur" : undefined;
}

/** Why a removal breaks clients. It does so even if the element was optional. */
export function removalBreakReason(direction: Direction | undefined): string | undefined {
  const reasons = { request: "what clients send in it is now lost", response: "clients that read it no longer get it" };
  return direction && reasons[direction];
}

export function deprecationChanges(before: boolean, after: boolean): Difference[] {
  if (before === after) return [];
  const remedy = redefine("deprecated");
  return after
    ? [{ kind: "became-deprecated", phrase: "was deprecated", remedy }]
    : [{ kind: "deprecation-withdrawn", phrase: "is no longer deprecated", remedy }];
}

export function requiredChanges(before: boolean, after: boolean, direction: Direction | undefined): Difference[] {
  if (before === after) return [];
  const remedy = { marker: "required", bound: after ? "from" : "to" } as const;
  if (after) {
    const breaks = direction === "request" ? "requests without it are now refused" : undefined;
    return [{ kind: "became-required", phrase: "became required", remedy, breaks }];
  }
  const breaks = direction === "response" ? "clients count on it being there" : undefined;
  return [{ kind: "became-optional", phrase: "became optional", remedy, breaks }];
}
