// Reads the schemas of one snapshot as types. For `owner: { allOf: [{ $ref: Person }], nullable: true }`:
//
//     parts.ts            flattens `$ref` and `allOf` into the parts that all apply     [Person, the $ref, owner]
//     shaping-schema.ts   finds the part that decides the type                          Person
//     classify.ts         reads that as a scalar, list, map, object, enum or union      the model Person
//     annotations.ts      adds what all parts say of this use                           nullable
import type { MapNode, Node } from "../../contract/node.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { untypedValue, unusableKeyword } from "../../diagnostics/rules/api.ts";
import type { Snapshot } from "../../versions/snapshot.ts";
import type { Parameter } from "../api.ts";
import type { DialectTraits } from "../dialect-traits.ts";
import type { DeclaredParameter } from "../declared-parameter.ts";
import { KeyLookup } from "../read-migration.ts";
import type { SchemaRules } from "../schema-rules.ts";
import { type Model, placed, plainSchema, type Schema, type Type } from "../types.ts";
import { classify } from "./classify.ts";
import { ConstraintReader } from "./constraints.ts";
import { shapingSchemaOf, getsOwnClass, useSiteKeywordsOf } from "./shaping-schema.ts";
import type { Fingerprints } from "./fingerprint.ts";
import { Models } from "./models.ts";
import { annotate } from "./annotations.ts";
import { type WrittenPart, mayHaveBases, type InlineName, type Part, Parts } from "./parts.ts";
import { References } from "./references.ts";

/** Results that are the same in every version, and so are computed once for all snapshots. */
export interface CrossVersionCache {
  readonly fingerprints: Fingerprints;
  /** The schemas that contain no `$ref` and no model, by their node. */
  readonly schemas: Map<Node, Schema>;
  /** The parameters with such a schema, by their node. */
  readonly parameters: Map<Node, { readonly declared: DeclaredParameter; readonly parameter: Parameter }>;
}

/** Turns the schemas of one snapshot into types. */
export class SchemaReader {
  readonly parts: Parts;
  readonly fingerprints: Fingerprints;
  readonly models: Models;
  readonly references: References;
  readonly keys: KeyLookup;
  readonly #shared: Map<Node, Schema>;
  readonly constraints: ConstraintReader;
  readonly #types = new Map<Node, Type>();
  readonly #targets = new Map<Node, Schema>();
  #containing = new Set<Node>();

  constructor(
    readonly snapshot: Snapshot,
    dialect: DialectTraits,
    shared: CrossVersionCache,
    readonly diagnostics: Diagnostics,
    readonly rules: SchemaRules,
  ) {
    this.parts = new Parts(snapshot, dialect.jsonSchema, diagnostics);
    this.fingerprints = shared.fingerprints;
    this.#shared = shared.schemas;
    this.constraints = new ConstraintReader(this);
    this.models = new Models(this);
    this.references = new References(snapshot);
    this.keys = new KeyLookup(snapshot);
  }

  read(node: Node, naming: InlineName): Schema {
    if (node.kind !== "map") {
      if (node.kind !== "boolean" && node.kind !== "null")
        this.diagnostics.report(unusableKeyword, node, "a schema", "a map");
      return plainSchema({ kind: "any" }, node);
    }
    const known = this.#shared.get(node);
    if (known) return known;
    const target = node.entries.size === 1 ? this.parts.follow(node.entries.get("$ref")) : undefined;
    if (target) return placed(this.#readTarget(target, naming), node);

    const schema = this.#readPart(this.parts.partOf(node, naming));
    if (this.#isSameInEveryVersion(node, schema)) this.#shared.set(node, schema);
    return schema;
  }

  /** Whether the schema that was read from this node is the same object in every version. */
  isShared(node: Node | undefined): boolean {
    return node !== undefined && this.#shared.has(node);
  }

  #isSameInEveryVersion(node: MapNode, { type, constraints }: Schema): boolean {
    if (mayHaveBases(node) || constraints || type.kind === "model" || type.kind === "map") return false;
    return type.kind !== "list" || (this.isShared(node.entries.get("items")) && !node.entries.has("prefixItems"));
  }

  /**
   * Reads the items of a list or the values of a map. A list or map that contains itself has no Java type, so there it
   * holds any value.
   */
  readElement(node: Node, naming: InlineName): Schema {
    if (this.#containing.has(node)) {
      this.diagnostics.report(untypedValue, node, "this list or map contains itself", "put an object in between");
      return plainSchema({ kind: "any" }, node);
    }
    this.#containing.add(node);
    const schema = this.read(node, naming);
    this.#containing.delete(node);
    return schema;
  }

  /**
   * Runs `work` for the contents of a model. A list may contain itself through a model, so the check for that starts
   * afresh.
   */
  insideModel(work: () => void): void {
    const outer = this.#containing;
    this.#containing = new Set();
    work();
    this.#containing = outer;
  }

  /** Reads the components, used or not, and completes every model. */
  finish(written: ReadonlyMap<string, Node>): { models: Model[]; components: Map<string, Schema> } {
    const components = new Map<string, Schema>();
    for (const [name, node] of written) {
      components.set(name, this.#readTarget(node, { name }));
      this.models.complete(node);
    }
    return { models: this.models.finish(), components };
  }

  /**
   * Reads what a bare `$ref` leads to. The target's description and extensions stay on its model, and are not repeated
   * on each use.
   */
  #readTarget(target: Node, naming: InlineName): Schema {
    let schema = this.#targets.get(target);
    if (!schema) {
      const place = { name: naming.name };
      schema = target.kind === "map" ? this.#readPart(this.parts.partOf(target, place)) : this.read(target, place);
      this.#targets.set(target, schema);
    }
    return schema;
  }

  #readPart(part: WrittenPart): Schema {
    const flat = this.parts.flatten(part);
    const schema = this.#annotatedType(part, flat);
    const constraints = this.constraints.of(schema.type, flat);
    return constraints ? { ...schema, constraints } : schema;
  }

  #annotatedType(part: WrittenPart, flat: readonly Part[]): Schema {
    const shaping = shapingSchemaOf(part, this.parts, flat.length);
    const shapingParts = shaping === part ? flat : this.parts.flatten(shaping);
    const shapingType = this.#typeOf(shaping, shapingParts);
    const name = this.parts.nameOf(shaping.written);
    if (shapingType.kind !== "model") {
      return annotate(shaping === part ? shapingType : this.#typeOf(part, flat), flat, part.written, name);
    }
    const annotated = [
      ...(shapingType.model.kind === "enum" ? shapingParts.slice(0, -1).map(useSiteKeywordsOf) : []),
      name === undefined ? shaping : useSiteKeywordsOf(shaping),
      ...flat.filter(({ node }) => !shapingParts.some((inner) => inner.node === node)),
    ];
    const copied = name !== undefined && getsOwnClass(part, flat);
    return annotate(copied ? this.#typeOf(part, flat) : shapingType, annotated, part.written);
  }

  #typeOf(part: WrittenPart, flat: readonly Part[]): Type {
    let type = this.#types.get(part.written);
    if (!type) {
      type = classify(part, flat, this);
      if (this.parts.nameOf(part.written) !== undefined) this.#types.set(part.written, type);
    }
    return type;
  }
}
