import { dirname, relative } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import * as rules from "../diagnostics/rules/contract.ts";
import { type Documents, isRemote, MALFORMED } from "./documents.ts";
import { type Dialect, DOCUMENT, hasMarker, MARKER, SCHEMA, type Slot, slotOf, variantsOf } from "./grammar.ts";
import type { BrokenLink, Destination, Link, Linker } from "./linker.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { child, entriesOf, type MapNode, type Node, type TextNode } from "./node.ts";
import { pointerText } from "./pointer.ts";
import { reportIgnoredKeys } from "./ignored-keys.ts";

export interface Reference {
  readonly text: TextNode;
  /** The map with the `$ref`, or the discriminator with the mapping. */
  readonly holder: MapNode;
  readonly slot: Slot;
  readonly isMapping: boolean;
  readonly destination: Destination;
}

type Unlinked = Omit<Reference, "destination">;

/**
 * The slot for a map that a pointer passes through. Its kind is unknown, and a property allows the most marker keys.
 */
const UNKNOWN_PARENT: Slot = { kind: "schema", role: "property" };

/** Searching for a likely name is slow, so a run compares no more names than this. */
const COMPARISONS = 100_000;

/**
 * Walks the contract and every file that it refers to, and records the kind of each element and the target of each
 * reference.
 */
export class ContractWalker {
  readonly slots = new Map<MapNode, Slot>();
  readonly marked = new Map<MapNode, Slot>();
  /** The references that are not broken. */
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
      const mayBeAnId = "needed" in link ? isRemote(link.needed) : "reason" in link;
      if (mayBeAnId && !postponed.has(reference)) {
        // A file that is yet to be read may have this `$id`.
        postponed.add(reference);
        this.#unlinked.push(reference);
        continue;
      }
      for (; "needed" in link; link = this.#link(reference)) await this.#documents.load(link.needed);
      if ("reason" in link) {
        this.#reportBrokenLink(reference, link);
        continue;
      }
      const { text, holder, slot, isMapping } = reference;
      if (link.isGuess) this.#diagnostics.report(rules.misdirectedReference, text, text.value, spell(link, text));
      this.references.set(text, { text, holder, slot, isMapping, destination: link });
      reached.add(link);
      for (const node of link.nodes) this.#visitTarget(node, reference);
    }
    // The marker of a target's parent applies to the target, even if nothing refers to that parent.
    for (const { ancestors } of reached) {
      for (const node of ancestors) if (child(node, MARKER) && !dialectKeyOf(node)) this.#note(node, UNKNOWN_PARENT);
    }
  }

  #link({ text, slot, isMapping }: Unlinked): Link {
    return isMapping ? this.#linker.linkMapping(text) : this.#linker.link(text, slot.each ? undefined : slot.kind);
  }

  #visitTarget(node: Node, reference: Unlinked): void {
    const { slot } = reference;
    if (node.kind === "map") this.#visit(node, slot.role ? SCHEMA : slot);
    else if (slot.kind !== "example" && !(slot.kind === "schema" && node.kind === "boolean")) {
      this.#reportBrokenLink(reference, {
        reason: `it leads to ${node.kind === "list" ? "a list" : "a single value"}, not to a map`,
      });
      this.references.delete(reference.text);
    }
  }

  #note(node: Node, slot: Slot): node is MapNode {
    if (node.kind !== "map" || this.slots.has(node)) return false;
    this.slots.set(node, slot);
    if (hasMarker(node, slot)) this.marked.set(node, slot);
    return true;
  }

  #visit(node: Node, slot: Slot): void {
    if (node.kind === "list") for (const item of node.items) this.#visit(item, slot);
    else this.#visitMap(node, slot, false);
  }

  #visitMap(node: Node, slot: Slot, isDefinition: boolean): void {
    if (!this.#note(node, slot)) return;
    if (!slot.each && !isDefinition) reportIgnoredKeys(node, slot.kind, this.#dialect, this.#diagnostics);
    node.entries.forEach((value, key) => {
      if (key === "$ref" && value.kind === "text") {
        if (slot !== DOCUMENT) this.#unlinked.push({ text: value, holder: node, slot, isMapping: false });
      } else if (key === "$ref" && value.kind === "null" && !isDefinition && !slot.each) {
        if (!isDocumentationOnly(slot)) this.#diagnostics.report(rules.unquotedReference, value);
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
      if (value.items.length > 0 && !isDocumentationOnly(slot))
        this.#diagnostics.report(rules.wrongShape, value, key, "a map, not a list");
    } else if (slot.role === "member" && value.kind === "map") {
      this.#diagnostics.report(rules.loneMember, value, key);
      // The one change to a node: it happens before the contract is handed on, so later stages see only lists here.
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

  #reportBrokenLink({ text, slot, isMapping }: Unlinked, { reason, missing, cause, refused }: BrokenLink): void {
    if (cause === MALFORMED) return;
    const isHarmless = isMapping || isDocumentationOnly(slot);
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

/** Whether an element has no effect on the generated code, so that a broken reference in it is only a warning. */
export function isDocumentationOnly({ kind }: Slot): boolean {
  return kind === "example" || kind === "link" || kind === "other";
}

function spell({ root, pointer }: Destination, from: Node): string {
  const path = root.file === from.file ? "" : relative(dirname(from.file.path), root.file.path).replaceAll("\\", "/");
  return path + pointerText(pointer);
}
