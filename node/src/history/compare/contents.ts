import type { Content, Payload } from "../../api/api.ts";
import { plainSchema, type Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import { editOf, ADDED, type Change, type Direction, redefine, REMOVED } from "./change.ts";
import type { ModelGraph } from "./model-graph.ts";
import type { Notes } from "./notes.ts";
import { essenceOf, pairContents, pairParameters } from "./pairs.ts";
import { compareParameters } from "./parameters.ts";
import { compareValues } from "./values.ts";

/** A request body or a response. */
interface Holder {
  readonly contents: readonly Content[];
  readonly place: Place;
}

export function compareContents(before: Holder, after: Holder, part: string, graph: ModelGraph): Change[] {
  const { direction } = graph.sides;
  const about = (element: string): Pick<Change, "part" | "noun" | "element" | "place"> => {
    return { part, noun: "media type", element, place: after.place };
  };
  const changes: Change[] = [];
  const kept: [Content, Content][] = [];
  for (const { before: old, after: now } of pairContents(before.contents, after.contents)) {
    const heir = now ?? after.contents.find((each) => old && standsIn(each, old, direction));
    if (old && heir) kept.push([old, heir]);
    if (old && !now) {
      const reason =
        direction === "request" ? "clients that send it get 415" : "clients that expect it no longer get it";
      changes.push({
        ...about(old.mediaType),
        kind: "media-type-removed",
        ...REMOVED,
        breaks: heir ? undefined : reason,
      });
    } else if (now && !old) changes.push({ ...about(now.mediaType), kind: "media-type-added", ...ADDED });
  }

  const found = kept.map(([old, now]) => ({
    mediaType: now.mediaType,
    changes: graph.changesOf(part, (notes) => {
      comparePayloads(old.payload, now.payload, after.place, notes);
    }),
  }));
  // What holds for every media type is told once.
  const identities = found.map((each) => new Set(each.changes.map(editOf)));
  found.forEach(({ mediaType, changes: own }, index) => {
    for (const change of own) {
      if (!identities.every((all) => all.has(editOf(change))))
        changes.push({ ...change, part: `${part} (${mediaType})` });
      else if (index === 0) changes.push(change);
    }
  });
  return changes;
}

/** A server may take a wider range of media types than it did, and may send a narrower one. */
function standsIn(now: Content, old: Content, direction: Direction | undefined): boolean {
  const [range, type] = direction === "request" ? [now.mediaType, old.mediaType] : [old.mediaType, now.mediaType];
  const [wide, narrow] = [essenceOf(range), essenceOf(type)];
  if (wide === narrow) return !range.includes(";");
  return wide === "*/*" || (wide.endsWith("/*") && narrow.startsWith(wide.slice(0, -1)));
}

function comparePayloads(before: Payload, after: Payload, holder: Place, notes: Notes): void {
  if (before.kind === "form" && after.kind === "form") {
    compareParameters(pairParameters(before.fields, after.fields, notes.sides.identity), holder, notes);
    return;
  }
  const schemaIn = (payload: Payload): Schema =>
    payload.kind === "value" ? payload.schema : plainSchema({ kind: "any" }, holder);
  const [old, now] = [schemaIn(before), schemaIn(after)];
  const spot = { noun: "body", root: "", path: "", place: now.place, was: old.place };
  if (before.kind !== "form" && after.kind !== "form") compareValues(old, now, spot, notes);
  else {
    const phrase = after.kind === "form" ? "became a form" : "is no longer a form";
    const breaks = "the body is spelled differently on the wire";
    notes.add(spot, { kind: "type-changed", phrase, breaks, remedy: redefine("schema") });
  }
}
