/**
 * A migration from v1 to v3 skips those from v1 to v2 and from v2 to v3. This links its methods to theirs, for the
 * runtime class `SkippedSteps`, so that the team's overrides there still apply:
 *
 *     @Merges({"upParcel", "upParcel"})            // of Migrationv1Tov2 and Migrationv2Tov3
 *     default Parcelv3 upParcel(Parcelv1 source)   // of Migrationv1Tov3
 */
import { type Annotation, annotation, classOf } from "../../java/annotations.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, isSameType, type JavaType, qualifiedName } from "../../java/types.ts";
import { supportType } from "../context/context.ts";
import { isPatchConverter } from "./conversions/patches.ts";
import type { MigrationMethod, Step } from "./conversions/step.ts";
import type { BridgedMethod } from "./plan.ts";

/** For the interface of a step. */
export function skipsAnnotations({ skipped, older }: Step): Annotation[] {
  if (skipped.length === 0) return [];
  const attributes = { value: skipped.map(({ type }) => classOf(type)), models: older.options.modelPackage };
  return [annotation(supportType("Skips", older), attributes)];
}

/** `methodsOf` gives the methods that a step's interface has. */
export function linkConverters(step: Step, methodsOf: (step: Step) => readonly MigrationMethod[]): void {
  if (step.skipped.length === 0) return;
  const bySource = step.skipped.map((skipped) => {
    const converters = new Map<string, MigrationMethod[]>();
    for (const method of methodsOf(skipped).filter(isConverter)) {
      const key = keyOf(method, sourceOf(method));
      converters.set(key, [...(converters.get(key) ?? []), method]);
    }
    return converters;
  });
  for (const method of methodsOf(step).filter(isConverter)) {
    const isUp = method.name.startsWith("up");
    const names = chainOf(method, sourceOf(method), isUp ? bySource : bySource.toReversed()) ?? [];
    method.annotations = [annotation(supportType("Merges", step.older), { value: isUp ? names : names.toReversed() })];
  }
}

function isConverter(method: MigrationMethod): boolean {
  const isPlain = method.about === "" && method.parameters.length === 1 && /^(up|down)/.test(method.name);
  return isPlain || isPatchConverter(method) || method.name === "downErrorBody";
}

const sourceOf = ({ parameters }: MigrationMethod): JavaType => parameters[0]?.type ?? JDK.Object;

const keyOf = ({ name }: MigrationMethod, source: JavaType): string =>
  `${name.startsWith("up") ? "up" : "down"} ${qualifiedName(source)}`;

/** The names of converters, one from each step, that lead from `type` to what `method` returns. */
function chainOf(
  method: MigrationMethod,
  type: JavaType,
  [converters, ...later]: readonly ReadonlyMap<string, readonly MigrationMethod[]>[],
): string[] | undefined {
  if (!converters) return isSameType(type, method.returns) ? [] : undefined;
  // Many unrelated values are of a type such as String.
  if (type.package.startsWith("java.") && !isClass(type, JDK.Object)) return undefined;
  const all = converters.get(keyOf(method, type)) ?? [];
  const candidates = [
    ...(isPatchConverter(method) ? all.filter(isPatchConverter) : []),
    ...all.filter((each) => !isPatchConverter(each)),
  ];
  for (const { name, returns } of candidates.length > 0 ? candidates : [{ name: "", returns: type }]) {
    const rest = chainOf(method, returns, later);
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** `inSkipped` is the same operation in each skipped step that it has a bridge in. */
export function linkHooks(own: BridgedMethod, inSkipped: readonly BridgedMethod[]): void {
  const link = (
    method: MigrationMethod | undefined,
    find: (other: BridgedMethod) => MigrationMethod | undefined,
  ): void => {
    const value = own.step.skipped.map((step) => {
      const other = inSkipped.find((each) => each.step === step);
      return (other && find(other)?.name) ?? "";
    });
    if (!method || value.every((name) => name === "")) return;
    method.annotations = [
      ...(method.annotations ?? []),
      annotation(supportType("Bypasses", own.step.older), { value }),
    ];
  };
  link(own.forward.method, ({ forward }) => forward.method);
  link(own.respond?.method, ({ respond }) => respond?.method);
  link(own.errorHook, ({ errorHook }) => errorHook);
  // An open gap needs no link, since the application must fill it in each step.
  for (const filled of own.gaps.filter(({ statements }) => statements))
    link(filled, ({ gaps }) => gaps.find(({ name }) => name === filled.name));
  for (const { method, argument } of own.request.hooks)
    link(method, ({ request }) => request.hooks.find((each) => each.argument === argument)?.method);
}
