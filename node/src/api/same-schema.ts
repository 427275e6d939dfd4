import { type Node, textOf } from "../contract/node.ts";
import type { Becomes, StandIn } from "./migration.ts";
import type { Bound, EnumValue, Schema, Type } from "./types.ts";

type Equality<Value> = (a: Value, b: Value) => boolean;

/** A comparison for each field, the optional ones too: a field that is added to a type must be added here. */
type FieldEqualities<Value> = { readonly [Key in keyof Required<Value>]: Equality<Value[Key]> };

export const identical = (a: unknown, b: unknown): boolean => a === b;
export const ignored = (): boolean => true;

export function byFields<Value>(equalities: FieldEqualities<NoInfer<Value>>): Equality<Value> {
  const keys = (Object.keys(equalities) as (keyof Value)[]).filter((key) => equalities[key] !== ignored);
  return (a, b) => {
    if (a !== b) for (const key of keys) if (a[key] !== b[key] && !equalities[key](a[key], b[key])) return false;
    return true;
  };
}

function optional<Value>(isSame: Equality<Value>): Equality<Value | undefined> {
  return (a, b) => (a === undefined || b === undefined ? a === b : isSame(a, b));
}

function eachOf<Value>(isSame: Equality<Value | undefined>): Equality<readonly Value[]> {
  return (a, b) => a.length === b.length && a.every((each, index) => isSame(each, b[index]));
}

/** Whether two schemas differ in nothing but their place. Where that is not cheap to see, they count as different. */
export const isSameSchema: Equality<Schema> = byFields<Schema>({
  nullable: identical,
  readOnly: identical,
  writeOnly: identical,
  deprecated: identical,
  description: identical,
  extensions: identical,
  alias: identical,
  default: isSameScalar,
  example: isSameScalar,
  type: isSameType,
  constraints: ignored,
  place: ignored,
});

function isSameScalar(a: Node | undefined, b: Node | undefined): boolean {
  return a?.kind === b?.kind && textOf(a) !== undefined && textOf(a) === textOf(b);
}

const bound = optional(byFields<Bound>({ value: identical, exclusive: identical }));
const standIn = optional(byFields<StandIn<string>>({ value: identical, place: ignored }));
const enumValue = byFields<EnumValue>({
  text: identical,
  name: identical,
  description: identical,
  becomes: optional(byFields<Becomes<string>>({ successor: identical, place: ignored })),
  before: standIn,
});
const values = optional(eachOf(optional(enumValue)));

type TypeOfKind<Kind, Candidate = Type> = Candidate extends { readonly kind: infer Kinds }
  ? Kind extends Kinds
    ? Candidate
    : never
  : never;

const isSameNumber = byFields<TypeOfKind<"number">>({
  kind: identical,
  format: identical,
  minimum: bound,
  maximum: bound,
  multipleOf: identical,
  values,
  fallback: standIn,
});

const BY_KIND: { readonly [Kind in Type["kind"]]: Equality<TypeOfKind<Kind>> } = {
  string: byFields({
    kind: identical,
    format: identical,
    minLength: identical,
    maxLength: identical,
    pattern: identical,
    values,
    fallback: standIn,
  }),
  integer: isSameNumber,
  number: isSameNumber,
  boolean: byFields({ kind: identical, values }),
  binary: byFields({ kind: identical }),
  list: byFields({ kind: identical, unique: identical, minSize: identical, maxSize: identical, items: isSameSchema }),
  map: byFields({ kind: identical, minSize: identical, maxSize: identical, values: isSameSchema }),
  any: byFields({ kind: identical }),
  object: byFields({ kind: identical }),
  model: byFields({ kind: identical, model: identical }),
};

function isSameType(a: Type, b: Type): boolean {
  return a.kind === b.kind && (BY_KIND[a.kind] as Equality<Type>)(a, b);
}
