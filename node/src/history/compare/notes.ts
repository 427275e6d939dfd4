import type { Api } from "../../api/api.ts";
import type { Schema } from "../../api/types.ts";
import type { Place } from "../../diagnostics/place.ts";
import type { Difference, Direction } from "./change.ts";
import type { Identity } from "./pairs.ts";

/** What is being compared, and how. */
export interface Sides {
  readonly before: Api;
  readonly after: Api;
  readonly identity: Identity;
  /** Without one, a schema is compared for itself: nothing breaks, and the schemas that it names are left out. */
  readonly direction: Direction | undefined;
}

/** Where a value stands. An inline model is compared once, and learns from each of its uses what it is called. */
export interface Spot {
  /** Absent for the model itself, which is whatever its use is. */
  readonly noun: string | undefined;
  /** The name that `path` starts from. Absent within an inline model. */
  readonly root: string | undefined;
  /** Such as `.sizes[].width`. */
  readonly path: string;
  readonly place: Place;
  readonly was?: Place | undefined;
}

/** Two schemas of which at least one is an object's model or a choice. Models form circles, so these are put off. */
export interface Link {
  readonly spot: Spot;
  readonly before: Schema;
  readonly after: Schema;
}

/** What one level of a comparison finds. */
export class Notes {
  readonly found: { readonly spot: Spot; readonly difference: Difference }[] = [];
  readonly links: Link[] = [];

  constructor(readonly sides: Sides) {}

  add(spot: Spot, ...differences: Difference[]): void {
    for (const difference of differences) this.found.push({ spot, difference });
  }
}

/** The spot of two schemas that stand one step further in. */
export function stepInto(spot: Spot, step: string, before: Schema, after: Schema): Spot {
  return { ...spot, path: spot.path + step, place: after.place, was: before.place };
}
