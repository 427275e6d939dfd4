import { child, type MapNode, type Node } from "../contract/node.ts";
import { Diagnostics } from "../diagnostics/diagnostics.ts";
import type { Parameter } from "./api.ts";
import { mergeParameters, readParameter } from "./parameters.ts";
import type { ReadContext } from "./read-context.ts";
import { Fingerprints } from "./schemas/fingerprint.ts";
import type { InlineName } from "./schemas/parts.ts";
import { type CrossVersionCache, SchemaReader } from "./schemas/schema-reader.ts";
import type { Model, Schema } from "./types.ts";

/**
 * Reads the parameters of webhooks and callbacks, and the free keys of forms. Only the comparison of versions needs
 * them, so they have a schema reader of their own: no class is generated or renamed for them, and no warning about Java
 * is given.
 */
export class OutgoingParameters {
  #context: ReadContext | undefined;

  constructor(private readonly components: ReadonlyMap<string, Node>) {}

  read(pathItem: Node, operation: MapNode, naming: InlineName, main: ReadContext): Parameter[] {
    if (!child(pathItem, "parameters") && !child(operation, "parameters")) return [];
    const context = (this.#context ??= this.#contextBeside(main));
    return mergeParameters(pathItem, operation, context).flatMap((each) => readParameter(each, naming, context) ?? []);
  }

  readSchema(node: Node, naming: InlineName, main: ReadContext): Schema {
    return (this.#context ??= this.#contextBeside(main)).schemas.read(node, naming);
  }

  /** Completes and gives the models that the parameters hold. */
  finish(): Model[] {
    return this.#context?.schemas.finish(new Map()).models ?? [];
  }

  #contextBeside(main: ReadContext): ReadContext {
    const { snapshot, dialect } = main;
    const diagnostics = new Diagnostics();
    const cache: CrossVersionCache = {
      fingerprints: new Fingerprints(snapshot.migrationKeys),
      schemas: new Map(),
      parameters: new Map(),
    };
    const schemas = new SchemaReader(snapshot, dialect, cache, diagnostics, main.schemas.rules);
    schemas.parts.declare(this.components);
    return { ...main, schemas, parameters: cache.parameters, diagnostics };
  }
}
