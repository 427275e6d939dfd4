import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { enclosed, indented } from "../../java/layout.ts";
import { isClass, type JavaType } from "../../java/types.ts";
import type { Handler } from "../apis/handlers.ts";
import { returnTypeOf } from "../apis/results.ts";
import { supportType } from "../context/context.ts";
import { SPRING } from "../platform/libraries.ts";
import { ConversionPrinter } from "./conversions/conversion.ts";
import type { MigrationMethod, Step } from "./conversions/step.ts";
import type { BridgedMethod } from "./plan.ts";
import { resultTypeOf } from "./responses.ts";

/** The expression by which a bridge's constructor gets a step's migration from its parameter `bridges`. */
export function migrationLookup(step: Step, imports: Imports): string {
  const type = `${imports.name(step.type)}.class`;
  return step.skipped.length === 0
    ? `bridges.migration(${type})`
    : `${imports.name(supportType("SkippedSteps", step.older))}.merged(${type}, bridges)`;
}

/**
 * The body of a bridge's method, which joins the operation's two hooks. `target` and `migration` are the bridge's
 * fields for the newer API and the step.
 */
export function statementsOf(
  older: Handler,
  { step, newer, forward, respond }: BridgedMethod,
  target: string,
  migration: string,
  imports: Imports,
): string[] {
  const names = older.arguments.map(({ name }) => name);
  const printer = new ConversionPrinter(imports, older.context, migration, names);
  const converters = step.skipped.length > 0 ? [migration] : [];
  const call = (start: string, hook: MigrationMethod, values: string[], end = ");"): string[] =>
    enclosed(`${start}${migration}.${hook.name}(`, [...values, ...converters], end, 4);

  const gives = returnTypeOf(newer);
  const result = printer.freeName("result");
  const isKept = respond !== undefined && !isClass(gives, JDK.void);
  const kept = isKept ? `${imports.type(gives)} ${result} = ` : "";
  const next = forward.method?.next ? `${target}.get()::${newer.name}` : `${target}.get()`;
  if (forward.method?.next && newer.operation.deprecated) imports.noteDeprecatedUse();
  const request = forward.method
    ? call(kept, forward.method, [...names, next])
    : forward.statements(printer, `${target}.get()`).map((line) => line.replace(/^return /, () => kept));
  if (!respond) return request;

  const { deferred } = resultTypeOf(newer);
  const value = !deferred ? result : isClass(deferred, JDK.Callable) ? `${result}.call()` : printer.freeName("done");
  const mayLoseThread = deferred && isClass(deferred, JDK.CompletableFuture) && !older.context.options.reactive;
  const start =
    mayLoseThread && respond.readsHeaders
      ? `return ${imports.name(supportType("ServletHeaders", older.context))}.thenApply(${result}, ${value} -> `
      : `return ${deferred ? lambdaStart(deferred, result, value) : ""}`;
  const end = deferred && !isClass(deferred, JDK.Callable) ? ");" : ";";
  if (respond.method)
    return [...request, ...call(start, respond.method, [...(isKept ? [value] : []), ...names], `)${end}`)];
  const statements = respond.statements(printer, value);
  return [...request, ...(deferred ? [`${start}{`, ...indented(statements, "  "), `}${end}`] : statements)];
}

function lambdaStart(deferred: JavaType, result: string, value: string): string {
  if (isClass(deferred, JDK.Callable)) return "() -> ";
  return `${result}.${isClass(deferred, SPRING.Mono) ? "map" : "thenApply"}(${value} -> `;
}
