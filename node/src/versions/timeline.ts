import { LIMITS } from "../contract/limits.ts";
import { child, textOf } from "../contract/node.ts";
import type { Contract } from "../contract/read-contract.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { limitExceeded } from "../diagnostics/rules/contract.ts";
import * as rules from "../diagnostics/rules/versions.ts";
import { type DeclaredVersion, declaredVersions } from "./declared-versions.ts";
import { bare, compareVersions, familyOf, identityOf, urlSafe } from "./label.ts";
import type { VersionedEntry, VersionMention, VersionRange } from "./marker.ts";
import type { Version } from "./snapshot.ts";

/** The versions of a contract, oldest first. Elsewhere a version is its index here. */
export class Timeline {
  readonly versions: readonly Version[];
  /** Whether a marker names any version. Otherwise there is only that of `info.version`. */
  readonly isMarked: boolean;
  readonly #indexBySpelling: ReadonlyMap<string, number>;

  constructor(versions: readonly Version[], indexBySpelling: ReadonlyMap<string, number>, isMarked: boolean) {
    this.isMarked = isMarked;
    this.versions = versions;
    this.#indexBySpelling = indexBySpelling;
  }

  /** Undefined for a version that was reported as undeclared. */
  indexOf(mention: VersionMention | undefined): number | undefined {
    return mention && this.#indexBySpelling.get(mention.text);
  }

  namesOf(indices: Iterable<number>): string[] {
    return [...indices].sort((a, b) => a - b).flatMap((index) => this.versions[index]?.name ?? []);
  }

  /** Whether a range includes the version with this index. */
  covers({ from, to, exclude }: VersionRange, index: number): boolean {
    if (index < (this.indexOf(from) ?? index) || index > (this.indexOf(to) ?? index)) return false;
    return !exclude.some((excluded) => this.indexOf(excluded) === index);
  }

  /** The change with the highest version not above this one. */
  latest<Value>(changes: readonly VersionedEntry<Value>[], index: number): VersionedEntry<Value> | undefined {
    let latest: VersionedEntry<Value> | undefined;
    for (const change of changes) {
      const since = this.indexOf(change.since) ?? Infinity;
      if (since <= index && since > (this.indexOf(latest?.since) ?? -1)) latest = change;
    }
    return latest;
  }
}

/** `mentions` are in the order of the contract's text. A contract with too many versions gets an empty timeline. */
export function timelineOf(
  { root }: Contract,
  mentions: readonly VersionMention[],
  diagnostics: Diagnostics,
  mayBeUnversioned: boolean,
): Timeline {
  const infoVersion = child(child(root, "info"), "version");
  const first = { text: textOf(infoVersion)?.trim() || "1.0", place: infoVersion ?? root };
  const declared = declaredVersions(root, diagnostics);
  const isMarked = declared.length + mentions.length > 0;
  if (mayBeUnversioned && !isMarked)
    return new Timeline([{ name: urlSafe(bare(first.text)), unversioned: true }], new Map(), isMarked);
  const spellings = new Map<string, VersionMention>();
  const unstated = infoVersion || declared.length === 0 ? [first] : [];
  for (const mention of [...unstated, ...declared, ...mentions]) {
    if (!spellings.has(mention.text)) spellings.set(mention.text, mention);
  }
  const firstMet = new Map<string, VersionMention>();
  for (const mention of spellings.values()) {
    const earlier = firstMet.get(identityOf(mention.text));
    if (earlier) diagnostics.report(rules.mixedSpelling, mention.place, mention.text, earlier.text);
    else firstMet.set(identityOf(mention.text), mention);
  }

  const excess = (declared.length > 0 ? declared : [...firstMet.values()])[LIMITS.versions];
  if (excess) {
    diagnostics.report(limitExceeded, excess.place, `more than ${LIMITS.versions} versions`);
    return new Timeline([], new Map(), isMarked);
  }

  const versions: Version[] = [];
  const indexByIdentity = new Map<string, number>();
  const ordered: DeclaredVersion[] =
    declared.length > 0 ? declared : inNaturalOrder(first, [...firstMet.values()], diagnostics);
  for (const { text, place, lifecycle } of ordered) {
    const spelled = bare(firstMet.get(identityOf(text))?.text ?? text);
    const name = urlSafe(spelled);
    if (name !== spelled) diagnostics.report(rules.unsafeVersionName, place, text, name);
    if (versions.some((version) => version.name === name))
      diagnostics.report(rules.duplicateVersion, place, text, name);
    else indexByIdentity.set(identityOf(text), versions.push({ name, ...lifecycle }) - 1);
  }

  const indexBySpelling = new Map<string, number>();
  for (const text of spellings.keys()) {
    const index = indexByIdentity.get(identityOf(text));
    if (index !== undefined) indexBySpelling.set(text, index);
  }
  const names = declared.length > 0 ? versions.map(({ name }) => name) : [];
  for (const { text, place } of mentions) {
    if (indexBySpelling.has(text)) continue;
    if (names.length > 0 || familyOf(text) === "label") diagnostics.report(rules.undeclaredVersion, place, text, names);
    else if (spellings.get(text)?.place === place) diagnostics.report(rules.unorderedVersions, place, text, first.text);
  }
  return new Timeline(versions, indexBySpelling, isMarked);
}

/**
 * Orders versions that are not declared. Numbers and dates cannot be mixed, so those of another kind than `first` are
 * left out.
 */
function inNaturalOrder(
  first: VersionMention,
  all: readonly VersionMention[],
  diagnostics: Diagnostics,
): VersionMention[] {
  const family = familyOf(first.text);
  if (family === "label") return [first];
  const ordered = all.filter(({ text }) => familyOf(text) === family).sort((a, b) => compareVersions(a.text, b.text));
  for (const { text, place } of ordered.slice(0, ordered.indexOf(first))) {
    diagnostics.report(rules.belowFirstVersion, place, bare(text), bare(first.text));
  }
  const decimals = ordered.filter(({ text }) => /^\d+\.\d+$/.test(bare(text)));
  for (const [at, later] of decimals.entries()) {
    const earlier = bare(decimals[at - 1]?.text ?? "-1");
    if (Number(earlier) >= Number(bare(later.text)))
      diagnostics.report(rules.decimalOrder, later.place, earlier, bare(later.text));
  }
  return ordered;
}
