// Names the properties that the newer version has no place for: those that old clients send, and those that they read.
import type { EndedProperty } from "../../../api/moves.ts";
import { startsWith } from "../../../api/skipped-versions.ts";
import { acceptsLoss, objectOf } from "../../../api/successors.ts";
import { additionalOf, allPropertiesOf, type Property } from "../../../api/types.ts";
import { lostProperty } from "../../../diagnostics/rules/conversions.ts";
import type { JavaType } from "../../../java/types.ts";
import type { ModelProperty } from "./model-properties.ts";
import { labelOf, type ObjectScope } from "./object-scope.ts";
import type { MigrationMethod } from "./step.ts";

/**
 * What no marker settles of a property that has ended: all of it, or, if some of its own properties move out of it,
 * the others. Each is given by its path.
 */
function unsettledParts(path: readonly Property[], scope: ObjectScope): (readonly Property[])[] {
  const { ended, direction } = scope;
  const isSettled = ({ property, to }: EndedProperty): boolean => to !== undefined || acceptsLoss(property);
  if (ended.some((each) => startsWith(path, each.from) && isSettled(each))) return [];
  const last = path.at(-1);
  const inner =
    last && ended.some((each) => each.to && startsWith(each.from, path)) ? objectOf(last.schema) : undefined;
  // A subtype's properties and free keys cannot move.
  if (!inner || inner.children.length > 0 || additionalOf(inner)) return [path];
  return allPropertiesOf(inner)
    .filter(({ schema }) => !(direction.name === "up" ? schema.readOnly : schema.writeOnly))
    .flatMap((property) => unsettledParts([...path, property], scope));
}

/** The `keep…` hook for a property of a request that is dropped, in whole or in part. */
export function dropHook(scope: ObjectScope, property: ModelProperty, to: JavaType): MigrationMethod {
  const { direction, baseName, key, from, method, label } = scope;
  const { declared, namePart, schema } = property;
  const parts = declared && unsettledParts([declared], scope);
  const names = parts?.map((path) => [label, ...path.map(({ name }) => name)].join("."));
  const [first = labelOf(scope, property), ...others] = names ?? [];
  const isAccepted = parts ? parts.length === 0 : property.acceptsLoss === true;
  const what = others.length > 0 ? `${first} (like ${others.join(", ")})` : first;
  const hook = direction.step.method(`keep ${key} ${namePart}`, () => ({
    name: `keep${baseName}${namePart}`,
    returns: to,
    parameters: [
      { name: "source", type: from },
      { name: "target", type: to },
    ],
    about: `${what} has no place in ${direction.targetVersion}, and is dropped. Override this to keep it in the target or elsewhere.`,
    statements: () => ["return target;"],
    ...(!isAccepted && { drops: { what, place: parts?.[0]?.at(-1)?.schema.place ?? schema.place } }),
  }));
  method.calls.add(hook);
  return hook;
}

/** Warns of a property that clients of the older version no longer get, unless a marker accepts that. */
export function reportLostResponse(scope: ObjectScope, property: ModelProperty, hook: MigrationMethod): void {
  const { older, newer, type } = scope.direction.step;
  const path = [...scope.holders, property].flatMap(({ declared }) => declared ?? []);
  const isAccepted = property.declared ? unsettledParts(path, scope).length === 0 : property.acceptsLoss === true;
  if (isAccepted) return;
  const versions = [older.api.version.name, newer.api.version.name] as const;
  older.diagnostics.report(
    lostProperty,
    property.schema.place,
    labelOf(scope, property),
    ...versions,
    `${type.name}.${hook.name}`,
  );
}
