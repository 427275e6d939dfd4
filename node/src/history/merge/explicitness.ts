import type { Slot } from "../../contract/grammar.ts";
import type { Node } from "../../contract/node.ts";
import type { ByVersion } from "./by-version.ts";

/** A node of an input document, with the chain of its parents. */
export interface NodePath {
  readonly node: Node;
  /** What OpenAPI element the node is. Absent for a list or a map of elements. */
  readonly slot: Slot | undefined;
  readonly parent: NodePath | undefined;
}

const NO_SHORTHANDS = 1;
export const VERBATIM = 2;

/**
 * How explicit the marker of each element has to be. Markers are first written as briefly as a person would. Where the
 * result does not resolve to the inputs, the element's level is raised, and the documents are merged again:
 *
 * | Level         | The marker                                                      |
 * | ------------- | --------------------------------------------------------------- |
 * | 0             | may use the shorthands `values` and `required`                  |
 * | NO_SHORTHANDS | says every difference with `definitions`                        |
 * | VERBATIM      | also has `verbatim: true`, so that nothing is inferred about it |
 *
 * For example, version 1 lists `a` under `required` and only version 2 declares it. `from: 2` on the property would
 * take it out of version 1's list, so the schema becomes verbatim.
 */
export class Explicitness {
  readonly #levels = new Map<Node, number>();
  readonly #withShorthands = new Set<Node>();
  readonly #ancestors = new Set<Node>();

  /** The highest level of any variant, which from then on holds for all of them. */
  levelOf(variants: ByVersion): number {
    const level = Math.max(...Array.from(variants.values(), (variant) => this.#levels.get(variant) ?? 0));
    if (level > 0) for (const variant of variants.values()) this.#levels.set(variant, level);
    return level;
  }

  /** Whether a level was raised in or below these variants, so that they need a marker even if they are all equal. */
  isRaisedWithin(variants: ByVersion): boolean {
    return [...variants.values()].some((variant) => this.#ancestors.has(variant));
  }

  noteShorthand(variants: ByVersion): void {
    for (const variant of variants.values()) this.#withShorthands.add(variant);
  }

  require(nodePath: NodePath, level: number): void {
    this.#levels.set(nodePath.node, level);
    for (let step: NodePath | undefined = nodePath; step; step = step.parent) this.#ancestors.add(step.node);
  }

  /** For each path, raises the innermost element that is not yet verbatim. False if there is none left to raise. */
  raise(nodePaths: readonly NodePath[]): boolean {
    const raises = nodePaths.flatMap((nodePath) => this.#nextLevels(nodePath));
    for (const [nodePath, level] of raises) this.require(nodePath, level);
    return raises.length > 0;
  }

  #nextLevels(nodePath: NodePath | undefined): [NodePath, number][] {
    // The document's own marker takes no `verbatim`.
    if (!nodePath?.parent) return [];
    const level = this.#levels.get(nodePath.node) ?? 0;
    if (!nodePath.slot || level === VERBATIM) return this.#nextLevels(nodePath.parent);
    if (level === 0 && this.#withShorthands.has(nodePath.node)) return [[nodePath, NO_SHORTHANDS]];
    // The resolver adjusts a discriminator as part of its schema, so the schema has to be raised too.
    return [[nodePath, VERBATIM], ...(nodePath.slot.kind === "discriminator" ? this.#nextLevels(nodePath.parent) : [])];
  }
}
