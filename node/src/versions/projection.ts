import { CONTENT, goesWhenEmptied, PATHS, PROPERTIES, type Slot } from "../contract/grammar.ts";
import type { Destination } from "../contract/linker.ts";
import { listAt, mapAt, scalarAt } from "../contract/made-nodes.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textAt, type TextNode } from "../contract/node.ts";
import { type Pointer, pointerText } from "../contract/pointer.ts";
import { isSideways, type Reference } from "../contract/survey.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { wrongDepth } from "../diagnostics/rules/versions.ts";
import { checkReference, checkSchemaRemains, checkSecuritySchemes } from "./absence.ts";
import { type Draft, isSame, type Workbench } from "./draft.ts";
import type { Findings } from "./findings.ts";
import { referenceIn } from "./marked-contract.ts";
import type { Marker } from "./marker.ts";
import { mergeElementKeys, mergeEnumKeys, type MigrationKeyIndex, writtenKeysIn } from "./migration-keys.ts";
import { checkParameterNames, finishPaths, hiddenParameters, parameterKey, templateOf } from "./paths.ts";
import { filterEnum, finishSchema, renameProperties, updateEncoding } from "./schemas.ts";
import type { Snapshot, Target, Version } from "./snapshot.ts";
import type { View } from "./view.ts";
import type { Workshop } from "./workshop.ts";

/** How many references may be written out within each other. Only one that holds itself gets near. */
const MAX_WRITTEN_OUT = 16;

/** Builds the snapshot of one version: the same steps for every node, then those that its kind needs. */
export class Projection implements Snapshot, Workbench {
  readonly version: Version;
  readonly view: View;
  readonly findings: Findings;
  readonly root: MapNode;
  readonly migrationKeys: MigrationKeyIndex;
  readonly #workshop: Workshop;
  readonly #diagnostics: Diagnostics;
  readonly #targets = new Map<Destination, Target | undefined>();
  readonly #reached = new Set<Node>();
  readonly #writingOut = new Set<Node>();

  constructor(version: Version, view: View, workshop: Workshop, diagnostics: Diagnostics) {
    this.version = version;
    this.view = view;
    this.findings = workshop.findings;
    this.migrationKeys = workshop.migrationKeys;
    this.#workshop = workshop;
    this.#diagnostics = diagnostics;
    const root = this.#project(view.contract.root);
    this.root = root?.kind === "map" ? root : view.contract.root;
    // The set grows while it is walked, so a long way through other files needs no deep stack.
    for (const target of this.#reached) this.#project(target);
  }

  follow(text: TextNode): Target | undefined {
    const reference = this.view.contract.references.get(text) ?? this.#workshop.respelled.get(text);
    if (!reference || this.view.looping.has(reference.text)) return undefined;
    const { destination } = reference;
    if (this.#targets.has(destination)) return this.#targets.get(destination);
    const written = this.view.at(destination);
    const node = written && this.#project(written);
    const target = node && { node, file: destination.root.file, pointer: this.#pointerTo(destination) };
    this.#targets.set(destination, target);
    return target;
  }

  hides(operation: MapNode, location: string, name: string): boolean {
    const item = this.#workshop.hiders.get(operation);
    return item !== undefined && this.#hiddenIn(item).get(operation)?.has(parameterKey(location, name)) === true;
  }

  isRedefined(element: Node): boolean {
    const written = this.#workshop.redefinable.get(element);
    return (
      written !== undefined && (this.view.writtenOut(written) ?? this.view.stateOf(written)).redefined !== undefined
    );
  }

  isVerbatim(element: Node): boolean {
    return this.#workshop.verbatim.has(element);
  }

  writtenName(element: Node): string | undefined {
    return this.#workshop.writtenNames.get(element);
  }

  templateOf(path: string, item: Node): string {
    const epoch = path.includes("{") ? this.#epochOf(item) : undefined;
    return epoch === undefined ? path : this.#workshop.templates.get(item, epoch, () => templateOf(path, item, this));
  }

  #epochOf(written: Node): number | undefined {
    return this.#workshop.epochs.of(written, this.view.index);
  }

  #hiddenIn(item: Node): ReadonlyMap<Node | undefined, ReadonlySet<string>> {
    return this.#workshop.hidden.get(item, this.#epochOf(item) ?? 0, () => {
      return new Map(hiddenParameters(item, this.view).map(([operation, keys]) => [this.#project(operation), keys]));
    });
  }

  #project(written: Node): Node | undefined {
    if (written.kind !== "map" && written.kind !== "list") return written;
    const epoch = this.#epochOf(written);
    if (epoch === undefined) return written;
    return this.#workshop.projected.get(written, epoch, () => {
      if (written.kind === "list")
        return this.#reuse(
          written,
          listAt(
            written,
            written.items.flatMap((item) => this.#project(item) ?? []),
          ),
        );
      this.#noteLifetime(written);
      return this.#isKept(written) ? this.#projectMap(written) : undefined;
    });
  }

  #isKept(node: Node): boolean {
    const { view } = this;
    if (!view.exists(node)) return this.#workshop.lenders.has(node) && view.stateOf(node).isPresent;
    // An example or a link goes quietly with the place that it is taken from.
    const { fields, isVerbatim = false } = view.stateOf(node);
    const reference = referenceIn(fields, view.contract);
    return isVerbatim || !reference || !isSideways(reference.slot) || view.at(reference.destination) !== undefined;
  }

  #noteLifetime(written: Node): void {
    if (!this.view.contract.markers.has(written)) return;
    const { lifetimes } = this.#workshop;
    const lifetime = lifetimes.get(written) ?? [];
    if (this.view.stateOf(written).isPresent && lifetime.at(-1) !== this.view.index) lifetime.push(this.view.index);
    lifetimes.set(written, lifetime);
  }

  #projectMap(written: MapNode): Node {
    const { view } = this;
    const own = view.stateOf(written);
    const reference = referenceIn(own.fields, view.contract);
    if (reference) checkReference(written, reference, this);
    const mayWriteOut = reference && !this.#writingOut.has(written) && this.#writingOut.size < MAX_WRITTEN_OUT;
    const writtenOut = mayWriteOut ? view.writtenOut(written) : undefined;
    const state = writtenOut ?? own;

    if (writtenOut) this.#writingOut.add(written);
    const entries = new Map<string, Node>();
    for (const [key, value] of state.fields) {
      const projected = value === reference?.text ? this.#reach(reference) : this.#project(value);
      if (projected) entries.set(key, projected);
    }
    if (writtenOut) this.#writingOut.delete(written);

    const slot = view.slotOf(written);
    const draft = { written, state, entries };
    if (slot?.each) this.#finishNames(draft, slot);
    else if (slot) this.#finishElement(draft, slot);

    const markers = (writtenOut ? view.chainOf(written) : [written]).map((each) => view.contract.markers.get(each));
    const values = entries.get("enum");
    // The keys are found by the enum's list, which a copied target or a YAML alias would share with other elements.
    if (values?.kind === "list" && markers.some((marker) => marker?.enumKeys))
      entries.set("enum", listAt(values, values.items));

    const node = this.#reuse(written, mapAt(written, entries));
    if (state.redefined) this.#workshop.redefinable.set(node, written);
    if (state.isVerbatim) this.#workshop.verbatim.add(node);
    const name =
      slot?.kind === "parameter" && state.isEverRenamed ? textAt(view.chainOf(written).at(-1), "name") : undefined;
    if (name !== undefined) this.#workshop.writtenNames.set(node, name);
    this.#indexMigrationKeys(node, markers, slot);
    return node;
  }

  /** `markers` are those of the element, and of what it refers to if that was copied in place of its `$ref`. */
  #indexMigrationKeys(node: Node, markers: readonly (Marker | undefined)[], slot: Slot | undefined): void {
    if (!markers.some((marker) => marker?.elementKeys ?? marker?.enumKeys)) return;
    const { byElement, byEnum, written } = this.#workshop.migrationKeys;
    // A property does not take over the successor of the schema that it refers to.
    const owners = slot?.kind === "schema" ? markers.slice(0, 1) : markers;
    const elementKeys = mergeElementKeys(owners.map((marker) => marker?.elementKeys));
    const [enumKeys, values] = [mergeEnumKeys(markers.map((marker) => marker?.enumKeys)), child(node, "enum")];
    if (elementKeys) byElement.set(node, elementKeys);
    if (enumKeys && values) byEnum.set(values, enumKeys);
    for (const key of writtenKeysIn(elementKeys, enumKeys)) written.set(key.node, key);
  }

  #reuse(written: Node, built: Node): Node {
    const { latest } = this.#workshop;
    const earlier = latest.get(written) ?? written;
    const node = isSame(built, earlier) ? earlier : built;
    latest.set(written, node);
    return node;
  }

  #finishNames(draft: Draft, slot: Slot): void {
    if (slot === PATHS) finishPaths(draft, this);
    if (slot === CONTENT) this.#adoptStraySchema(draft);
    if (slot !== PROPERTIES) return;
    for (const [name, property] of draft.state.fields) {
      const projected = draft.entries.get(name);
      if (projected && this.view.stateOf(property).isEverRenamed) this.#workshop.writtenNames.set(projected, name);
    }
    renameProperties(draft, this);
  }

  #finishElement(draft: Draft, slot: Slot): void {
    const { written, state, entries } = draft;
    const { kind } = slot;
    dropEmptied(draft, slot);
    filterEnum(draft, this);
    checkSchemaRemains(draft, this);
    if (kind !== "schema") {
      if (state.name !== undefined) entries.set("name", scalarAt(entries.get("name") ?? written, state.name));
      if (state.isRequired !== undefined) entries.set("required", scalarAt(written, state.isRequired));
    }
    if (kind === "schema") finishSchema(draft, this);
    else if (kind === "discriminator") this.#finishDiscriminator(draft);
    else if (kind === "mediaType") updateEncoding(draft, this);
    else if (kind === "securityRequirement") checkSecuritySchemes(draft, this);
    else if (kind === "operation" || kind === "pathItem") checkParameterNames(draft, this);
    if (kind !== "pathItem") return;
    for (const [operation, keys] of this.#hiddenIn(written))
      if (keys.size > 0) this.#workshop.hiders.set(operation, written);
  }

  /** The entries for subtypes that this version lacks go. */
  #finishDiscriminator({ state, entries }: Draft): void {
    const update = (map: Map<string, Node>, key: string): void => {
      const text = map.get(key);
      const reference = text?.kind === "text" ? this.view.contract.references.get(text) : undefined;
      if (!reference) return;
      const target = this.view.at(reference.destination);
      if (target && this.view.exists(target)) map.set(key, this.#reach(reference));
      else if (!state.isVerbatim) map.delete(key);
    };
    update(entries, "defaultMapping");
    const mapping = entries.get("mapping");
    if (mapping?.kind !== "map") return;
    const updated = new Map(mapping.entries);
    for (const key of mapping.entries.keys()) update(updated, key);
    entries.set("mapping", mapAt(mapping, updated));
  }

  #adoptStraySchema({ entries }: Draft): void {
    const schema = entries.get("schema");
    if (!schema) return;
    entries.delete("schema");
    const bare = [...entries].filter(([, mediaType]) => !child(mediaType, "schema") && !child(mediaType, "$ref"));
    for (const [name, mediaType] of bare)
      entries.set(name, mapAt(mediaType, new Map(entriesOf(mediaType)).set("schema", schema)));
    this.#diagnostics.report(wrongDepth, schema, "schema", "beside its media type", "under it", bare.length > 0);
  }

  /** Takes the target into this version, and gives the text that leads to it there. */
  #reach(reference: Reference): Node {
    const { text, destination } = reference;
    const target = this.view.at(destination);
    if (!target) return text;
    this.#reached.add(target);
    const pointer = this.#pointerTo(destination);
    const isSameFile = destination.root.file === text.file;
    const hasMoved = pointer !== destination.pointer && text.value.includes("#/");
    if (!hasMoved && !(destination.isGuess && isSameFile)) return text;
    const respelled = scalarAt(text, (isSameFile ? "" : text.value.replace(/#.*/s, "")) + pointerText(pointer));
    this.#workshop.respelled.set(respelled, reference);
    return respelled;
  }

  /** A pointer is written for the contract. In a version, items before it may be gone and names on its way changed. */
  #pointerTo({ root, pointer }: Destination): Pointer {
    const { view } = this;
    let parent: Node | undefined = root;
    const moved = pointer.map((step) => {
      const container = parent;
      parent = container && view.step(container, step);
      if (!container || !parent || this.#epochOf(container) === undefined) return step;
      if (container.kind === "list")
        return String(container.items.slice(0, Number(step)).filter((item) => this.#isKept(item)).length);
      const slot = view.slotOf(container);
      if (slot === PATHS) return this.templateOf(step, parent);
      return (slot === PROPERTIES ? view.stateOf(parent).name : undefined) ?? step;
    });
    return moved.every((step, at) => step === pointer[at]) ? pointer : moved;
  }
}

function dropEmptied({ state, entries }: Draft, slot: Slot): void {
  const sizeOf = (node: Node | undefined): number => entriesOf(node).size + itemsOf(node).length;
  for (const [key, value] of entries) {
    if (sizeOf(value) > 0 || sizeOf(state.fields.get(key)) === 0 || !goesWhenEmptied(slot, key)) continue;
    // A document needs paths, components or webhooks.
    if (key !== "webhooks" || entries.has("paths") || entries.has("components")) entries.delete(key);
  }
}
