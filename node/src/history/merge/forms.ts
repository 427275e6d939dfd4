import type { Node } from "../../contract/node.ts";

/** What stands at one place in each version that has it, by the version's index, oldest first. */
export type Forms<Form = Node> = ReadonlyMap<number, Form>;

/** Indexes of versions, oldest first. */
export type Lifetime = readonly number[];

/** The members of a list or a map of elements in all versions, each under the key that tells it from the others. */
export type Rows = ReadonlyMap<string, Forms>;

export function lifetimeOf(forms: Forms<unknown>): Lifetime {
  return [...forms.keys()];
}

export function firstOf<Form>(forms: Forms<Form>): Form {
  for (const form of forms.values()) return form;
  throw new Error("an element is in no version");
}

/** Leaves out the versions for which `pick` gives nothing. */
export function picked<From, To>(forms: Forms<From>, pick: (form: From, version: number) => To | undefined): Forms<To> {
  const result = new Map<number, To>();
  for (const [version, form] of forms) {
    const value = pick(form, version);
    if (value !== undefined) result.set(version, value);
  }
  return result;
}

export function grouped<Form>(forms: Forms<Form>, keyOf: (form: Form, version: number) => unknown): Forms<Form>[] {
  const groups = new Map<unknown, Map<number, Form>>();
  for (const [version, form] of forms) {
    const key = keyOf(form, version);
    groups.set(key, (groups.get(key) ?? new Map<number, Form>()).set(version, form));
  }
  return [...groups.values()];
}

/** Joins the entries of all versions. A key that is new comes after the one that it follows in its own version. */
export function rowsByKey(versions: Forms<ReadonlyMap<string, Node>>): Rows {
  const rows = new Map<string, Map<number, Node>>();
  const successors = new Map<string | undefined, string | undefined>();
  for (const [version, entries] of versions) {
    let previous: string | undefined;
    for (const [key, value] of entries) {
      if (!rows.has(key)) successors.set(key, successors.get(previous)).set(previous, key);
      rows.set(key, (rows.get(key) ?? new Map<number, Node>()).set(version, value));
      previous = key;
    }
  }
  const ordered = new Map<string, Forms>();
  for (let key = successors.get(undefined); key !== undefined; key = successors.get(key)) {
    ordered.set(key, rows.get(key) ?? new Map<number, Node>());
  }
  return ordered;
}
