import type { MapNode, Node } from "../../contract/node.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { untypedValue, unusableKeyword } from "../../diagnostics/rules/api.ts";
import type { Snapshot } from "../../versions/snapshot.ts";
import type { Parameter } from "../api.ts";
import type { DialectTraits } from "../dialect-traits.ts";
import type { Declared } from "../parameters.ts";
import { KeyLookup } from "../read-migration.ts";
import { type Model, placed, plainSchema, type Schema, type Type } from "../types.ts";
import { classify } from "./classify.ts";
import { ConstraintReader } from "./constraints.ts";
import { coreOf, isCopy, usageNotesOf } from "./core.ts";
import type { Fingerprints } from "./fingerprint.ts";
import { Models } from "./models.ts";
import { annotate } from "./notes.ts";
import { type Base, mayHaveBases, type Naming, type Part, Parts } from "./parts.ts";
import { References } from "./references.ts";

/** What does not depend on the version, and so is worked out once for all of them. */
export interface SharedWork {
  readonly prints: Fingerprints;
  /** Of the schemas that refer to nothing and hold no model. */
  readonly schemas: Map<Node, Schema>;
  /** Of the parameters that have such a schema. */
  readonly parameters: Map<Node, { readonly declared: Declared; readonly parameter: Parameter }>;
}

/** Turns the schemas of one snapshot into types. */
export class SchemaReader {
  readonly parts: Parts;
  readonly prints: Fingerprints;
  readonly models: Models;
  readonly references: References;
  readonly keys: KeyLookup;
  readonly #shared: Map<Node, Schema>;
  readonly #constraints: ConstraintReader;
  readonly #types = new Map<Node, Type>();
  readonly #targets = new Map<Node, Schema>();
  #containing = new Set<Node>();

  constructor(
    readonly snapshot: Snapshot,
    dialect: DialectTraits,
    shared: SharedWork,
    readonly diagnostics: Diagnostics,
  ) {
    this.parts = new Parts(snapshot, dialect.jsonSchema, diagnostics);
    this.prints = shared.prints;
    this.#shared = shared.schemas;
    this.#constraints = new ConstraintReader(this);
    this.models = new Models(this);
    this.references = new References(snapshot);
    this.keys = new KeyLookup(snapshot);
  }

  read(node: Node, naming: Naming): Schema {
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
    if (this.#standsAlone(node, schema)) this.#shared.set(node, schema);
    return schema;
  }

  /** Whether the schema that was read from this node is the same object in every version. */
  isShared(node: Node | undefined): boolean {
    return node !== undefined && this.#shared.has(node);
  }

  #standsAlone(node: MapNode, { type, constraints }: Schema): boolean {
    if (mayHaveBases(node) || constraints || type.kind === "model" || type.kind === "map") return false;
    return type.kind !== "list" || (this.isShared(node.entries.get("items")) && !node.entries.has("prefixItems"));
  }

  /** Reads the items of a list or the values of a map. Without a class between them, Java cannot say a circle. */
  readWithin(node: Node, naming: Naming): Schema {
    if (this.#containing.has(node)) {
      this.diagnostics.report(untypedValue, node, "this list or map contains itself", "put an object in between");
      return plainSchema({ kind: "any" }, node);
    }
    this.#containing.add(node);
    const schema = this.read(node, naming);
    this.#containing.delete(node);
    return schema;
  }

  /** Runs `work` inside a model, which ends any circle of lists and maps. */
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

  /** A reference says nothing of its own, so the description and extensions of a model stay with the model. */
  #readTarget(target: Node, naming: Naming): Schema {
    let schema = this.#targets.get(target);
    if (!schema) {
      const place = { name: naming.name };
      schema = target.kind === "map" ? this.#readPart(this.parts.partOf(target, place)) : this.read(target, place);
      this.#targets.set(target, schema);
    }
    return schema;
  }

  #readPart(part: Base): Schema {
    const flat = this.parts.flatten(part);
    const schema = this.#annotatedType(part, flat);
    const constraints = this.#constraints.of(schema.type, flat);
    return constraints ? { ...schema, constraints } : schema;
  }

  #annotatedType(part: Base, flat: readonly Part[]): Schema {
    const core = coreOf(part, this.parts, flat.length);
    const coreParts = core === part ? flat : this.parts.flatten(core);
    const coreType = this.#typeOf(core, coreParts);
    const name = this.parts.nameOf(core.written);
    if (coreType.kind !== "model") {
      return annotate(core === part ? coreType : this.#typeOf(part, flat), flat, part.written, name);
    }
    const notes = [
      ...(coreType.model.kind === "enum" ? coreParts.slice(0, -1).map(usageNotesOf) : []),
      name === undefined ? core : usageNotesOf(core),
      ...flat.filter(({ node }) => !coreParts.some((inner) => inner.node === node)),
    ];
    const copied = name !== undefined && isCopy(part, flat);
    return annotate(copied ? this.#typeOf(part, flat) : coreType, notes, part.written);
  }

  #typeOf(part: Base, flat: readonly Part[]): Type {
    let type = this.#types.get(part.written);
    if (!type) {
      type = classify(part, flat, this);
      if (this.parts.nameOf(part.written) !== undefined) this.#types.set(part.written, type);
    }
    return type;
  }
}
