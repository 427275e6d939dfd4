import { type Node, textOf } from "../contract/node.ts";
import type { Bound, EnumValue, Schema, Type } from "./types.ts";

/** Whether two schemas differ in nothing but their place. Where that is not cheap to see, they count as different. */
export function isSameSchema(a: Schema, b: Schema): boolean {
  return (
    a === b ||
    (a.nullable === b.nullable &&
      a.readOnly === b.readOnly &&
      a.writeOnly === b.writeOnly &&
      a.deprecated === b.deprecated &&
      a.description === b.description &&
      a.extensions === b.extensions &&
      a.alias === b.alias &&
      isSameValue(a.default, b.default) &&
      isSameValue(a.example, b.example) &&
      isSameType(a.type, b.type))
  );
}

function isSameValue(a: Node | undefined, b: Node | undefined): boolean {
  return a === b || (a?.kind === b?.kind && textOf(a) !== undefined && textOf(a) === textOf(b));
}

function isSameType(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "model":
      return b.kind === a.kind && a.model === b.model;
    case "list":
      return b.kind === a.kind && a.unique === b.unique && isSameSize(a, b) && isSameSchema(a.items, b.items);
    case "map":
      return b.kind === a.kind && isSameSize(a, b) && isSameSchema(a.values, b.values);
    case "string":
      return (
        b.kind === a.kind &&
        a.format === b.format &&
        a.minLength === b.minLength &&
        a.maxLength === b.maxLength &&
        a.pattern === b.pattern &&
        areSameValues(a.values, b.values)
      );
    case "integer":
    case "number":
      return (
        b.kind === a.kind &&
        a.format === b.format &&
        a.multipleOf === b.multipleOf &&
        isSameBound(a.minimum, b.minimum) &&
        isSameBound(a.maximum, b.maximum) &&
        areSameValues(a.values, b.values)
      );
    case "boolean":
      return b.kind === a.kind && areSameValues(a.values, b.values);
    default:
      return b.kind === a.kind;
  }
}

type Sized = Pick<Extract<Type, { kind: "list" }>, "minSize" | "maxSize">;

function isSameSize(a: Sized, b: Sized): boolean {
  return a.minSize === b.minSize && a.maxSize === b.maxSize;
}

function isSameBound(a: Bound | undefined, b: Bound | undefined): boolean {
  return a?.value === b?.value && a?.exclusive === b?.exclusive;
}

function areSameValues(a: readonly EnumValue[] | undefined, b: readonly EnumValue[] | undefined): boolean {
  if (!a || !b) return a === b;
  const isSame = ({ text, name, description }: EnumValue, index: number): boolean =>
    text === b[index]?.text && name === b[index].name && description === b[index].description;
  return a.length === b.length && a.every(isSame);
}
