import type { JavaType } from "../../../java/types.ts";
import { type MigrationMethod, reachableFrom, type Step, type Direction } from "./step.ts";

/** The converters for PATCH bodies that leave out a default which the plain converter fills in. */
const leavingOut = new WeakSet<MigrationMethod>();
const plainConverters = new WeakMap<MigrationMethod, MigrationMethod>();

/**
 * Declares the converter from one model to another, such as `upParcel`. For the body of a PATCH it gives a second one,
 * `upParcelPatch`, which fills in no default: that would overwrite a stored value which the old client cannot see.
 */
export function converter(
  direction: Direction,
  key: string,
  baseName: string,
  source: JavaType,
  target: JavaType,
  build: (method: MigrationMethod, direction: Direction) => void,
): MigrationMethod {
  const make = (along: Direction, name: () => string, about: string): MigrationMethod =>
    along.step.method(
      `${along.name} ${String(along.patch)} ${key}`,
      () => ({
        name: name(),
        returns: target,
        parameters: [{ name: "source", type: source }],
        about,
        statements: undefined,
      }),
      (method) => {
        build(method, along);
      },
    );
  const plain = make(direction.withDefaults, () => direction.methodName(baseName), "");
  if (!direction.patch) return plain;
  const forPatch = make(
    direction,
    () => `${plain.name}Patch`,
    `As ${plain.name}, for the body of a PATCH: what is absent gets no default.`,
  );
  plainConverters.set(forPatch, plain);
  return forPatch;
}

export function noteDefaultLeftOut(method: MigrationMethod): void {
  leavingOut.add(method);
}

/** Leaves out each `…Patch` converter that has no default to omit. It takes the plain converter's name, so callers call that. */
export function withoutRedundantPatchConverters({ methods }: Step): MigrationMethod[] {
  return methods.filter((method) => {
    const plain = plainConverters.get(method);
    if (!plain || [...reachableFrom([method])].some((each) => leavingOut.has(each))) return true;
    method.name = plain.name;
    method.calls.add(plain);
    return false;
  });
}
