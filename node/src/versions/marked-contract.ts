import { COMPOSITIONS, MARKER, variantsOf } from "../contract/grammar.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node } from "../contract/node.ts";
import type { Contract } from "../contract/read-contract.ts";
import type { Reference } from "../contract/walker.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { unknownMarkerKey } from "../diagnostics/rules/versions.ts";
import type { Marker, VersionMention } from "./marker.ts";
import { MarkerReader } from "./read-marker.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

/** A contract with its markers parsed and its versions ordered. */
export interface MarkedContract extends Contract {
  readonly markers: ReadonlyMap<Node, Marker>;
  readonly timeline: Timeline;
  /** From each member of an `allOf`, `oneOf` or `anyOf` to the schema that lists it. */
  readonly composingSchemas: ReadonlyMap<Node, MapNode>;
  readonly hasRenames: boolean;
}

export function readMarkers(contract: Contract, diagnostics: Diagnostics, mayBeUnversioned: boolean): MarkedContract {
  const markers = new Map<MapNode, Marker>();
  for (const [node, slot] of contract.marked) {
    const marker = node.entries.get(MARKER);
    if (marker) markers.set(node, new MarkerReader(node, slot, diagnostics).read(marker));
  }
  if (contract.documents.roots.some(({ file }) => MISSPELT_MARKER.test(file.text))) {
    for (const [node, slot] of contract.slots) if (!slot.each) reportTypos(node, diagnostics);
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
      mayBeUnversioned,
    ),
    composingSchemas: markers.size > 0 ? composingSchemasIn(contract) : new Map(),
    hasRenames: all.some(({ renamed }) => renamed.length > 0),
  };
}

/** The `$ref` among an element's fields, unless it is broken. */
export function referenceIn(fields: ReadonlyMap<string, Node>, { references }: Contract): Reference | undefined {
  const text = fields.get("$ref");
  return text?.kind === "text" ? references.get(text) : undefined;
}

/**
 * The elements as any version may see them: as written, as each entry of their `definitions`, and as whatever their
 * `$ref`s lead to. `membersOf` gives further nodes to follow, such as the members of an `allOf`.
 */
export function allVariantsOf(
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

/** Text that starts like the marker, in any case, but is not the marker. Most contracts have none. */
const MISSPELT_MARKER = /[xX][-_][aA][vV](?!(?<=x-av)-versions(?![\w-]))/;

function reportTypos(node: MapNode, diagnostics: Diagnostics): void {
  for (const [key, value] of node.entries) {
    if (key === MARKER || !/^x[-_]av[-_]?v/i.test(key) || nearest(key, [MARKER]) === undefined) continue;
    diagnostics.report(unknownMarkerKey, value, key, MARKER, []);
  }
}

function inReadingOrder(mentions: VersionMention[], { documents }: Contract): VersionMention[] {
  const ranks = new Map(documents.roots.map(({ file }, rank) => [file, rank]));
  const rankOf = ({ place }: VersionMention): number => ranks.get(place.file) ?? 0;
  return mentions.sort((a, b) => rankOf(a) - rankOf(b) || a.place.offset - b.place.offset);
}

function composingSchemasIn({ slots }: Contract): Map<Node, MapNode> {
  const composingSchemas = new Map<Node, MapNode>();
  slots.forEach(({ kind, each }, schema) => {
    if (kind !== "schema" || each) return;
    const { entries } = schema;
    if (!entries.has(MARKER) && !COMPOSITIONS.some((key) => entries.has(key))) return;
    for (const variant of variantsOf(schema)) {
      for (const key of COMPOSITIONS) {
        // An element comes before the entries of its `definitions`, so their members are recorded as the element's.
        for (const member of itemsOf(child(variant, key)))
          if (!composingSchemas.has(member)) composingSchemas.set(member, schema);
      }
    }
  });
  return composingSchemas;
}
