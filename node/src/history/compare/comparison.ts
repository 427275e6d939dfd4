import type { Api, Operation } from "../../api/api.ts";
import type { Schema } from "../../api/types.ts";
import { ADDED, type Change, deprecationChanges, type Direction, redefine, REMOVED } from "./change.ts";
import { phraseOf } from "./limits.ts";
import { becomesMarker } from "./migration-keys.ts";
import { ModelGraph } from "./model-graph.ts";
import { allOperationsOf, compareOperations, type Graphs, isOutgoing } from "./operations.ts";
import { type Identity, type Pair, pairOperations } from "./pairs.ts";
import { compareValues } from "./values.ts";

export interface OperationChanges extends Pair<Operation> {
  /** The later one, if there is one. */
  readonly operation: Operation;
  readonly changes: readonly Change[];
}

/**
 * What differs between two versions, as a client of the first sees it. The guard, the changelog and the report all use
 * this class. It imports nothing of Node, since the report's page runs it in the browser.
 *
 * If `Parcel.note` gets `maxLength: 5`, and `POST /parcels` takes and returns a `Parcel`, that operation has two
 * changes:
 *
 *     { part: "request",      kind: "max-length-changed", element: "Parcel.note", breaks: "requests that were valid…" }
 *     { part: "response 200", kind: "max-length-changed", element: "Parcel.note" }
 */
export class Comparison {
  readonly #graphs: Graphs;
  readonly #schemas: ModelGraph;

  constructor(
    readonly before: Api,
    readonly after: Api,
    readonly identity: Identity = "written",
  ) {
    const graph = (direction?: Direction): ModelGraph => new ModelGraph({ before, after, identity, direction });
    this.#graphs = { request: graph("request"), response: graph("response") };
    this.#schemas = graph();
  }

  /** The changes that belong to no one operation. */
  general(): Change[] {
    const [old, now] = [this.before.basePath || "/", this.after.basePath || "/"];
    if (old === now) return [];
    return [
      {
        ...{ part: "", noun: "server", element: "", place: this.after.place },
        kind: "base-path-changed",
        phrase: phraseOf("the base path", old, now),
        value: now,
        breaks: "clients still call the old routes",
        remedy: redefine("servers"),
      },
    ];
  }

  /** The operations that differ, in the contract's order. */
  operations(): OperationChanges[] {
    return pairOperations(allOperationsOf(this.before), allOperationsOf(this.after), this.identity).flatMap((pair) => {
      const [operation, changes] = [pair.after ?? pair.before, this.ofOperation(pair)];
      return operation && changes.length > 0 ? { ...pair, operation, changes } : [];
    });
  }

  ofOperation({ before, after }: Pair<Operation>): Change[] {
    if (before && after) return compareOperations(before, after, this.#graphs);
    const subject = { part: "", noun: "operation", element: "" };
    if (after) return [{ ...subject, place: after.place, kind: "operation-added", ...ADDED }];
    if (!before) return [];
    const { place } = this.#neighbourOf(before) ?? this.after;
    const breaks = isOutgoing(before) ? "clients that wait for it no longer get it" : "clients that call it now fail";
    return [{ ...subject, place, kind: "operation-removed", ...REMOVED, breaks, marker: becomesMarker(before, this) }];
  }

  /** A named schema's own changes. It has no direction, so none of them is a break. */
  ofSchema(name: string, before: Schema, after: Schema): Change[] {
    const at = { noun: "schema", root: name, path: "", place: after.place };
    return this.#schemas.changesOf("", (findings) => {
      findings.add(at, ...deprecationChanges(before.deprecated, after.deprecated));
      compareValues(before, after, at, findings);
    });
  }

  /** The remaining operation whose path is most like that of a removed one. The removal is reported there. */
  #neighbourOf({ path }: Operation): Operation | undefined {
    const { operations } = this.after;
    for (let start = path; start !== ""; start = start.slice(0, start.lastIndexOf("/"))) {
      const found =
        operations.find((each) => each.path === start) ?? operations.find((it) => it.path.startsWith(start));
      if (found) return found;
    }
    return operations[0];
  }
}
