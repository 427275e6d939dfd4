import type { JavaType } from "../../java/types.ts";
import type { MigrationMethod } from "./conversions/step.ts";

interface Part {
  readonly type: JavaType;
  readonly own: readonly MigrationMethod[];
  /** The methods of later parts that this one calls. */
  readonly declared: readonly MigrationMethod[];
}

/** A class file has 65,535 constants, and a statement takes up to about eight. */
const MOST_STATEMENTS = 6_000;

/** A method's signature, its check for null and its result take as many constants as this many statements. */
const FRAME = 3;

/** One interface, or for a very large contract a chain of them that ends in the step's own. */
export function partsOf(methods: readonly MigrationMethod[], type: JavaType): Part[] {
  const groups = groupsOf(methods);
  // By name, since a redundant `…Patch` converter has taken the name of the plain one.
  const called = new Set<string>();
  const declared = new Set<MigrationMethod>();
  return groups.map((own, index) => {
    const later = groups.slice(index + 1).flat();
    if (later.length === 0) return { type, own, declared: [] };
    for (const { calls, optionalCalls = [] } of own)
      for (const { name } of [...calls, ...optionalCalls]) called.add(name);
    const ahead = later.filter((method) => called.has(method.name) && !declared.has(method));
    for (const method of ahead) declared.add(method);
    return { type: { ...type, name: `${type.name}Part${index + 1}` }, own, declared: ahead };
  });
}

function groupsOf(methods: readonly MigrationMethod[]): MigrationMethod[][] {
  const groups: MigrationMethod[][] = [[]];
  let statements = 0;
  for (const method of methods) {
    if (statements > MOST_STATEMENTS) {
      groups.push([]);
      statements = 0;
    }
    groups.at(-1)?.push(method);
    // A call, and more so a method reference, has constants of its own.
    statements += FRAME + method.size + method.calls.size;
  }
  return groups;
}
