import type { Slot } from "../../contract/grammar.ts";
import type { Node } from "../../contract/node.ts";
import type { Forms } from "./forms.ts";

/** An element of an input, or a list or map of elements, with all that stands around it. */
export interface Trail {
  readonly node: Node;
  /** None for a list or a map of elements. */
  readonly slot: Slot | undefined;
  readonly outer: Trail | undefined;
}

const NO_SHORTHANDS = 1;
export const VERBATIM = 2;

/**
 * How much care each element of the inputs needs. Markers are first written as briefly as a person would. Where the
 * resolver then reads more into them than the inputs say, the element does without shorthands, and at last is verbatim.
 */
export class Care {
  readonly #levels = new Map<Node, number>();
  readonly #shortened = new Set<Node>();
  readonly #around = new Set<Node>();

  /** What one form needs, all forms of the element need. */
  levelOf(forms: Forms): number {
    const level = Math.max(...Array.from(forms.values(), (form) => this.#levels.get(form) ?? 0));
    if (level > 0) for (const form of forms.values()) this.#levels.set(form, level);
    return level;
  }

  /** Whether anything in these forms needs care, so that they cannot be taken over as they are. */
  isNeededIn(forms: Forms): boolean {
    return [...forms.values()].some((form) => this.#around.has(form));
  }

  noteShorthand(forms: Forms): void {
    for (const form of forms.values()) this.#shortened.add(form);
  }

  demand(trail: Trail, level: number): void {
    this.#levels.set(trail.node, level);
    for (let step: Trail | undefined = trail; step; step = step.outer) this.#around.add(step.node);
  }

  /** Takes more care of the nearest element of each trail that has not had all. False if there is none. */
  raise(trails: readonly Trail[]): boolean {
    const demands = trails.flatMap((trail) => this.#nextDemands(trail));
    for (const [trail, level] of demands) this.demand(trail, level);
    return demands.length > 0;
  }

  #nextDemands(trail: Trail | undefined): [Trail, number][] {
    // The document's own marker takes no `verbatim`.
    if (!trail?.outer) return [];
    const level = this.#levels.get(trail.node) ?? 0;
    if (!trail.slot || level === VERBATIM) return this.#nextDemands(trail.outer);
    if (level === 0 && this.#shortened.has(trail.node)) return [[trail, NO_SHORTHANDS]];
    // It is the schema that brings a discriminator in line with its properties and members.
    return [[trail, VERBATIM], ...(trail.slot.kind === "discriminator" ? this.#nextDemands(trail.outer) : [])];
  }
}
