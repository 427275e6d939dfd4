import { type Node, textOf } from "../../contract/node.ts";

export interface Sameness {
  /** Decides for objects that are not plain data, such as models. Undefined for any other. */
  readonly decide: (was: object, is: object) => boolean | undefined;
  /** The names of the fields that do not count. */
  readonly ignored: ReadonlySet<string>;
}

/** Deep equality. It lists no field, so a field that is added to the compared types counts too. */
export function isSameData(was: unknown, is: unknown, rules: Sameness): boolean {
  if (was === is) return true;
  if (!isObject(was) || !isObject(is)) return false;
  if (Array.isArray(is)) return Array.isArray(was) && isSameList(was, is, rules);
  if (is instanceof Map) return was instanceof Map && isSameMap(was, is, rules);
  if (isNode(is)) return isNode(was) && isSameNode(was, is, rules);
  return rules.decide(was, is) ?? hasSameFields(was, is, rules);
}

/** A field that is undefined is the same as none. */
export function hasSameFields(was: object, is: object, rules: Sameness): boolean {
  const earlier = was as Record<string, unknown>;
  const later = is as Record<string, unknown>;
  for (const key in later)
    if (later[key] !== earlier[key] && !rules.ignored.has(key) && !isSameData(earlier[key], later[key], rules))
      return false;
  for (const key in earlier) if (earlier[key] !== undefined && !(key in later)) return false;
  return true;
}

function isSameList(was: readonly unknown[], is: readonly unknown[], rules: Sameness): boolean {
  return was.length === is.length && is.every((item, index) => isSameData(was[index], item, rules));
}

function isSameMap(was: ReadonlyMap<unknown, unknown>, is: ReadonlyMap<unknown, unknown>, rules: Sameness): boolean {
  return was.size === is.size && (is.size === 0 || isSameList([...was], [...is], rules));
}

/** By their content, wherever they are written. */
function isSameNode(was: Node, is: Node, rules: Sameness): boolean {
  if (was.kind === "map") return is.kind === "map" && isSameMap(was.entries, is.entries, rules);
  if (was.kind === "list") return is.kind === "list" && isSameList(was.items, is.items, rules);
  return was.kind === is.kind && textOf(was) === textOf(is);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isNode(value: object): value is Node {
  return "offset" in value;
}
