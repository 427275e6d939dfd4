import { type Dialect, DOCUMENT, type Kind, MARKER, SCHEMA, type Slot, slotOf } from "../../contract/grammar.ts";
import { jsonText } from "../../contract/json-text.ts";
import { listAt, mapAt, scalarAt } from "../../contract/made-nodes.ts";
import {
  child,
  entriesOf,
  itemsOf,
  type MapNode,
  type Node,
  textAt,
  textOf,
  type TextNode,
} from "../../contract/node.ts";
import { percentDecoded, type Pointer, pointerText, stepInto } from "../../contract/pointer.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { idleMarker, leftOutside } from "../../diagnostics/rules/split-merge.ts";
import { isSame } from "../../versions/draft.ts";
import type { Snapshot, Target } from "../../versions/snapshot.ts";
import { ComponentRegistry } from "./component-registry.ts";
import { withoutHiddenParameters } from "./path-items.ts";

/** Fields whose values are the API's own data, in which `$ref` and the marker are keys like any other. */
const DATA_KEYS = new Set(["example", "examples", "default", "const", "enum", "value", "dataValue"]);

/** What a node is: an element of OpenAPI, part of an extension, or something that the grammar does not know. */
type NodeContext = Slot | "extension" | "unknown";

/**
 * Makes one self-contained document of a snapshot. `$ref: pets.yaml#/Pet` becomes `$ref: "#/components/schemas/Pet"`,
 * and the schema is copied there. A target that cannot be a component, such as a path item, replaces its `$ref`.
 */
export function bundle(snapshot: Snapshot, dialect: Dialect, diagnostics: Diagnostics): MapNode {
  const bundler = new Bundler(snapshot, dialect, true, diagnostics);
  const root = bundler.run();
  // Inside a schema with an `$id`, `#` means that schema, so a pointer cannot reach `components`. Then all ids are
  // dropped.
  return bundler.hasPointerWithinId ? new Bundler(snapshot, dialect, false, diagnostics).run() : root;
}

class Bundler {
  hasPointerWithinId = false;
  readonly #components: ComponentRegistry;
  readonly #inlining = new Set<Node>();
  #enclosingIds = 0;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly dialect: Dialect,
    private readonly keepsIds: boolean,
    private readonly diagnostics: Diagnostics,
  ) {
    this.#components = new ComponentRegistry(snapshot, dialect);
  }

  run(): MapNode {
    const { root } = this.snapshot;
    let document = mapAt(root, this.#fields(root, DOCUMENT));
    const added = new Map<Pointer, Map<string, Node>>();
    for (const { node, kind, section, name } of this.#components.newComponents) {
      added.set(section, (added.get(section) ?? new Map<string, Node>()).set(name, this.#copy(node, { kind })));
    }
    for (const [section, components] of added) document = extended(document, section, components);
    return document;
  }

  /** An unchanged node keeps its identity, since the snapshot answers questions by node. */
  #copy(node: Node, context: NodeContext): Node {
    const copy = this.#rebuild(node, context);
    return isSame(copy, node) ? node : copy;
  }

  #rebuild(node: Node, context: NodeContext): Node {
    if (node.kind === "list")
      return listAt(
        node,
        node.items.map((item) => this.#copy(item, context)),
      );
    if (node.kind !== "map") return node;
    const kind = typeof context === "object" && !context.each ? context.kind : undefined;
    const hasId = kind === "schema" && textAt(node, "$id")?.startsWith("#") === false;
    this.#enclosingIds += Number(hasId);
    const element = kind === "pathItem" ? withoutHiddenParameters(node, this.snapshot) : node;
    const fields = this.#fields(element, context);
    if (hasId && !this.keepsIds) fields.delete("$id");
    if (kind === "schema" && node.file !== this.snapshot.root.file) fields.delete("$anchor");
    if (kind === "schema") this.#mapFormerNames(fields);
    if (kind === "discriminator") this.#redirectMapping(fields);
    if (kind === "operation") this.#ensureResponse(fields);
    if (kind === "example" || kind === "link") this.#checkAddresses(fields);
    const copy = this.#redirect(element, fields, context);
    this.#enclosingIds -= Number(hasId);
    return copy;
  }

  #fields(element: MapNode, context: NodeContext): Map<string, Node> {
    const fields = new Map<string, Node>();
    for (const [key, value] of element.entries) {
      const slot = typeof context === "object" ? slotOf(context, key, this.dialect) : undefined;
      if (slot) fields.set(key, this.#copy(value, slot));
      else if (context === "extension" || (key !== MARKER && key.startsWith("x-")))
        fields.set(key, this.#copy(value, "extension"));
      else if (key === MARKER) this.diagnostics.report(idleMarker, value);
      else if (DATA_KEYS.has(key) || (typeof context === "object" && context.kind === "link")) fields.set(key, value);
      else fields.set(key, this.#copy(value, "unknown"));
    }
    return fields;
  }

  #redirect(element: MapNode, fields: Map<string, Node>, context: NodeContext): Node {
    const reference = fields.get("$ref");
    if (reference?.kind !== "text") return mapAt(element, fields);
    const target = this.snapshot.follow(reference);
    if (!target) {
      if (!reference.value.startsWith("#")) this.diagnostics.report(leftOutside, reference, reference.value);
      return mapAt(element, fields);
    }
    // A `$ref` inside an extension has no known kind. It is nearly always a schema.
    const slot = typeof context === "object" ? context : SCHEMA;
    const text = this.#components.externalAliases.has(element)
      ? undefined
      : this.#textFor(reference, target, slot.kind);
    if (text) return mapAt(element, fields.set("$ref", text));
    if (this.#inlining.has(target.node)) {
      this.diagnostics.report(leftOutside, reference, reference.value);
      return mapAt(element, fields);
    }
    this.#inlining.add(target.node);
    const copy = this.#copy(target.node, slot);
    this.#inlining.delete(target.node);
    fields.delete("$ref");
    return copy.kind === "map" ? mapAt(element, new Map([...copy.entries, ...fields])) : copy;
  }

  /** The reference as it has to be spelled in the one document. Nothing if its target can have no place there. */
  #textFor(reference: TextNode, target: Target, kind: Kind): Node | undefined {
    const { file } = this.snapshot.root;
    const isInPlace = target.file === file && this.#isInPlace(target);
    const pointer = isInPlace ? target.pointer : this.#components.of(target, kind);
    if (!pointer) return undefined;
    const text = pointerText(pointer);
    if (isInPlace && reference.file === file && this.keepsIds && this.#resolvesById(reference, target))
      return reference;
    if (this.#enclosingIds > 0) this.hasPointerWithinId = true;
    return percentDecoded(reference.value) === percentDecoded(text) ? reference : scalarAt(reference, text);
  }

  /** Whether a reference names an anchor, an `$id`, or a place within the schema whose `$id` is around it. */
  #resolvesById({ value }: TextNode, { pointer }: Target): boolean {
    if (/^#[^/]/.test(value)) return true;
    if (value.startsWith("#"))
      return this.#enclosingIds > 0 && percentDecoded(value) !== percentDecoded(pointerText(pointer));
    let node: Node | undefined = this.snapshot.root;
    const address = value.replace(/#.*/s, "").replace(/^(\.{0,2}\/)+/, "");
    return pointer.some((step) => textAt((node = stepInto(node, step)), "$id")?.endsWith(address));
  }

  /**
   * Whether the target is still at its pointer. It is not if it stood in a marker, or is a parameter that was moved.
   */
  #isInPlace({ node, pointer }: Target): boolean {
    let found: Node | undefined = this.snapshot.root;
    for (const step of pointer) {
      // Hidden parameters move from the path item to its operations, which shifts the indexes of both lists.
      if (found?.kind === "map" && pointer.includes("parameters"))
        found = withoutHiddenParameters(found, this.snapshot);
      found = stepInto(found, step);
    }
    return found === node || (found !== undefined && jsonText(found) === jsonText(node));
  }

  #redirectMapping(fields: Map<string, Node>): void {
    const redirected = (value: Node): Node => {
      const target = value.kind === "text" ? this.snapshot.follow(value) : undefined;
      if (value.kind !== "text" || !target) return value;
      const text = this.#textFor(value, target, "schema") ?? value;
      const isItsName = text.kind === "text" && text.value === pointerText(["components", "schemas", value.value]);
      return isItsName ? value : text;
    };
    const [mapping, byDefault] = [fields.get("mapping"), fields.get("defaultMapping")];
    if (byDefault) fields.set("defaultMapping", redirected(byDefault));
    if (mapping?.kind !== "map") return;
    fields.set(
      "mapping",
      mapAt(mapping, new Map(Array.from(mapping.entries, ([key, value]) => [key, redirected(value)]))),
    );
  }

  /** Without a mapping, a member's name is its value on the wire, which must not change with its component's name. */
  #mapFormerNames(fields: Map<string, Node>): void {
    const discriminator = fields.get("discriminator");
    if (discriminator?.kind !== "map") return;
    const written = entriesOf(child(discriminator, "mapping"));
    const mapping = new Map(written);
    for (const member of [...itemsOf(fields.get("oneOf")), ...itemsOf(fields.get("anyOf"))]) {
      const pointer = textAt(member, "$ref") ?? "";
      const name = this.#components.formerNames.get(pointer);
      const isMapped = [...mapping.values()].some((value) => textOf(value) === pointer);
      if (name !== undefined && !isMapped && !mapping.has(name)) mapping.set(name, scalarAt(member, pointer));
    }
    if (mapping.size > written.size) fields.set("discriminator", extended(discriminator, ["mapping"], mapping));
  }

  /**
   * Markers may leave an operation no response, but OpenAPI allows no empty `responses`, and before 3.1 demands them.
   */
  #ensureResponse(fields: Map<string, Node>): void {
    const responses = fields.get("responses");
    if (!responses || entriesOf(responses).size > 0) return;
    const unspecified = mapAt(responses, new Map([["description", scalarAt(responses, "Unspecified")]]));
    if (this.dialect >= "3.1") fields.delete("responses");
    else fields.set("responses", mapAt(responses, new Map([["default", unspecified]])));
  }

  #checkAddresses(fields: ReadonlyMap<string, Node>): void {
    for (const address of [fields.get("externalValue"), fields.get("operationRef")]) {
      if (address?.kind === "text" && !address.value.startsWith("#") && !URL.canParse(address.value))
        this.diagnostics.report(leftOutside, address, address.value);
    }
  }
}

function extended(map: Node, [key, ...rest]: Pointer, added: ReadonlyMap<string, Node>): MapNode {
  const entries = entriesOf(map);
  if (key === undefined) return mapAt(map, new Map([...entries, ...added]));
  return mapAt(map, new Map(entries).set(key, extended(child(map, key) ?? mapAt(map, new Map()), rest, added)));
}
