import { DOCUMENT, type Slot, slotOf } from "../../contract/grammar.ts";
import { listAt, mapAt, scalarAt } from "../../contract/made-nodes.ts";
import { entriesOf, type MapNode, type Node } from "../../contract/node.ts";
import { type Care, VERBATIM } from "./care.ts";
import { versionsToFoldInside } from "./depth.ts";
import { firstOf, type Forms, grouped, type Lifetime, lifetimeOf, picked, type Rows, rowsByKey } from "./forms.ts";
import { rowsOfList } from "./list-rows.ts";
import { type Field, MarkerWriter } from "./markers.ts";
import type { Meanings } from "./meaning.ts";
import { applyShorthands } from "./shorthands.ts";

/** A list or a map of elements that differs between versions. */
export interface Collection {
  readonly slot: Slot;
  readonly rows: Rows;
  readonly lifetime: Lifetime;
}

/** Folds one document for each version into one, with each marker at the deepest place that differs. */
export class Fold {
  readonly root: MapNode;
  readonly writer: MarkerWriter;
  readonly collections: Collection[] = [];

  constructor(
    documents: Forms<MapNode>,
    names: readonly string[],
    private readonly meanings: Meanings,
    private readonly care: Care,
  ) {
    this.writer = new MarkerWriter(names);
    const root = this.#element(documents, DOCUMENT);
    const versions = names.map((name) => scalarAt(root, name));
    this.root = this.writer.marked(root, [["versions", listAt(root, versions)]]);
  }

  /** `lifetime` has the versions that the result has to speak for, which may be more than have a form. */
  #fold(forms: Forms, slot: Slot, lifetime: Lifetime): Node {
    const first = firstOf(forms);
    if (first.kind === "list" || (first.kind === "map" && slot.each)) return this.#collection(forms, slot, lifetime);
    if (first.kind !== "map") return first;
    const maps = picked(forms, (form) => (form.kind === "map" ? form : undefined));
    const isAlike = grouped(maps, (form) => this.meanings.of(form, slot)).length === 1;
    const element = isAlike && !this.care.isNeededIn(forms) ? first : this.#element(maps, slot);
    return this.writer.marked(element, this.writer.span(first, lifetimeOf(forms), lifetime));
  }

  #collection(forms: Forms, slot: Slot, lifetime: Lifetime): Node {
    const first = firstOf(forms);
    const isList = first.kind === "list";
    const rows = isList ? rowsOfList(forms, slot, this.meanings) : rowsByKey(picked(forms, entriesOf));
    this.collections.push({ slot, rows, lifetime });
    const members = Array.from(rows, ([name, row]): [string, Node] => {
      const inner = isList ? slot : slotOf(slot, name, this.meanings.dialect);
      return [name, inner ? this.#fold(row, inner, lifetime) : firstOf(row)];
    });
    const folded = isList
      ? listAt(
          first,
          members.map(([, member]) => member),
        )
      : mapAt(first, new Map(members));
    this.writer.origins.set(folded, first);
    return folded;
  }

  #element(forms: Forms<MapNode>, slot: Slot): MapNode {
    const { writer, meanings, care } = this;
    const fields = new Map<string, Field>();
    for (const [key, values] of rowsByKey(picked(forms, entriesOf)))
      fields.set(key, this.#field(forms, slot, key, values));
    const level = care.levelOf(forms);
    const shorthands = level === 0 ? applyShorthands({ forms, slot, fields, writer, meanings }) : [];
    if (shorthands.length > 0) care.noteShorthand(forms);
    const verbatim = level === VERBATIM ? [["verbatim", scalarAt(firstOf(forms), true)] as const] : [];
    return writer.marked(writer.element(forms, firstOf(forms), fields), [...shorthands.flat(), ...verbatim]);
  }

  #field(forms: Forms<MapNode>, slot: Slot, key: string, written: Forms): Field {
    const inner = slotOf(slot, key, this.meanings.dialect);
    const meanings = picked(forms, (form) => this.meanings.ofField(form, slot, key));
    const alike = (some: Forms): Forms[] => grouped(some, (_, version) => meanings.get(version));
    const values = new Map<number, Node>();

    let marked: Node | undefined;
    const inside = new Set(meanings.values()).size > 1 ? versionsToFoldInside(forms, slot, key, this.meanings) : [];
    const present = picked(written, (value, version) => (inside.includes(version) ? value : undefined));
    if (inner && present.size > 0 && (present.size < inside.length || alike(present).length > 1)) {
      marked = this.#fold(present, inner, inside);
      for (const version of inside) values.set(version, marked);
    }
    for (const group of alike(picked(written, (value, version) => (values.has(version) ? undefined : value)))) {
      const value = inner && this.care.isNeededIn(group) ? this.#fold(group, inner, lifetimeOf(group)) : firstOf(group);
      for (const version of group.keys()) values.set(version, value);
    }
    return { values, marked };
  }
}
