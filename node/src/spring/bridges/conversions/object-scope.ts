import type { EndedProperty } from "../../../api/moves.ts";
import type { ObjectModel } from "../../../api/types.ts";
import type { JavaType } from "../../../java/types.ts";
import type { ConversionPrinter } from "./conversion.ts";
import type { ModelProperty } from "./model-properties.ts";
import type { Source } from "./sources.ts";
import type { Direction, MigrationMethod } from "./step.ts";

/** A method that builds one object: a converter, or a method that builds a nested object from moved values. */
export interface ObjectScope {
  readonly direction: Direction;
  readonly method: MigrationMethod;
  /** The type of the method's parameter `source`. */
  readonly from: JavaType;
  readonly target: ObjectModel;
  /** The properties that lead from the converter's result to the object. Empty for the converter itself. */
  readonly holders: readonly ModelProperty[];
  /** The properties of the converter's older model whose `becomes` applies. */
  readonly ended: readonly EndedProperty[];
  /** Tells the methods of this object from those of others. */
  readonly key: string;
  /** The start of those methods' names: `User`, `UserAddress`. */
  readonly baseName: string;
  /** The object in messages: `User`, `User.address`. */
  readonly label: string;
}

/** A value on its way into an object. `path` is what remains of the way, and starts with a property of that object. */
export interface MovedValue {
  readonly source: Source;
  readonly path: readonly ModelProperty[];
}

/** The expression for a property's value. */
export interface DerivedValue {
  readonly kind: "value";
  /** The methods of the step that it calls. */
  readonly calls: readonly MigrationMethod[];
  readonly expression: (printer: ConversionPrinter) => string;
}

export function callOf(method: MigrationMethod): DerivedValue {
  return { kind: "value", calls: [method], expression: (printer) => printer.call(method, ["source"]) };
}

/** The values that go into a property, or are that property's own, each with the rest of its way. */
export function movedInto(property: ModelProperty, moved: readonly MovedValue[]): MovedValue[] {
  return moved.flatMap(({ source, path: [first, ...path] }) => (first?.name === property.name ? { source, path } : []));
}

export function labelOf({ label }: ObjectScope, { name }: ModelProperty): string {
  return `${label}.${name ?? "additionalProperties"}`;
}
