import { stringLiteral } from "../../../java/text.ts";
import type { JavaType } from "../../../java/types.ts";
import { supportType } from "../../context/context.ts";
import { leadingTo, type MigrationMethod, type Step, type Direction } from "./step.ts";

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
  about = "",
): MigrationMethod {
  const make = (along: Direction, name: () => string, description: string): MigrationMethod =>
    along.step.method(
      `${along.name} ${String(along.patch)} ${key}`,
      () => ({
        name: name(),
        returns: target,
        parameters: [{ name: "source", type: source }],
        about: description,
        statements: undefined,
      }),
      (method) => {
        build(method, along);
      },
    );
  const plain = make(direction.withDefaults, () => direction.methodName(baseName), about);
  if (!direction.patch) return plain;
  const forPatch = make(
    direction,
    () => `${plain.name}Patch`,
    `As ${plain.name}, for the body of a PATCH: what is absent gets no default. An override of ${plain.name} applies here too, unless this has one of its own.`,
  );
  plainConverters.set(forPatch, plain);
  return forPatch;
}

export function noteDefaultLeftOut(method: MigrationMethod): void {
  leavingOut.add(method);
}

/**
 * The step's methods, less each `…Patch` converter that has no default to omit. That takes the plain converter's name,
 * so that its callers call the plain one. The others are joined to their plain converters.
 */
export function settlePatchConverters(step: Step): MigrationMethod[] {
  const forPatches = step.methods.filter((method) => plainConverters.has(method));
  const needed = leadingTo(forPatches, (method) => leavingOut.has(method));
  return step.methods.filter((method) => {
    const plain = plainConverters.get(method);
    if (!plain) return true;
    if (needed.has(method)) shareOverride(plain, method, step);
    else {
      method.name = plain.name;
      method.calls.add(plain);
    }
    return needed.has(method);
  });
}

export function isPatchConverter(method: MigrationMethod): boolean {
  return plainConverters.get(method)?.about === "";
}

/** Makes an override of the plain converter apply to a PATCH too. The runtime class `Patches` shows the calls. */
function shareOverride(plain: MigrationMethod, forPatch: MigrationMethod, step: Step): void {
  const name = stringLiteral(plain.name);
  const prepend = (
    method: MigrationMethod,
    called: MigrationMethod,
    lines: (patches: string, migration: string) => string[],
  ): void => {
    const { statements } = method;
    method.statements = (imports) => [
      ...lines(imports.name(supportType("Patches", step.older)), imports.name(step.type)),
      "}",
      ...(statements?.(imports) ?? []),
    ];
    (method.optionalCalls ??= []).push(called);
    method.size += 2;
  };
  prepend(plain, forPatch, (patches) => [
    `if (${patches}.isInOverride(${name})) {`,
    `  return ${patches}.convert(() -> ${forPatch.name}(source));`,
  ]);
  prepend(forPatch, plain, (patches, migration) => [
    `if (${patches}.needsOverride(this, ${migration}.class, ${name}, ${stringLiteral(forPatch.name)}) && source != null) {`,
    `  return ${patches}.callOverride(${name}, () -> ${plain.name}(source));`,
  ]);
}
