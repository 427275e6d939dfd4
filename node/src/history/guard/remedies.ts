import { jsonText } from "../../contract/json-text.ts";
import { child, type Node } from "../../contract/node.ts";
import type { Place } from "../../diagnostics/place.ts";
import { familyOf, identityOf } from "../../versions/label.ts";
import type { ChangeKind } from "../compare/change-kinds.ts";
import type { ReleaseChange } from "./breaks.ts";
import { BRIDGE_EFFECTS, type BridgeEffect } from "./bridge-effects.ts";

/** The version names that a suggested marker can use. */
export interface Releases {
  /** Oldest first. */
  readonly released: readonly string[];
  /** The first version that is not yet released. */
  readonly next: string;
  /** Whether the contract has `next`. If not, its name is a suggestion. */
  readonly hasNext: boolean;
  /** Whether the released clients name no version, so that adding one needs the option `defaultVersion`. */
  readonly needsDefault?: boolean;
}

export function releasesOf(released: readonly string[], current: readonly string[], now: Date): Releases {
  const known = new Set(released.map(identityOf));
  const next = current[current.findLastIndex((name) => known.has(identityOf(name))) + 1];
  return { released, next: next ?? successorOf(released.at(-1) ?? "1.0", now), hasNext: next !== undefined };
}

function successorOf(version: string, now: Date): string {
  const family = familyOf(version);
  if (family === "label") return "next";
  if (family === "date") {
    const dayAfter = Date.parse(version) + 24 * 60 * 60 * 1000;
    return new Date(Math.max(dayAfter, now.getTime())).toISOString().slice(0, 10);
  }
  const [major = "0", ...rest] = version.split(".");
  return [BigInt(major) + 1n, ...rest.map(() => 0)].join(".");
}

/** Text that YAML reads back as it is, also between braces. */
export function yamlText(text: string): string {
  const isPlain = /^[\w$][\w$./-]*$/.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}

/** The help for a break: the marker that keeps the `broken` versions as they were, and makes the change in the next. */
export function remedyFor(change: ReleaseChange, broken: readonly string[], releases: Releases): string {
  const { released, hasNext } = releases;
  const next = yamlText(releases.next);
  const later = `from: ${next}`;
  const earlier = lifetimeOf(broken, released);
  const marker = (text: string): string => `\`x-av-versions: { ${text} }\``;
  const keeping = releases.needsDefault ? ` and the option \`defaultVersion=${released[0] ?? ""}\`` : "";
  const adding = hasNext ? "" : `, with ${releases.next} as a new version${keeping}`;
  const { remedy } = change;
  switch (remedy.marker) {
    case "from":
      return `mark it ${marker(later)}${adding}`;
    case "to":
      return `put it back, and mark it ${marker(earlier)}${adding}`;
    case "to-and-from":
      return `put the old one back with ${marker(earlier)}, and mark the new one ${marker(later)}${adding}`;
    case "required":
      return `mark it ${marker(`required: { ${remedy.bound === "from" ? later : earlier} }`)}${adding}`;
    case "values": {
      const values = marker(`values: { ${yamlText(remedy.value)}: { ${remedy.bound === "from" ? later : earlier} } }`);
      return `${remedy.bound === "from" ? "mark" : "put it back, and mark"} the enum ${values}${adding}`;
    }
    case "renamed": {
      const renamed = marker(`renamed: { ${next}: ${yamlText(remedy.after)} }`);
      return `to rename it, keep the name \`${remedy.before}\` and mark it ${renamed}${adding}`;
    }
    case "definitions":
      return `undo it, and add ${marker(`definitions: { ${next}: { ${editedFields(change, remedy.fields)} } }`)}${adding}`;
    case "becomes":
      return `undo it, or name its successor with ${marker(`becomes: ${remedy.successor === undefined ? "..." : yamlText(remedy.successor)}`)}`;
    case "none":
      return "undo it";
  }
}

const BRIDGE_ADVICE: Readonly<Record<BridgeEffect, string | undefined>> = {
  loses: "name its successor in `becomes`, or accept the loss with `becomes: null`",
  ends: "name its successor in `becomes`",
  "needs-value": "give its value for older requests in `before`",
  "needs-status": "give the status that older clients get in `before`",
  "needs-enum-value": "give the value that older clients get in `before`, or give the enum a `fallback`",
  none: undefined,
};

/** The key that the bridge to the next version will need, once the change is made there. */
export function bridgeAdviceFor({ kind, remedy }: ReleaseChange): string | undefined {
  const effects: Partial<Record<ChangeKind, BridgeEffect>> = BRIDGE_EFFECTS;
  return remedy.marker === "renamed" ? undefined : BRIDGE_ADVICE[effects[kind] ?? "none"];
}

function lifetimeOf(versions: readonly string[], released: readonly string[]): string {
  const [first = "", last = ""] = [versions[0], versions.at(-1)];
  const gaps = released.slice(released.indexOf(first), released.indexOf(last)).filter((it) => !versions.includes(it));
  return [
    ...(first === released[0] ? [] : [`from: ${yamlText(first)}`]),
    `to: ${yamlText(last)}`,
    ...(gaps.length > 0 ? [`exclude: [${gaps.map(yamlText).join(", ")}]`] : []),
  ].join(", ");
}

const LONGEST_VALUE = 80;

/**
 * The edited keywords with their new values: `maxLength: 5`. An edit made elsewhere, as behind a `$ref`, shows as dots.
 */
function editedFields({ was, place }: ReleaseChange, fields: readonly string[]): string {
  const valueAt = (element: Place | undefined, field: string): string => {
    const node = element && "kind" in element ? child(element as Node, field) : undefined;
    return node?.kind === "text" ? yamlText(node.value) : node ? jsonText(node) : "null";
  };
  const edited = fields.filter((field) => valueAt(was, field) !== valueAt(place, field));
  if (was === undefined || edited.length === 0) return `${fields[0] ?? ""}: ...`;
  const shown = (value: string): string => (value.length > LONGEST_VALUE ? "..." : value);
  return edited.map((field) => `${field}: ${shown(valueAt(place, field))}`).join(", ");
}
