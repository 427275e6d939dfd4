import { counterpartOf, enumValueIn, fallbackOf } from "../../../api/successors.ts";
import { type EnumValue, enumValuesOf, modelOf, type Schema } from "../../../api/types.ts";
import type { Place } from "../../../diagnostics/place.ts";
import type { Direction } from "../../compare/change.ts";
import { looseName, type Proposal, uniqueMatches } from "./proposal.ts";

/** A value that is there to stand for all others: `other`, `UNKNOWN`, `STATE_UNSPECIFIED`. */
const CATCH_ALL = /^(other|unknown|unrecognized|(\w+_)?unspecified)$/i;

interface EnumUse {
  readonly direction: Direction | undefined;
  /** Whether the value may be left out where it goes. */
  readonly isOptional: boolean;
  /** The newer of the two. */
  readonly version: string;
}

/** What is known of one enum over all versions. */
interface History {
  readonly place: Place;
  /** The values of every version. */
  common: string[];
  /** The values that cannot cross some step, and what is true of all the places where they cannot. */
  readonly stranded: Set<string>;
  onlyInResponses: boolean;
  isOptional: boolean;
}

/** Proposes `becomes` for an enum's values, and one `fallback` for all steps. */
export class EnumProposals {
  readonly #histories = new Map<number, History>();

  constructor(private readonly found: Proposal[]) {}

  add(before: Schema, after: Schema, { direction, isOptional, version }: EnumUse): void {
    const [older, newer] = [enumValuesOf(before), enumValuesOf(after)];
    if (!older || !newer) return;
    const lacking = (values: readonly EnumValue[], from: Schema, to: Schema, way: "up" | "down"): EnumValue[] =>
      values.filter((value) => !enumValueIn(to, value.text) && !counterpartOf(value, from, to, way));
    const [ended, added] = [lacking(older, before, after, "up"), lacking(newer, after, before, "down")];

    const nameOf = ({ text }: EnumValue): string => (/^[-+.\d]+$/.test(text) ? text : looseName(text));
    const respelled = uniqueMatches(ended, added, nameOf, nameOf);
    const alone = (): string => "";
    for (const [old, now] of respelled.size > 0 ? respelled : uniqueMatches(ended, added, alone, alone)) {
      const reason = `the enum value \`${old.text}\` may have become \`${now.text}\` in version ${version}`;
      const isSure = respelled.size > 0;
      this.found.push({ place: placeOf(before), key: "becomes", enumValue: old.text, value: now.text, isSure, reason });
    }

    const paired = new Set([...respelled].flat());
    const stranded = (direction === "request" ? ended : direction ? added : []).filter((value) => !paired.has(value));
    const history = this.#historyOf(after, newer);
    history.common = history.common.filter((text) => enumValueIn(before, text) && enumValueIn(after, text));
    if (stranded.length === 0 || fallbackOf(after)) return;
    for (const { text } of stranded) history.stranded.add(text);
    history.onlyInResponses &&= direction === "response";
    history.isOptional &&= isOptional;
  }

  /** To turn a request's value into `other` changes what was asked for, so a catch-all is sure only for responses. */
  finish(): void {
    for (const { place, common, stranded, onlyInResponses, isOptional } of this.#histories.values()) {
      if (stranded.size === 0) continue;
      const [catchAll, ...others] = common.filter((text) => CATCH_ALL.test(text));
      const [first = ""] = stranded;
      const more = stranded.size > 1 ? ` and ${stranded.size - 1} more have` : " has";
      this.found.push({
        place,
        key: "fallback",
        value: catchAll ?? (isOptional ? null : undefined),
        isSure: catchAll !== undefined && others.length === 0 && onlyInResponses,
        reason: `the enum value \`${first}\`${more} no counterpart in a neighbouring version`,
      });
    }
  }

  #historyOf(schema: Schema, values: readonly EnumValue[]): History {
    const place = placeOf(schema);
    const common = values.map(({ text }) => text);
    const fresh = { place, common, stranded: new Set<string>(), onlyInResponses: true, isOptional: true };
    const history = this.#histories.get(place.offset) ?? fresh;
    this.#histories.set(place.offset, history);
    return history;
  }
}

/** Where the `enum` is written. */
const placeOf = (schema: Schema): Place => (modelOf(schema) ?? schema).place;
