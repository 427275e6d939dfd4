import { COMPOSITIONS, hasMarker, MARKER, variantsOf } from "../contract/grammar.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node } from "../contract/node.ts";
import type { Contract } from "../contract/read-contract.ts";
import type { Reference } from "../contract/survey.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { unknownMarkerKey } from "../diagnostics/rules/versions.ts";
import type { Marker, Mention } from "./marker.ts";
import { MarkerReader } from "./read-marker.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

/** A contract with its markers read: what is known once, for all versions. */
export interface MarkedContract extends Contract {
  readonly markers: ReadonlyMap<Node, Marker>;
  readonly timeline: Timeline;
  /** The schema in whose allOf, oneOf or anyOf a member is written. */
  readonly composers: ReadonlyMap<Node, MapNode>;
  readonly hasRenames: boolean;
}

export function readMarkers(contract: Contract, diagnostics: Diagnostics): MarkedContract {
  const markers = new Map<MapNode, Marker>();
  const mayHaveTypo = contract.documents.roots.some(({ file }) => /x[-_]av(?!-versions\b)/.test(file.text));
  for (const [node, slot] of contract.slots) {
    const marker = node.entries.get(MARKER);
    if (marker && hasMarker(node, slot)) markers.set(node, new MarkerReader(node, slot, diagnostics).read(marker));
    if (mayHaveTypo && !slot.each) reportTypos(node, diagnostics);
  }
  const all = [...markers.values()];
  return {
    ...contract,
    markers,
    timeline: timelineOf(
      contract,
      inReadingOrder(
        all.flatMap(({ mentions }) => mentions),
        contract,
      ),
      diagnostics,
    ),
    composers: markers.size > 0 ? composersIn(contract) : new Map(),
    hasRenames: all.some(({ renamed }) => renamed.length > 0),
  };
}

/** The `$ref` among some fields, if it leads somewhere. */
export function referenceIn(fields: ReadonlyMap<string, Node>, { references }: Contract): Reference | undefined {
  const text = fields.get("$ref");
  return text?.kind === "text" ? references.get(text) : undefined;
}

/**
 * Elements in every form that any version gives them: with their definitions, what they refer to, and so on.
 * `membersOf` names what else belongs to a form.
 */
export function everyFormOf(
  elements: Iterable<Node>,
  contract: Contract,
  membersOf: (form: Node) => readonly Node[] = () => [],
): Node[] {
  const forms = new Set(elements);
  for (const form of forms) {
    const targets = referenceIn(entriesOf(form), contract)?.destination.nodes ?? [];
    for (const next of [...variantsOf(form), ...targets, ...membersOf(form)]) forms.add(next);
  }
  return [...forms];
}

function reportTypos(node: MapNode, diagnostics: Diagnostics): void {
  for (const [key, value] of node.entries) {
    if (key === MARKER || !/^x[-_]av[-_]?v/i.test(key) || nearest(key, [MARKER]) === undefined) continue;
    diagnostics.report(unknownMarkerKey, value, key, MARKER, []);
  }
}

function inReadingOrder(mentions: Mention[], { documents }: Contract): Mention[] {
  const ranks = new Map(documents.roots.map(({ file }, rank) => [file, rank]));
  const rankOf = ({ place }: Mention): number => ranks.get(place.file) ?? 0;
  return mentions.sort((a, b) => rankOf(a) - rankOf(b) || a.place.offset - b.place.offset);
}

function composersIn({ slots }: Contract): Map<Node, MapNode> {
  const composers = new Map<Node, MapNode>();
  for (const [schema, { kind, each }] of slots) {
    if (kind !== "schema" || each) continue;
    for (const variant of variantsOf(schema)) {
      for (const key of COMPOSITIONS) {
        // An element is met before its definitions, so their members are noted as its own.
        for (const member of itemsOf(child(variant, key))) if (!composers.has(member)) composers.set(member, schema);
      }
    }
  }
  return composers;
}
