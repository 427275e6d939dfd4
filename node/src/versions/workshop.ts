import type { Node } from "../contract/node.ts";
import type { Reference } from "../contract/survey.ts";
import { EpochCache, type Epochs } from "./epochs.ts";
import { Findings } from "./findings.ts";
import type { Lifetimes } from "./lifetimes.ts";
import type { MarkedContract } from "./marked-contract.ts";
import type { ElementKeys, EnumKeys, WrittenKey } from "./migration-keys.ts";

/** What the snapshots of one contract have in common, so that no work is done for two versions that see the same. */
export class Workshop {
  readonly epochs: Epochs;
  /** The path items whose parameters are referred to. They stay when their last operation goes. */
  readonly lenders = new Set<Node>();
  readonly projected = new EpochCache<Node | undefined>();
  /** By path item: its path, and for each of its operations the keys of the parameters that it hides. */
  readonly templates = new EpochCache<string>();
  readonly hidden = new EpochCache<ReadonlyMap<Node | undefined, ReadonlySet<string>>>();
  /** The newest form of each written node, which a later epoch takes over if it comes to the same. */
  readonly latest = new Map<Node, Node>();
  /** By the node in a snapshot: the written element, where a definition may apply to it. */
  readonly redefinable = new Map<Node, Node>();
  /** By the operation in a snapshot: its written path item, where it hides a parameter of that in some version. */
  readonly hiders = new Map<Node | undefined, Node>();
  /** The nodes in snapshots whose marker says `verbatim`. */
  readonly verbatim = new Set<Node>();
  readonly writtenNames = new Map<Node, string>();
  /** The references whose text had to change, by their new text. */
  readonly respelled = new Map<Node, Reference>();
  readonly migrationKeys = {
    byElement: new Map<Node, ElementKeys>(),
    byEnum: new Map<Node, EnumKeys>(),
    written: new Map<Node, WrittenKey>(),
  };
  readonly lifetimes: Lifetimes = new Map();
  readonly findings = new Findings();

  constructor({ references, slots }: MarkedContract, epochs: Epochs) {
    this.epochs = epochs;
    for (const { destination } of references.values()) {
      const item = destination.pointer.at(-2) === "parameters" ? destination.way.at(-2) : undefined;
      if (item?.kind === "map" && slots.get(item)?.kind === "pathItem") this.lenders.add(item);
    }
  }
}
