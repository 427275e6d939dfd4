// The keys `becomes`, `before` and `fallback` on the API model. An element carries them in every version that has it.
// successors.ts and moves.ts say what they mean for a given pair of versions.
import type { Place } from "../diagnostics/place.ts";
import type { ParameterLocation } from "../versions/migration-keys.ts";

/** What takes an element's place once it has ended. */
export interface Becomes<Successor> {
  /** Nothing for `becomes: null`, which accepts the loss. */
  readonly successor: Successor | undefined;
  readonly place: Place;
}

export interface PropertyBecomes extends Becomes<readonly string[]> {
  /** Whether the path starts with another property of the same schema, and so cannot lead out of it. */
  readonly staysInSchema?: boolean | undefined;
}

/** What stands in where a version lacks something: a `before` or a `fallback`. */
export interface StandIn<Value> {
  /** Nothing for `null`, which leaves the value out, or lets a status or a media type pass as it is. */
  readonly value: Value | undefined;
  readonly place: Place;
}

/** The successor of a parameter, a form's field or a response header. */
export type ParameterTarget =
  | { readonly location: ParameterLocation; readonly name: string }
  /** A path of the body's properties, or one field of a form. */
  | { readonly location: "body"; readonly path: readonly string[] };
