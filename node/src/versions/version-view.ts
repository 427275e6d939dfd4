import { type Kind, OTHER, type Slot, slotOf, variantsOf } from "../contract/grammar.ts";
import { LIMITS } from "../contract/limits.ts";
import type { Destination } from "../contract/linker.ts";
import { child, entriesOf, type MapNode, type Node, type TextNode } from "../contract/node.ts";
import { operationsIn } from "../contract/paths.ts";
import { stepInto } from "../contract/pointer.ts";
import { type MarkedContract, referenceIn } from "./marked-contract.ts";
import type { Marker, VersionRange } from "./marker.ts";
import { isIgnoredInDefinition } from "./read-marker.ts";

export type Fields = ReadonlyMap<string, Node>;

/**
 * An element at one version, by its own marker. Its children are still as written.
 *
 *     marker                          1.0      2.0       3.0       4.0
 *     from: 2.0, exclude: [3.0]       absent   present   absent    present
 *     definitions: {2.0: A, 4.0: B}   base     base + A  base + A  base + B
 *     renamed: {3.0: n}               -        -         n         n
 *     required: {to: 2.0}             true     true      false     false
 */
export interface ElementState {
  readonly isPresent: boolean;
  readonly fields: Fields;
  /** The keys that a definition set or removed, if one applies. */
  readonly redefined?: ReadonlySet<string> | undefined;
  readonly name?: string | undefined;
  /** Whether it has another name in any version. */
  readonly isEverRenamed?: boolean;
  readonly isRequired?: boolean | undefined;
  readonly values?: ReadonlyMap<string, VersionRange> | undefined;
  readonly isVerbatim?: boolean;
  /** An operation's dates, where they apply to this version. */
  readonly retirement?: MapNode | undefined;
}

/** The kinds that OpenAPI lets a `$ref` stand for. */
const REFERABLE = new Set<Kind>([
  ...(["schema", "parameter", "requestBody", "response", "header", "mediaType"] as const),
  ...(["pathItem", "example", "link", "callback", "securityScheme"] as const),
]);

/** Whether OpenAPI allows a `$ref` at this position. If so, only a marker beside it can have it inlined. */
export function allowsReference({ kind, each }: Slot): boolean {
  return !each && REFERABLE.has(kind);
}

/** What may stand beside the `$ref` of a schema without changing which type it is. */
const ANNOTATION = /^(description|title|deprecated|default|examples?|nullable|readOnly|writeOnly|x-.*)$/;

/**
 * Beside a `$ref`, these keywords narrow those of the target. A definition must replace them, so the target is inlined.
 */
const NARROWING = /^(enum|const|multipleOf)$/;

/** Answers questions about the written contract for one version. It builds nothing and reports nothing. */
export class VersionView {
  readonly contract: MarkedContract;
  readonly index: number;
  /** References that form a cycle or too long a chain. They are treated as broken. */
  readonly cyclic = new Set<TextNode>();
  readonly #states = new Map<Node, ElementState>();
  readonly #targets = new Map<Destination, Node | undefined>();

  constructor(contract: MarkedContract, index: number) {
    this.contract = contract;
    this.index = index;
  }

  slotOf(node: Node): Slot | undefined {
    return node.kind === "map" ? this.contract.slots.get(node) : undefined;
  }

  covers(range: VersionRange): boolean {
    return this.contract.timeline.covers(range, this.index);
  }

  stateOf(node: Node): ElementState {
    const marker = this.contract.markers.get(node);
    if (!marker) return { isPresent: true, fields: entriesOf(node) };
    let state = this.#states.get(node);
    if (!state) {
      const base = { isPresent: true, fields: marker.fields, isVerbatim: marker.isVerbatim };
      state = this.#apply(marker, base, this.slotOf(node) ?? OTHER);
      this.#states.set(node, state);
    }
    return state;
  }

  /** An element's fields at this version, with those of its `$ref`'s target where that is inlined. */
  fieldsOf(node: Node | undefined): Fields {
    return node ? (this.inlined(node) ?? this.stateOf(node)).fields : entriesOf(node);
  }

  /**
   * The written node that a reference names, even if this version lacks it. Undefined if a parent is absent or
   * replaced.
   */
  at(destination: Destination): Node | undefined {
    if (this.#targets.has(destination)) return this.#targets.get(destination);
    let node: Node | undefined = destination.root;
    for (const step of destination.pointer) node = node && this.step(node, step);
    this.#targets.set(destination, node);
    return node;
  }

  step(parent: Node, step: string): Node | undefined {
    if (!this.contract.markers.has(parent)) return stepInto(parent, step);
    const { isPresent, fields } = this.stateOf(parent);
    // A pointer may lead into a definition as written, through the marker.
    return isPresent ? (fields.get(step) ?? (step.startsWith("x-") ? child(parent, step) : undefined)) : undefined;
  }

  /** Where the `$ref` of an element leads. */
  next(node: Node): Node | undefined {
    const reference = referenceIn(this.stateOf(node).fields, this.contract);
    return reference && !this.cyclic.has(reference.text) ? this.at(reference.destination) : undefined;
  }

  /** An element, what it refers to, what that refers to, and so on. */
  chainOf(node: Node): Node[] {
    const chain = [node];
    for (let next = this.next(node); next && chain.length <= LIMITS.chain; next = this.next(next)) chain.push(next);
    return chain;
  }

  /**
   * Whether this version has the element. A `$ref` is absent together with its target, except for a schema, where that
   * is an error. A path item is absent if all of its operations are.
   */
  exists(node: Node): boolean {
    const slot = this.slotOf(node);
    if (!slot || slot.each || slot.kind === "schema")
      return !this.contract.markers.has(node) || this.stateOf(node).isPresent;
    const { isPresent, isVerbatim } = this.stateOf(node);
    if (isVerbatim) return isPresent;
    const chain = this.chainOf(node);
    if (!chain.every((link) => this.stateOf(link).isPresent)) return false;
    if (slot.kind !== "pathItem") return true;
    if (this.operationsOf(this.pathItemFields(node)).some((operation) => this.exists(operation))) return true;
    return chain.flatMap(variantsOf).every((variant) => this.operationsOf(entriesOf(variant)).length === 0);
  }

  /** A path item's fields, merged with those of the path item that it refers to. */
  pathItemFields(item: Node): Fields {
    const chain = this.chainOf(item);
    if (chain.length === 1) return this.stateOf(item).fields;
    return new Map(chain.reverse().flatMap((link) => [...this.stateOf(link).fields]));
  }

  operationsOf(pathItem: Fields): Node[] {
    return operationsIn(pathItem, (node) => this.fieldsOf(node));
  }

  /**
   * An element with its `$ref` replaced by the target's fields, or undefined if the `$ref` can stay. It cannot stay
   * where OpenAPI allows none, or where a marker changes a field that beside a `$ref` would be ignored or would only
   * narrow the target. For example, `{ $ref: State, x-av-versions: { values: … } }` needs its own copy of State's
   * `enum`.
   */
  inlined(node: Node): ElementState | undefined {
    const own = this.stateOf(node);
    const slot = own.fields.has("$ref") ? this.slotOf(node) : undefined;
    if (!slot || !this.#needsInlining(own, slot)) return undefined;
    const [last, ...outer] = this.chainOf(node)
      .reverse()
      .map((link) => this.stateOf(link));
    if (!last || outer.length === 0) return undefined;
    return outer.reduce((target, holder) => {
      const fields = new Map(target.fields);
      for (const key of holder.redefined ?? []) if (!holder.fields.has(key)) fields.delete(key);
      for (const [key, value] of holder.fields) if (key !== "$ref") fields.set(key, value);
      return { ...inherit(target, holder), fields, redefined: union(target.redefined, holder.redefined) };
    }, last);
  }

  #needsInlining({ fields, redefined, name, isRequired, values, isVerbatim }: ElementState, slot: Slot): boolean {
    if (!allowsReference(slot) || (values && !fields.has("enum"))) return true;
    if (isVerbatim && name === undefined && isRequired === undefined) return false;
    const changed = [...(redefined ?? [])].filter((key) => key !== "$ref");
    const hasSiblings = this.contract.dialect >= "3.1";
    if (slot.kind === "schema") {
      const isLost = (key: string): boolean =>
        hasSiblings ? NARROWING.test(key) && fields.has(key) : !ANNOTATION.test(key);
      return !redefined?.has("$ref") && changed.some(isLost);
    }
    if (name !== undefined || isRequired !== undefined) return true;
    return changed.some(
      (key) =>
        !(hasSiblings && (key === "summary" || key === "description")) && (fields.has(key) || !redefined?.has("$ref")),
    );
  }

  #apply(marker: Marker, base: ElementState, slot: Slot): ElementState {
    const { timeline, markers } = this.contract;
    const definition = timeline.latest(marker.definitions, this.index)?.value;
    const inner = definition && markers.get(definition);
    const { fields, redefined } = definition ? this.#redefine(base, inner?.fields ?? definition.entries, slot) : base;
    const state = inherit(base, {
      isPresent: base.isPresent && this.covers(marker.range),
      fields,
      redefined,
      name: timeline.latest(marker.renamed, this.index)?.value,
      isEverRenamed: marker.renamed.length > 0,
      isVerbatim: marker.isVerbatim,
      isRequired: marker.required && this.covers(marker.required),
      values: marker.values.size > 0 ? marker.values : undefined,
      retirement: retirementIn(fields, marker),
    });
    return inner ? this.#apply(inner, state, slot) : state;
  }

  #redefine(base: ElementState, definition: Fields, slot: Slot): Pick<ElementState, "fields" | "redefined"> {
    const fields = new Map(base.fields);
    const redefined = new Set(base.redefined);
    for (const [key, value] of definition) {
      if (!base.isVerbatim && isIgnoredInDefinition(key, slot)) continue;
      redefined.add(key);
      // The original's way to say "no responses" is an empty list.
      const isEmptiedMap =
        value.kind === "list" && value.items.length === 0 && slotOf(slot, key, this.contract.dialect)?.each;
      if (value.kind === "null") fields.delete(key);
      else
        fields.set(
          key,
          isEmptiedMap ? { kind: "map", file: value.file, offset: value.offset, entries: new Map() } : value,
        );
    }
    return { fields, redefined };
  }
}

/** `top`, with the values of `base` wherever `top` has none. */
function inherit(base: ElementState, top: ElementState): ElementState & Record<keyof ElementState, unknown> {
  return {
    isPresent: top.isPresent,
    fields: top.fields,
    redefined: top.redefined,
    name: top.name ?? base.name,
    isEverRenamed: top.isEverRenamed === true || base.isEverRenamed === true,
    retirement: top.retirement ?? base.retirement,
    isRequired: top.isRequired ?? base.isRequired,
    isVerbatim: top.isVerbatim === true || base.isVerbatim === true,
    values: base.values && top.values ? new Map([...base.values, ...top.values]) : (top.values ?? base.values),
  };
}

function union(
  a: ReadonlySet<string> | undefined,
  b: ReadonlySet<string> | undefined,
): ReadonlySet<string> | undefined {
  return a && b ? new Set([...a, ...b]) : (a ?? b);
}

/** Where `definitions` say in which versions an operation is deprecated, its dates hold for those only. */
function retirementIn(fields: Fields, { retirement, definitions }: Marker): MapNode | undefined {
  if (!retirement || !definitions.some(({ value }) => value.entries.has("deprecated"))) return retirement;
  const deprecated = fields.get("deprecated");
  return deprecated?.kind === "boolean" && deprecated.value ? retirement : undefined;
}
