import type { Model } from "../types.ts";

/** A model while it is being read. Models refer to each other in cycles, so each exists before its fields are known. */
export type Editable<Finished extends Model> = { -readonly [Key in keyof Finished]: Mutable<Finished[Key]> };

type Mutable<Value> = Value extends readonly (infer Item)[]
  ? Item[]
  : Value extends ReadonlyMap<infer Key, infer Entry>
    ? Map<Key, Entry>
    : Value;

/** Only the reader of schemas may call this. For every later stage, a model is read-only. */
export function editable<Finished extends Model>(model: Finished): Editable<Finished> {
  return model as Editable<Finished>;
}
