import { MARKER } from "../contract/grammar.ts";
import { child, entriesOf, type Node, textOf } from "../contract/node.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { earlySunset, malformedMarker } from "../diagnostics/rules/versions.ts";
import { isCalendarDate } from "./label.ts";
import type { VersionMention } from "./marker.ts";
import { reportUnknownKey } from "./read-marker.ts";
import type { Version } from "./snapshot.ts";

export interface DeclaredVersion extends VersionMention {
  readonly lifecycle?: Omit<Version, "name">;
}

const KEYS = ["name", "deprecated", "sunset", "link"];
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[-+]\d\d:\d\d)?)?$/i;

/** The root's list of versions, in its order. Empty if there is none. */
export function declaredVersions(root: Node, diagnostics: Diagnostics): DeclaredVersion[] {
  const list = child(child(root, MARKER), "versions");
  if (!list) return [];
  if (list.kind !== "list" || list.items.length === 0) {
    diagnostics.report(
      malformedMarker,
      list,
      "`versions`",
      "a list of at least one version",
      'versions: ["1.0", "2.0"]',
    );
    return [];
  }
  return list.items.flatMap((item) => declaredVersion(item, diagnostics) ?? []);
}

function declaredVersion(item: Node, diagnostics: Diagnostics): DeclaredVersion | undefined {
  for (const [key, value] of entriesOf(item)) {
    if (!KEYS.includes(key) && !key.startsWith("x-")) reportUnknownKey(key, value, KEYS, diagnostics);
  }
  const name = item.kind === "map" ? child(item, "name") : item;
  const text = name?.kind === "boolean" ? undefined : textOf(name)?.trim();
  if (!name || !text) {
    const sample = '{ name: "1.0", sunset: 2027-03-01 }';
    diagnostics.report(malformedMarker, item, "each of `versions`", "a version, or a map with its `name`", sample);
    return undefined;
  }
  const deprecated = instantAt(item, "deprecated", diagnostics);
  const sunset = instantAt(item, "sunset", diagnostics);
  const link = linkOf(item, diagnostics);
  if (deprecated && sunset && sunset < deprecated) diagnostics.report(earlySunset, child(item, "sunset"), text);
  return {
    text,
    place: name,
    lifecycle: { ...(deprecated && { deprecated }), ...(sunset && { sunset }), ...(link && { link }) },
  };
}

/** A date or a time without a zone is in UTC, so that the machine's zone never shows in the output. */
function instantAt(item: Node, key: string, diagnostics: Diagnostics): string | undefined {
  const node = child(item, key);
  if (!node) return undefined;
  const [, date = "", time = "00:00", zone = "Z"] = INSTANT.exec(textOf(node) ?? "") ?? [];
  const instant = new Date(`${date}T${time}${zone.toUpperCase()}`);
  if (isCalendarDate(date) && !Number.isNaN(instant.getTime())) return instant.toISOString().replace(/\.\d+Z$/, "Z");
  diagnostics.report(malformedMarker, node, `\`${key}\``, "an ISO date, or a date and time", `${key}: 2027-03-01`);
  return undefined;
}

/**
 * The link is sent in a `Link` header, so it may hold no angle brackets, and other characters than ASCII are
 * percent-encoded.
 */
function linkOf(item: Node, diagnostics: Diagnostics): string | undefined {
  const node = child(item, "link");
  if (!node) return undefined;
  const link = textOf(node)?.trim() ?? "";
  if ((link.startsWith("/") || URL.canParse(link)) && !/[\s<>"\p{Cc}\p{Cs}]/u.test(link)) {
    return link.replace(/[^ -~]+/g, encodeURI);
  }
  diagnostics.report(malformedMarker, node, "`link`", "a URL without spaces", "link: https://example.com/upgrade");
  return undefined;
}
