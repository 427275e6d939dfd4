// Builds the snapshot of one version from the written contract.
//
//     written                                             projected to version 2
//     required: [fax, surname]                            required: [name]
//     properties:                                         properties:
//       fax:     { x-av-versions: { to: 1 } }               name: { type: string }
//       surname: { type: string,                            id:   (the written node itself, since it never varies)
//                  x-av-versions: { renamed: { 2: name } } }
//       id:      { type: string }
//
// Children come first: `fax` is dropped, and `surname` loses its marker. Then the steps for the element's kind adjust
// whatever names those children: `properties` gets its new key, and `required` follows.
import { CONTENT, goesWhenEmptied, PATHS, PROPERTIES, type Slot } from "../contract/grammar.ts";
import type { Destination } from "../contract/linker.ts";
import { listAt, mapAt, scalarAt } from "../contract/made-nodes.ts";
import { child, entriesOf, itemsOf, type MapNode, type Node, textAt, type TextNode } from "../contract/node.ts";
import { type Pointer, pointerText } from "../contract/pointer.ts";
import { isDocumentationOnly, type Reference } from "../contract/walker.ts";
import type { Diagnostics } from "../diagnostics/diagnostics.ts";
import { wrongDepth } from "../diagnostics/rules/versions.ts";
import { checkReference, checkSchemaRemains, checkSecuritySchemes } from "./absent-targets.ts";
import { type Draft, isSame, type ProjectionContext } from "./draft.ts";
import type { VersionedDiagnostics } from "./versioned-diagnostics.ts";
import { referenceIn } from "./marked-contract.ts";
import type { Marker } from "./marker.ts";
import { mergeElementKeys, mergeEnumKeys, type MigrationKeyIndex, writtenKeysIn } from "./migration-keys.ts";
import { checkParameterNames, finishPaths, hiddenParameters, parameterKey, templateOf } from "./paths.ts";
import { withScopeOfPath } from "./properties.ts";
import { LIFECYCLE } from "./retirement.ts";
import { filterEnum, finishSchema, renameProperties, updateEncoding } from "./schemas.ts";
import type { Snapshot, Target, Version } from "./snapshot.ts";
import type { VersionView } from "./version-view.ts";
import type { ProjectionCache } from "./projection-cache.ts";

/** How deep inlined references may nest. Only a reference that contains itself comes near this. */
const MAX_INLINING_DEPTH = 16;

/** The snapshot of one version. The constructor builds it. */
export class Projection implements Snapshot, ProjectionContext {
  readonly version: Version;
  readonly view: VersionView;
  readonly mistakes: VersionedDiagnostics;
  readonly root: MapNode;
  readonly isMarked: boolean;
  readonly migrationKeys: MigrationKeyIndex;
  readonly #cache: ProjectionCache;
  readonly #diagnostics: Diagnostics;
  readonly #targets = new Map<Destination, Target | undefined>();
  readonly #queuedTargets = new Set<Node>();
  readonly #inlining = new Set<Node>();

  constructor(version: Version, view: VersionView, cache: ProjectionCache, diagnostics: Diagnostics) {
    this.version = version;
    this.view = view;
    this.isMarked = view.contract.timeline.isMarked;
    this.mistakes = cache.mistakes;
    this.migrationKeys = cache.migrationKeys;
    this.#cache = cache;
    this.#diagnostics = diagnostics;
    const root = this.#project(view.contract.root);
    this.root = root?.kind === "map" ? root : view.contract.root;
    // Targets are queued rather than visited recursively, so a long chain through other files needs no deep stack.
    for (const target of this.#queuedTargets) this.#project(target);
  }

  follow(text: TextNode): Target | undefined {
    const reference = this.view.contract.references.get(text) ?? this.#cache.rewrittenReferences.get(text);
    if (!reference || this.view.cyclic.has(reference.text)) return undefined;
    const { destination } = reference;
    if (this.#targets.has(destination)) return this.#targets.get(destination);
    const written = this.view.at(destination);
    const node = written && this.#project(written);
    const target = node && { node, file: destination.root.file, pointer: this.#pointerTo(destination) };
    this.#targets.set(destination, target);
    return target;
  }

  followDynamic(text: TextNode): Node | undefined {
    const link = this.view.contract.linker.link(text, "schema");
    const written = "root" in link ? this.view.at(link) : undefined;
    return written && this.#project(written);
  }

  dynamicAnchorsBeside(schema: Node): Node[] {
    const anchored = this.view.contract.linker.dynamicAnchorsBeside(this.#cache.writtenElements.get(schema) ?? schema);
    return anchored.flatMap((each) => this.#project(each) ?? []);
  }

  hides(operation: MapNode, location: string, name: string): boolean {
    const item = this.#cache.pathItemByOperation.get(operation);
    return item !== undefined && this.#hiddenIn(item).get(operation)?.has(parameterKey(location, name)) === true;
  }

  isRedefined(element: Node): boolean {
    const written = this.#cache.writtenElements.get(element);
    return written !== undefined && (this.view.inlined(written) ?? this.view.stateOf(written)).redefined !== undefined;
  }

  isVerbatim(element: Node): boolean {
    return this.#cache.verbatim.has(element);
  }

  writtenName(element: Node): string | undefined {
    return this.#cache.writtenNames.get(element);
  }

  templateOf(path: string, item: Node): string {
    const epoch = path.includes("{") ? this.#epochOf(item) : undefined;
    return epoch === undefined ? path : this.#cache.pathTemplates.get(item, epoch, () => templateOf(path, item, this));
  }

  #epochOf(written: Node): number | undefined {
    return this.#cache.epochs.of(written, this.view.index);
  }

  #hiddenIn(item: Node): ReadonlyMap<Node | undefined, ReadonlySet<string>> {
    return this.#cache.hiddenParameters.get(item, this.#epochOf(item) ?? 0, () => {
      return new Map(hiddenParameters(item, this.view).map(([operation, keys]) => [this.#project(operation), keys]));
    });
  }

  #project(written: Node): Node | undefined {
    if (written.kind !== "map" && written.kind !== "list") return written;
    const epoch = this.#epochOf(written);
    if (epoch === undefined) return written;
    return this.#cache.projected.get(written, epoch, () => {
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
    if (!view.exists(node)) return this.#cache.referencedPathItems.has(node) && view.stateOf(node).isPresent;
    // An example or a link whose target is absent from this version is dropped without an error.
    const { fields, isVerbatim = false } = view.stateOf(node);
    const reference = referenceIn(fields, view.contract);
    return (
      isVerbatim || !reference || !isDocumentationOnly(reference.slot) || view.at(reference.destination) !== undefined
    );
  }

  #noteLifetime(written: Node): void {
    if (!this.view.contract.markers.has(written)) return;
    const { lifetimes } = this.#cache;
    const lifetime = lifetimes.get(written) ?? [];
    if (this.view.stateOf(written).isPresent && lifetime.at(-1) !== this.view.index) lifetime.push(this.view.index);
    lifetimes.set(written, lifetime);
  }

  #projectMap(written: MapNode): Node {
    const { view } = this;
    const own = view.stateOf(written);
    const reference = referenceIn(own.fields, view.contract);
    if (reference) checkReference(written, reference, this);
    const mayInline = reference && !this.#inlining.has(written) && this.#inlining.size < MAX_INLINING_DEPTH;
    const inlined = mayInline ? view.inlined(written) : undefined;
    const state = inlined ?? own;

    if (inlined) this.#inlining.add(written);
    const entries = new Map<string, Node>();
    for (const [key, value] of state.fields) {
      const projected = value === reference?.text ? this.#referenceTo(reference) : this.#project(value);
      if (projected) entries.set(key, projected);
    }
    if (inlined) this.#inlining.delete(written);

    const slot = view.slotOf(written);
    const draft = { written, state, entries };
    if (slot?.each) this.#finishNames(draft, slot);
    else if (slot) this.#finishElement(draft, slot);

    const markers = (inlined ? view.chainOf(written) : [written]).map((each) => view.contract.markers.get(each));
    const values = entries.get("enum");
    // The keys are found by the enum's list, which a copied target or a YAML alias would share with other elements.
    if (values?.kind === "list" && markers.some((marker) => marker?.enumKeys))
      entries.set("enum", listAt(values, values.items));

    const node = this.#reuse(written, mapAt(written, entries));
    if (state.redefined) this.#cache.writtenElements.set(node, written);
    if (state.isVerbatim) this.#cache.verbatim.add(node);
    const name =
      slot?.kind === "parameter" && state.isEverRenamed ? textAt(view.chainOf(written).at(-1), "name") : undefined;
    if (name !== undefined) this.#cache.writtenNames.set(node, name);
    this.#indexMigrationKeys(node, written, markers, slot);
    return node;
  }

  /** `markers` are those of the element, and of what it refers to if that was copied in place of its `$ref`. */
  #indexMigrationKeys(
    node: Node,
    element: Node,
    markers: readonly (Marker | undefined)[],
    slot: Slot | undefined,
  ): void {
    if (!markers.some((marker) => marker?.elementKeys ?? marker?.enumKeys)) return;
    const { byElement, byEnum, written } = this.#cache.migrationKeys;
    // A property does not take over the successor of the schema that it refers to.
    const owners = slot?.kind === "schema" ? markers.slice(0, 1) : markers;
    const elementKeys = mergeElementKeys(owners.map((marker) => marker?.elementKeys));
    const [enumKeys, values] = [mergeEnumKeys(markers.map((marker) => marker?.enumKeys)), child(node, "enum")];
    if (elementKeys)
      byElement.set(node, slot?.role === "property" ? withScopeOfPath(elementKeys, element, this.view) : elementKeys);
    if (enumKeys && values) byEnum.set(values, enumKeys);
    for (const key of writtenKeysIn(elementKeys, enumKeys)) written.set(key.node, key);
  }

  /** Returns the node of an earlier epoch if it is equal, so that later stages can cache their work by node. */
  #reuse(written: Node, built: Node): Node {
    const { lastProjected } = this.#cache;
    const earlier = lastProjected.get(written) ?? written;
    const node = isSame(built, earlier) ? earlier : built;
    lastProjected.set(written, node);
    return node;
  }

  #finishNames(draft: Draft, slot: Slot): void {
    if (slot === PATHS) finishPaths(draft, this);
    if (slot === CONTENT) this.#moveMisplacedSchema(draft);
    if (slot !== PROPERTIES || !this.view.contract.hasRenames) return;
    for (const [name, property] of draft.state.fields) {
      const projected = draft.entries.get(name);
      if (projected && this.view.stateOf(property).isEverRenamed) this.#cache.writtenNames.set(projected, name);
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
    if (state.retirement) addRetirement(entries, state.retirement);
    if (kind === "schema") finishSchema(draft, this);
    else if (kind === "discriminator") this.#finishDiscriminator(draft);
    else if (kind === "mediaType") updateEncoding(draft, this);
    else if (kind === "securityRequirement") checkSecuritySchemes(draft, this);
    else if (kind === "operation" || kind === "pathItem") checkParameterNames(draft, this);
    if (kind !== "pathItem") return;
    for (const [operation, keys] of this.#hiddenIn(written))
      if (keys.size > 0) this.#cache.pathItemByOperation.set(operation, written);
  }

  /** Removes the mappings of the subtypes that this version lacks. */
  #finishDiscriminator({ state, entries }: Draft): void {
    const update = (map: Map<string, Node>, key: string): void => {
      const text = map.get(key);
      const reference = text?.kind === "text" ? this.view.contract.references.get(text) : undefined;
      if (!reference) return;
      const target = this.view.at(reference.destination);
      if (target && this.view.exists(target)) map.set(key, this.#referenceTo(reference));
      else if (!state.isVerbatim) map.delete(key);
    };
    update(entries, "defaultMapping");
    const mapping = entries.get("mapping");
    if (mapping?.kind !== "map") return;
    const updated = new Map(mapping.entries);
    for (const key of mapping.entries.keys()) update(updated, key);
    entries.set("mapping", mapAt(mapping, updated));
  }

  /** Moves a `schema` that is indented beside its media type to below it. */
  #moveMisplacedSchema({ entries }: Draft): void {
    const schema = entries.get("schema");
    if (!schema) return;
    entries.delete("schema");
    const bare = [...entries].filter(([, mediaType]) => !child(mediaType, "schema") && !child(mediaType, "$ref"));
    for (const [name, mediaType] of bare)
      entries.set(name, mapAt(mediaType, new Map(entriesOf(mediaType)).set("schema", schema)));
    this.#diagnostics.report(wrongDepth, schema, "schema", "beside its media type", "under it", bare.length > 0);
  }

  /** Queues the target for projection, and returns the text of a `$ref` that leads to it in this version. */
  #referenceTo(reference: Reference): Node {
    const { text, destination } = reference;
    const target = this.view.at(destination);
    if (!target) return text;
    this.#queuedTargets.add(target);
    const pointer = this.#pointerTo(destination);
    const isSameFile = destination.root.file === text.file;
    const hasMoved = pointer !== destination.pointer && text.value.includes("#/");
    if (!hasMoved && !(destination.isGuess && isSameFile)) return text;
    const rewritten = scalarAt(text, (isSameFile ? "" : text.value.replace(/#.*/s, "")) + pointerText(pointer));
    this.#cache.rewrittenReferences.set(rewritten, reference);
    return rewritten;
  }

  /**
   * The pointer as it must read in this version, where earlier list items may be absent and properties or path
   * variables renamed.
   */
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
  entries.forEach((value, key) => {
    const written = state.fields.get(key);
    if (value === written || sizeOf(value) > 0 || sizeOf(written) === 0 || !goesWhenEmptied(slot, key)) return;
    // A document needs paths, components or webhooks.
    if (key !== "webhooks" || entries.has("paths") || entries.has("components")) entries.delete(key);
  });
}

/** A date deprecates its operation. A link alone does not. */
function addRetirement(operation: Map<string, Node>, retirement: MapNode): void {
  const date = child(retirement, "deprecated") ?? child(retirement, "sunset");
  if (date) operation.set("deprecated", scalarAt(date, true));
  operation.set(LIFECYCLE, retirement);
}
