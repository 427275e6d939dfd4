import { createHash } from "node:crypto";
import { jsonText } from "../../contract/json-text.ts";
import { listAt, mapAt, scalarAt } from "../../contract/made-nodes.ts";
import { entriesOf, isTrue, itemsOf, type MapNode, type Node, type TextNode } from "../../contract/node.ts";
import type { Snapshot } from "../../versions/snapshot.ts";

const ONE_SCHEMA =
  /^(not|if|then|else|items|contains|propertyNames|additionalProperties|unevaluated(Items|Properties))$/;
const SCHEMA_LIST = /^(allOf|anyOf|oneOf|prefixItems)$/;
const SCHEMA_MAP = /^(properties|patternProperties)$/;
const DEPENDENCIES = /^(dependencies|dependentRequired|dependentSchemas)$/;
const VALUE =
  /^((min|max)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf|pattern|format|uniqueItems|enum|required|default|readOnly|writeOnly|discriminator|\$dynamicRef)$/;

/**
 * References are followed this deep, which also ends recursive schemas. A deeper `$ref` stays as its text, and
 * `distantFrom` stands for its target.
 */
const MAX_REFERENCES = 8;

/**
 * Rewrites schemas so that they can be compared without their contract: references are replaced by their targets, prose
 * is dropped, and what dialects spell differently gets one spelling.
 *
 *     { $ref: Code }                       { type: [string], maxLength: 3 }
 *     { const: a }                         { enum: [a] }
 *     { type: string, nullable: true }     { type: [string, "null"] }
 *     { dependentRequired: { a: [b] } }    { dependentSchemas: { a: { required: [b] } } }
 *     true                                 {}
 *
 * Results share their subtrees, and so are small in memory but may be huge as text.
 */
export class InlinedSchemas {
  readonly #byDepth: Map<Node, Node>[] = [];
  readonly #digests = new Map<Node, string>();
  readonly #unfollowed = new Set<Node>();
  readonly #references = new Map<Node, readonly TextNode[]>();

  constructor(private readonly snapshot: Snapshot) {}

  of(schema: Node, depth = 0): Node {
    if (schema.kind !== "map") return schema.kind === "boolean" && !schema.value ? schema : mapAt(schema, new Map());
    const known = (this.#byDepth[depth] ??= new Map<Node, Node>());
    const inlined = known.get(schema) ?? this.#inline(schema, depth);
    known.set(schema, inlined);
    return inlined;
  }

  /** A short text that is equal for equal results of `of`, whatever the order of their keys. */
  digestOf(node: Node): string {
    if (node.kind !== "map" && node.kind !== "list") return jsonText(node);
    let digest = this.#digests.get(node);
    if (digest === undefined) {
      const parts =
        node.kind === "list"
          ? node.items.map((item) => this.digestOf(item))
          : Array.from(node.entries, ([key, value]) => [key, this.digestOf(value)]).sort();
      const text = JSON.stringify([node.kind, parts]);
      this.#digests.set(node, (digest = createHash("sha256").update(text).digest("base64").slice(0, 16)));
    }
    return digest;
  }

  /** The digest of each schema that this one leads to, and that `of` leaves out, by the text of its `$ref`. */
  distantFrom(schema: Node): Map<string, string> {
    const distant = new Map<string, string>();
    // The map grows while it is walked, nearest first.
    const depths = new Map([[schema, 0]]);
    for (const [holder, depth] of depths) {
      for (const reference of this.#referencesIn(this.of(holder, MAX_REFERENCES))) {
        const target = this.snapshot.follow(reference)?.node;
        if (!target || depths.has(target)) continue;
        depths.set(target, depth + 1);
        if (depth < MAX_REFERENCES) continue;
        // One relative reference means different things in different files.
        const namesake = distant.get(reference.value) ?? "";
        distant.set(reference.value, namesake + this.digestOf(this.of(target, MAX_REFERENCES)));
      }
    }
    return distant;
  }

  #referencesIn(inlined: Node): readonly TextNode[] {
    if (inlined.kind === "text") return this.#unfollowed.has(inlined) ? [inlined] : [];
    let references = this.#references.get(inlined);
    if (!references) {
      references = [...itemsOf(inlined), ...entriesOf(inlined).values()].flatMap((it) => this.#referencesIn(it));
      this.#references.set(inlined, references);
    }
    return references;
  }

  #inline(schema: MapNode, depth: number): Node {
    const fields = new Map<string, Node>();
    const inner = (node: Node): Node => this.of(node, depth);
    const list = (items: readonly Node[]): Node => listAt(schema, items);
    const isOldTuple = schema.entries.get("items")?.kind === "list";
    for (const [key, value] of schema.entries) {
      if (key === "items" && isOldTuple) fields.set("prefixItems", list(itemsOf(value).map(inner)));
      else if (key === "additionalItems" && isOldTuple) fields.set("items", inner(value));
      else if (ONE_SCHEMA.test(key)) fields.set(key, inner(value));
      else if (SCHEMA_LIST.test(key)) fields.set(key, list(itemsOf(value).map(inner)));
      else if (SCHEMA_MAP.test(key)) fields.set(key, mapValues(value, inner));
      else if (DEPENDENCIES.test(key)) fields.set("dependentSchemas", dependenciesOf(schema, inner));
      else if (key === "const") fields.set("enum", list([value]));
      else if (key === "type") fields.set(key, list(typesOf(schema, value)));
      else if (VALUE.test(key)) fields.set(key, value);
    }
    const reference = schema.entries.get("$ref");
    if (reference?.kind !== "text") return mapAt(schema, fields);
    const target = depth < MAX_REFERENCES ? this.snapshot.follow(reference)?.node : undefined;
    if (!target) {
      this.#unfollowed.add(reference);
      return mapAt(schema, fields.set("$ref", reference));
    }
    const inlined = this.of(target, depth + 1);
    if (fields.size === 0) return inlined;
    return mapAt(schema, fields.set("allOf", list([inlined, ...itemsOf(fields.get("allOf"))])));
  }
}

function mapValues(map: Node, change: (value: Node) => Node): Node {
  return mapAt(map, new Map(Array.from(entriesOf(map), ([key, value]) => [key, change(value)])));
}

function typesOf(schema: MapNode, type: Node): Node[] {
  const names = (type.kind === "list" ? type.items : [type]).map((it) => (it.kind === "text" ? it.value : "null"));
  if (isTrue(schema, "nullable") || isTrue(schema, "x-nullable")) names.push("null");
  return [...new Set(names)].sort().map((name) => scalarAt(type, name));
}

/** The three keywords that make one property depend on another, as one `dependentSchemas`. */
function dependenciesOf(schema: MapNode, inline: (node: Node) => Node): Node {
  const joined = new Map<string, Node>();
  for (const [key, dependencies] of schema.entries) {
    for (const [name, value] of DEPENDENCIES.test(key) ? entriesOf(dependencies) : []) {
      const own = value.kind === "list" ? mapAt(value, new Map([["required", value]])) : inline(value);
      const earlier = joined.get(name);
      joined.set(name, earlier ? mapAt(value, new Map([["allOf", listAt(value, [earlier, own])]])) : own);
    }
  }
  return mapAt(schema, joined);
}
