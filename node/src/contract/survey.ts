import { dirname, relative } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import * as rules from "../diagnostics/rules/contract.ts";
import { type Documents, isRemote, MALFORMED } from "./documents.ts";
import { type Dialect, DOCUMENT, hasMarker, MARKER, SCHEMA, type Slot, slotOf, variantsOf } from "./grammar.ts";
import type { DeadEnd, Destination, Link, Linker } from "./linker.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { child, entriesOf, type MapNode, type Node, type TextNode } from "./node.ts";
import { pointerText } from "./pointer.ts";
import { reportSlips } from "./slips.ts";

export interface Reference {
  readonly text: TextNode;
  /** The map with the `$ref`, or the discriminator with the mapping. */
  readonly holder: MapNode;
  readonly slot: Slot;
  readonly isMapping: boolean;
  readonly destination: Destination;
}

type Unlinked = Omit<Reference, "destination">;

/** The kind of a map that a pointer only passes is not known, so it gets the slot in which a marker may say most. */
const UNKNOWN_PARENT: Slot = { kind: "schema", role: "property" };

/** Searching for a likely name is slow, so a run compares no more names than this. */
const COMPARISONS = 100_000;

/** Walks the contract by its grammar, through every reference, and notes what stands where. */
export class Survey {
  readonly slots = new Map<MapNode, Slot>();
  /** Those that lead somewhere. */
  readonly references = new Map<TextNode, Reference>();
  readonly #unlinked: Unlinked[] = [];
  readonly #documents: Documents;
  readonly #linker: Linker;
  readonly #dialect: Dialect;
  readonly #diagnostics: Diagnostics;
  #comparisons = 0;

  constructor(documents: Documents, linker: Linker, dialect: Dialect, diagnostics: Diagnostics) {
    this.#documents = documents;
    this.#linker = linker;
    this.#dialect = dialect;
    this.#diagnostics = diagnostics;
  }

  async run(root: MapNode): Promise<void> {
    this.#visit(root, DOCUMENT);
    const reached = new Set<Destination>();
    const postponed = new Set<Unlinked>();
    // The list grows while it is walked.
    for (const reference of this.#unlinked) {
      let link = this.#link(reference);
      const mayBeAnId = "wanted" in link ? isRemote(link.wanted) : "reason" in link;
      if (mayBeAnId && !postponed.has(reference)) {
        // A file that is yet to be read may have this `$id`.
        postponed.add(reference);
        this.#unlinked.push(reference);
        continue;
      }
      for (; "wanted" in link; link = this.#link(reference)) await this.#documents.load(link.wanted);
      if ("reason" in link) {
        this.#reportDeadEnd(reference, link);
        continue;
      }
      const { text, holder, slot, isMapping } = reference;
      if (link.isGuess) this.#diagnostics.report(rules.misdirectedReference, text, text.value, spell(link, text));
      this.references.set(text, { text, holder, slot, isMapping, destination: link });
      reached.add(link);
      for (const node of link.nodes) this.#visitTarget(node, reference);
    }
    // A marked parent counts although no reference leads to the parent itself.
    for (const { way } of reached) {
      for (const node of way) if (child(node, MARKER) && !dialectKeyOf(node)) this.#note(node, UNKNOWN_PARENT);
    }
  }

  #link({ text, slot, isMapping }: Unlinked): Link {
    return isMapping ? this.#linker.linkMapping(text) : this.#linker.link(text, slot.each ? undefined : slot.kind);
  }

  #visitTarget(node: Node, reference: Unlinked): void {
    const { slot } = reference;
    if (node.kind === "map") this.#visit(node, slot.role ? SCHEMA : slot);
    else if (slot.kind !== "example" && !(slot.kind === "schema" && node.kind === "boolean")) {
      this.#reportDeadEnd(reference, {
        reason: `it leads to ${node.kind === "list" ? "a list" : "a single value"}, not to a map`,
      });
      this.references.delete(reference.text);
    }
  }

  #note(node: Node, slot: Slot): node is MapNode {
    if (node.kind !== "map" || this.slots.has(node)) return false;
    this.slots.set(node, slot);
    return true;
  }

  #visit(node: Node, slot: Slot): void {
    if (node.kind === "list") for (const item of node.items) this.#visit(item, slot);
    else this.#visitMap(node, slot, false);
  }

  #visitMap(node: Node, slot: Slot, isDefinition: boolean): void {
    if (!this.#note(node, slot)) return;
    if (!slot.each && !isDefinition) reportSlips(node, slot.kind, this.#dialect, this.#diagnostics);
    node.entries.forEach((value, key) => {
      if (key === "$ref" && value.kind === "text") {
        if (slot !== DOCUMENT) this.#unlinked.push({ text: value, holder: node, slot, isMapping: false });
      } else if (key === "$ref" && value.kind === "null" && !isDefinition && !slot.each) {
        if (!isSideways(slot)) this.#diagnostics.report(rules.unquotedReference, value);
      } else if (key === MARKER && hasMarker(node, slot)) {
        if (!slot.each) for (const entry of variantsOf(node).slice(1)) this.#visitMap(entry, slot, true);
      } else if (value.kind === "map" || value.kind === "list") {
        this.#visitField(node, key, value, slotOf(slot, key, this.#dialect));
      }
    });
    if (slot.kind !== "discriminator") return;
    for (const text of [...entriesOf(child(node, "mapping")).values(), child(node, "defaultMapping")]) {
      if (text?.kind === "text") this.#unlinked.push({ text, holder: node, slot: SCHEMA, isMapping: true });
    }
  }

  #visitField(parent: MapNode, key: string, value: Node, slot: Slot | undefined): void {
    if (!slot) return;
    if (slot.each && value.kind === "list") {
      if (value.items.length > 0 && !isSideways(slot))
        this.#diagnostics.report(rules.wrongShape, value, key, "a map, not a list");
    } else if (slot.role === "member" && value.kind === "map") {
      this.#diagnostics.report(rules.loneMember, value, key);
      // Mended in place while the contract is still being read, so that no later step meets a second shape.
      (parent.entries as Map<string, Node>).set(key, {
        kind: "list",
        file: value.file,
        offset: value.offset,
        items: [value],
      });
      this.#visit(value, slot);
    } else if (slot.isList && slot.kind === "parameter" && entriesOf(value).size > 0) {
      this.#diagnostics.report(rules.wrongShape, value, key, "a list, not a map");
    } else {
      this.#visit(value, slot);
    }
  }

  #reportDeadEnd({ text, slot, isMapping }: Unlinked, { reason, missing, cause, refused }: DeadEnd): void {
    if (cause === MALFORMED) return;
    const isHarmless = isMapping || isSideways(slot);
    if (refused !== undefined && !isHarmless) {
      this.#diagnostics.report(rules.remoteReference, text, refused);
      return;
    }
    const names = entriesOf(missing?.[1]);
    this.#comparisons += names.size;
    const likely = missing && this.#comparisons <= COMPARISONS ? nearest(missing[0], names.keys()) : undefined;
    this.#diagnostics.report(
      isHarmless ? rules.brokenSideReference : rules.brokenReference,
      text,
      text.value,
      reason,
      likely,
    );
  }
}

export function dialectKeyOf(node: Node): string | undefined {
  return ["openapi", "swagger"].find((key) => child(node, key));
}

/** Whether the generated code is the same without what stands here. */
export function isSideways({ kind }: Slot): boolean {
  return kind === "example" || kind === "link" || kind === "other";
}

function spell({ root, pointer }: Destination, from: Node): string {
  const path = root.file === from.file ? "" : relative(dirname(from.file.path), root.file.path).replaceAll("\\", "/");
  return path + pointerText(pointer);
}
