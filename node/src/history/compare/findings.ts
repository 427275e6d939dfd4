import type { Api } from "../../api/api.ts";
import type { Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import type { Difference, Direction } from "./change.ts";
import type { Identity } from "./pairs.ts";

/** What is being compared, and how. */
export interface ComparisonContext {
  readonly before: Api;
  readonly after: Api;
  readonly identity: Identity;
  /** Absent when a component is compared by itself: nothing breaks then, and its `$ref`s are not followed. */
  readonly direction: Direction | undefined;
}

/**
 * The way to a value, such as `Order` and `.lines[].price`. An inline model is compared only once, so paths within it
 * are relative, and are completed for each place that uses the model.
 */
export interface ElementPath {
  /** Such as "property". Absent for an inline model itself, which takes the noun of the place that uses it. */
  readonly noun: string | undefined;
  /** The name that `path` starts from. Absent within an inline model. */
  readonly root: string | undefined;
  /** Such as `.sizes[].width`. */
  readonly path: string;
  readonly place: Place;
  readonly was?: Place | undefined;
}

/**
 * Two schemas of which at least one is an object or a union. Models can be recursive, so `ModelGraph` compares them
 * later.
 */
export interface ModelPair {
  readonly at: ElementPath;
  readonly before: Schema;
  readonly after: Schema;
}

export interface Finding {
  readonly at: ElementPath;
  readonly difference: Difference;
  /** Set where the finding depends on another comparison, whose nested models `ModelGraph` has yet to look at. */
  readonly condition?: { readonly on: Collected; readonly holdsIf: "breaking" | "unreported" };
}

export type Collected = Pick<Findings, "found" | "modelPairs">;

/** Collects the differences between two schemas, and the pairs of nested models that are still to be compared. */
export class Findings {
  readonly found: Finding[] = [];
  readonly modelPairs: ModelPair[] = [];

  constructor(readonly context: ComparisonContext) {}

  add(at: ElementPath, ...differences: Difference[]): void {
    for (const difference of differences) this.found.push({ at, difference });
  }

  /** How much has been collected so far, for `since`. */
  mark(): readonly [found: number, modelPairs: number] {
    return [this.found.length, this.modelPairs.length];
  }

  /** What has been collected after a `mark`. */
  since([found, modelPairs]: readonly [number, number]): Collected {
    return { found: this.found.slice(found), modelPairs: this.modelPairs.slice(modelPairs) };
  }

  /** Adds a difference that counts only if `other` finds a break. */
  addIfBreaking(other: Collected, at: ElementPath, difference: Difference): void {
    this.found.push({ at, difference, condition: { on: other, holdsIf: "breaking" } });
  }

  /** Adds a difference unless `other` reports the same edit: as a break if this is one, and else as any change. */
  addUnlessReported(other: Collected, at: ElementPath, difference: Difference): void {
    this.found.push({ at, difference, condition: { on: other, holdsIf: "unreported" } });
  }
}

/** The path to a property, to the items of a list or to a member of a union. */
export function childPath(at: ElementPath, step: string, before: Schema, after: Schema): ElementPath {
  return { ...at, path: at.path + step, place: after.place, was: before.place };
}
