import type { MapNode, Node } from "../contract/node.ts";
import type { Place } from "../diagnostics/place.ts";
import type { ElementKeys, EnumKeys } from "./migration-keys.ts";

/** A version as some marker spells it. */
export interface Mention {
  readonly text: string;
  readonly place: Place;
}

/** `from`, `to` and `exclude`: of an element, of its being required, or of an enum's value. */
export interface Span {
  readonly place: Node;
  readonly from: Mention | undefined;
  readonly to: Mention | undefined;
  readonly exclude: readonly Mention[];
}

/** Holds from a version until the next change. */
export interface Change<Value> {
  readonly since: Mention;
  readonly value: Value;
}

export interface Marker {
  readonly span: Span;
  readonly required: Span | undefined;
  readonly definitions: readonly Change<MapNode>[];
  readonly renamed: readonly Change<string>[];
  readonly values: ReadonlyMap<string, Span>;
  /** `becomes` and `before`. */
  readonly elementKeys: ElementKeys | undefined;
  /** `fallback`, and the `becomes` and `before` in `values`. */
  readonly enumKeys: EnumKeys | undefined;
  /** The element says only what is written: nothing in it follows from the markers of others. */
  readonly isVerbatim: boolean;
  /** The element's fields, less the marker and any keys that slipped out of it. */
  readonly fields: ReadonlyMap<string, Node>;
  /** Every version that it names. */
  readonly mentions: readonly Mention[];
  /** An error was found in it, so what follows from it may be no mistake of its own. */
  readonly isMalformed: boolean;
}
