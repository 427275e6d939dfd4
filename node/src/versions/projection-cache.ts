import type { Node } from "../contract/node.ts";
import type { Reference } from "../contract/walker.ts";
import { EpochCache, type Epochs } from "./epochs.ts";
import { VersionedDiagnostics } from "./versioned-diagnostics.ts";
import type { Lifetimes } from "./lifetimes.ts";
import type { MarkedContract } from "./marked-contract.ts";
import type { ElementKeys, EnumKeys, WrittenKey } from "./migration-keys.ts";

/** What the projections of all versions share, so that a node is built once for each of its epochs. */
export class ProjectionCache {
  readonly epochs: Epochs;
  /** Path items with a parameter that a `$ref` points to. They stay in a version that has none of their operations. */
  readonly referencedPathItems = new Set<Node>();
  readonly projected = new EpochCache<Node | undefined>();
  /** For each path item, its path with the names that the variables have in that epoch. */
  readonly pathTemplates = new EpochCache<string>();
  /**
   * For each path item and each of its operations, the keys of the path item's parameters that the operation does not
   * inherit.
   */
  readonly hiddenParameters = new EpochCache<ReadonlyMap<Node | undefined, ReadonlySet<string>>>();
  /** The last node that was built from each written node. A later epoch reuses it if it builds an equal one. */
  readonly lastProjected = new Map<Node, Node>();
  /** From a node in a snapshot to the written element, for elements that have `definitions`. */
  readonly writtenElements = new Map<Node, Node>();
  /**
   * From an operation in a snapshot to its written path item, if in some version it does not inherit all of that item's
   * parameters.
   */
  readonly pathItemByOperation = new Map<Node | undefined, Node>();
  /** The nodes in snapshots whose marker says `verbatim`. */
  readonly verbatim = new Set<Node>();
  /** From a `renamed` property or parameter in a snapshot to the name that it has in the contract. */
  readonly writtenNames = new Map<Node, string>();
  /** From the rewritten text of a `$ref` to the reference as it was written. */
  readonly rewrittenReferences = new Map<Node, Reference>();
  readonly migrationKeys = {
    byElement: new Map<Node, ElementKeys>(),
    byEnum: new Map<Node, EnumKeys>(),
    written: new Map<Node, WrittenKey>(),
  };
  readonly lifetimes: Lifetimes = new Map();
  readonly mistakes = new VersionedDiagnostics();

  constructor({ references, slots }: MarkedContract, epochs: Epochs) {
    this.epochs = epochs;
    for (const { destination } of references.values()) {
      const item = destination.pointer.at(-2) === "parameters" ? destination.ancestors.at(-2) : undefined;
      if (item?.kind === "map" && slots.get(item)?.kind === "pathItem") this.referencedPathItems.add(item);
    }
  }
}
