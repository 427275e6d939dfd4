import type { Content, Payload } from "../../api/api.ts";
import { isXml } from "../../api/media-types.ts";
import { plainSchema, type Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { changeKey, ADDED, type Change, type Direction, redefine, REMOVED } from "./change.ts";
import { becomesMarker, beforeMarker } from "./migration-keys.ts";
import type { ModelGraph } from "./model-graph.ts";
import type { Findings } from "./findings.ts";
import { compareForms, compareOrderedParts } from "./forms.ts";
import { essenceOf, pairContents } from "./pairs.ts";
import { compareValues } from "./values.ts";
import { compareXml } from "./xml.ts";

interface BodyOrResponse {
  readonly contents: readonly Content[];
  readonly place: Place;
}

export function compareContents(
  before: BodyOrResponse,
  after: BodyOrResponse,
  part: string,
  graph: ModelGraph,
): Change[] {
  const { context } = graph;
  const { direction } = context;
  const about = (element: string): Pick<Change, "part" | "noun" | "element" | "place"> => {
    return { part, noun: "media type", element, place: after.place };
  };
  const changes: Change[] = [];
  const kept: [Content, Content][] = [];
  for (const { before: old, after: now } of pairContents(before.contents, after.contents, context.identity)) {
    const replacement = now ?? after.contents.find((each) => old && safelyReplaces(each, old, direction));
    if (old && replacement) kept.push([old, replacement]);
    const reason = direction === "request" ? "clients that send it get 415" : "clients that expect it no longer get it";
    if (old && !now) {
      const [breaks, marker] = [replacement ? undefined : reason, becomesMarker(old, context)];
      changes.push({ ...about(old.mediaType), kind: "media-type-removed", ...REMOVED, breaks, marker });
    } else if (now && !old) {
      changes.push({ ...about(now.mediaType), kind: "media-type-added", ...ADDED, marker: beforeMarker(now, context) });
    } else if (old && now && essenceOf(old.mediaType) !== essenceOf(now.mediaType)) {
      changes.push({
        ...about(old.mediaType),
        kind: "media-type-changed",
        phrase: `became ${now.mediaType}`,
        value: now.mediaType,
        breaks: reason,
        remedy: { marker: "to-and-from" },
        marker: becomesMarker(old, context),
      });
    }
  }

  const found = kept.map(([old, now]) => ({
    mediaType: now.mediaType,
    changes: [
      ...graph.changesOf(part, (findings) => {
        comparePayloads(old.payload, now.payload, after.place, findings);
      }),
      ...(context.identity === "wire" ? xmlChanges(old, now, part) : []),
    ],
  }));
  if (found.length === 1) return changes.concat(found[0]?.changes ?? []);
  // A change that all media types share is reported once. Any other names its media type.
  const identities = found.map((each) => new Set(each.changes.map(changeKey)));
  found.forEach(({ mediaType, changes: own }, index) => {
    for (const change of own) {
      if (!identities.every((all) => all.has(changeKey(change))))
        changes.push({ ...change, part: `${part} (${mediaType})` });
      else if (index === 0) changes.push(change);
    }
  });
  return changes;
}

function xmlChanges({ payload: before }: Content, { payload: after, mediaType }: Content, part: string): Change[] {
  const isXmlValue = isXml(mediaType) && before.kind === "value" && after.kind === "value";
  return isXmlValue ? compareXml(before.schema, after.schema, part) : [];
}

/** Whether `now` replaces `old` safely: a request may go from `text/plain` to `text/*`, and a response the reverse. */
function safelyReplaces(now: Content, old: Content, direction: Direction | undefined): boolean {
  const [range, type] = direction === "request" ? [now.mediaType, old.mediaType] : [old.mediaType, now.mediaType];
  const [wide, narrow] = [essenceOf(range), essenceOf(type)];
  if (wide === narrow) return !range.includes(";");
  return wide === "*/*" || (wide.endsWith("/*") && narrow.startsWith(wide.slice(0, -1)));
}

function comparePayloads(before: Payload, after: Payload, holder: Place, findings: Findings): void {
  if (before.kind === "form" && after.kind === "form") {
    compareForms(before, after, holder, findings);
    return;
  }
  const schemaIn = (payload: Payload): Schema =>
    payload.kind === "value" ? payload.schema : plainSchema({ kind: "any" }, holder);
  const [old, now] = [schemaIn(before), schemaIn(after)];
  const at = { noun: "body", root: "", path: "", place: now.place, was: old.place };
  if (before.kind !== "form" && after.kind !== "form") {
    compareValues(old, now, at, findings);
    if (before.kind === "value" && after.kind === "value")
      compareOrderedParts(before.parts, after.parts, holder, findings);
  } else {
    const phrase = after.kind === "form" ? "became a form" : "is no longer a form";
    const breaks = "the body is spelled differently on the wire";
    findings.add(at, { kind: "type-changed", phrase, breaks, remedy: redefine("schema") });
  }
}
