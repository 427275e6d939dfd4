import { entriesOf, itemsOf, type MapNode, type Node } from "../../contract/node.ts";
import type { Diagnostics } from "../../diagnostics/diagnostics.ts";
import { untypedValue, unusableKeyword } from "../../diagnostics/rules/api.ts";
import type { Snapshot } from "../../versions/snapshot.ts";
import type { Dialect } from "../dialect.ts";
import { mapNode } from "../nodes.ts";
import { type Model, plainSchema, type Schema, type Type } from "../types.ts";
import { readAlternatives } from "./alternatives.ts";
import { readList, readMap } from "./containers.ts";
import type { Fingerprints } from "./fingerprint.ts";
import { hasProperties, kindsOf } from "./kind.ts";
import { Models } from "./models.ts";
import { annotate, reportUnchecked } from "./notes.ts";
import { alternativesOf, type Base, type Naming, type Part, Parts } from "./parts.ts";
import { readScalar } from "./scalars.ts";

/** What does not depend on the version, and so is worked out once for all of them. */
export interface SharedWork {
  readonly prints: Fingerprints;
  readonly scalars: WeakMap<Node, Schema>;
}

/** Turns the schemas of one snapshot into types. */
export class SchemaReader {
  readonly parts: Parts;
  readonly prints: Fingerprints;
  readonly #models: Models;
  readonly #scalars: WeakMap<Node, Schema>;
  readonly #types = new Map<Node, Type>();
  readonly #references = new Map<Node, Schema>();
  #containing = new Set<Node>();

  constructor(
    readonly snapshot: Snapshot,
    dialect: Dialect,
    shared: SharedWork,
    readonly diagnostics: Diagnostics,
  ) {
    this.parts = new Parts(snapshot, dialect.jsonSchema, diagnostics);
    this.prints = shared.prints;
    this.#scalars = shared.scalars;
    this.#models = new Models(this);
  }

  read(node: Node, naming: Naming): Schema {
    if (node.kind !== "map") {
      if (node.kind !== "boolean" && node.kind !== "null")
        this.diagnostics.report(unusableKeyword, node, "a schema", "a map");
      return plainSchema({ kind: "any" }, node);
    }
    const known = this.#scalars.get(node);
    if (known) return known;
    const target = node.entries.size === 1 ? this.parts.follow(node.entries.get("$ref")) : undefined;
    if (target) return { ...this.#readTarget(target, naming), place: node };

    const schema = this.#readPart(this.parts.partOf(node, naming));
    if (isPlainScalar(node, schema)) this.#scalars.set(node, schema);
    return schema;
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
      this.#models.complete(node);
    }
    return { models: this.#models.finish(), components };
  }

  /** A reference says nothing of its own, so the description and extensions of a model stay with the model. */
  #readTarget(target: Node, naming: Naming): Schema {
    let schema = this.#references.get(target);
    if (!schema) {
      const place = { name: naming.name };
      schema = target.kind === "map" ? this.#readPart(this.parts.partOf(target, place)) : this.read(target, place);
      this.#references.set(target, schema);
    }
    return schema;
  }

  #readPart(part: Base): Schema {
    const flat = this.parts.flatten(part);
    const core = this.#coreOf(part, flat.length);
    const coreParts = core === part ? flat : this.parts.flatten(core);
    const coreType = this.#typeOf(core, coreParts);
    const name = this.parts.nameOf(core.written);
    if (coreType.kind !== "model") {
      return annotate(core === part ? coreType : this.#typeOf(part, flat), flat, part.written, name);
    }
    const around = flat.filter(({ node }) => !coreParts.some((inner) => inner.node === node));
    const inherited = name === undefined ? core : { ...core, node: usageNotesOf(core.node) };
    const enumBases = coreType.model.kind === "enum" ? coreParts.slice(0, -1) : [];
    const notes = enumBases.map((base) => ({ ...base, node: usageNotesOf(base.node) }));
    return annotate(coreType, [...notes, inherited, ...around], part.written);
  }

  /** Looks through schemas that only describe another, to the one that shapes the value. */
  #coreOf(part: Base, depth: number): Base {
    if (depth <= 1 || this.#shapes(part.node)) return part;
    const bases = this.parts.basesOf(part);
    if (this.parts.nameOf(part.written) !== undefined && !part.node.entries.has("$ref")) return part;
    const shaping = bases.filter((base) => this.parts.flatten(base).some(({ node }) => this.#shapes(node)));
    const [only, ...others] =
      shaping.length > 0 ? shaping : bases.filter(({ node }) => node.entries.has("$ref") || this.parts.nameOf(node));
    return only && others.length === 0 ? this.#coreOf(only, depth - 1) : part;
  }

  #shapes(node: MapNode): boolean {
    const { entries } = node;
    if (entriesOf(entries.get("properties")).size > 0 || itemsOf(entries.get("required")).length > 0) return true;
    if (alternativesOf(node).length > 0 && !this.parts.onlyAlternativeOf(node)) return true;
    return SHAPING.some((key) => entries.has(key)) || entries.get("additionalProperties")?.kind === "map";
  }

  #typeOf(part: Base, flat: readonly Part[]): Type {
    const named = this.parts.nameOf(part.written) !== undefined;
    let type = this.#types.get(part.written);
    if (!type) {
      type = this.#classify(part, flat, named);
      if (named) this.#types.set(part.written, type);
    }
    return type;
  }

  #classify(self: Base, flat: readonly Part[], named: boolean): Type {
    reportUnchecked(flat, this.diagnostics);
    const alternatives = readAlternatives(flat, this.parts, this.diagnostics);
    if (alternatives.reading === "open") return { kind: "any" };
    if (alternatives.reading === "union") return this.#models.union(self, flat, alternatives);
    if (alternatives.reading === "merged") return this.#models.object(self, flat, alternatives.optional);

    const { parts } = alternatives;
    const kinds = kindsOf(parts, this.diagnostics);
    if (kinds.length > 1) return this.#models.unionOfKinds(self, parts, kinds);
    const [kind] = kinds;
    const discriminates = named && parts.some(({ node }) => node.entries.has("discriminator"));
    switch (kind) {
      case undefined:
        return discriminates ? this.#models.object(self, parts, []) : { kind: "any" };
      case "file":
        return { kind: "binary" };
      case "array":
        return readList(parts, self, this);
      case "object":
        return hasProperties(parts) || discriminates ? this.#models.object(self, parts, []) : readMap(parts, this);
      default: {
        const scalar = readScalar(kind, parts, this.diagnostics);
        if (!named || scalar.kind === "binary" || scalar.kind === "boolean" || !scalar.values) return scalar;
        return this.#models.enum(self, parts, scalar, scalar.values);
      }
    }
  }
}

const SHAPING = ["items", "prefixItems", "enum", "const", "discriminator", "patternProperties"];
const USAGE_NOTES = ["type", "nullable", "x-nullable", "enum", "oneOf", "anyOf", "readOnly", "writeOnly", "default"];

/** What a named model says of each of its uses. */
function usageNotesOf(node: MapNode): MapNode {
  return mapNode(
    node,
    USAGE_NOTES.map((key) => [key, node.entries.get(key)]),
  );
}

/** Such a schema refers to nothing, so it reads the same in every version that shares its node. */
function isPlainScalar({ entries }: MapNode, { type }: Schema): boolean {
  const refers = entries.has("$ref") || entries.has("allOf") || entries.has("oneOf") || entries.has("anyOf");
  return !refers && type.kind !== "model" && type.kind !== "list" && type.kind !== "map";
}
