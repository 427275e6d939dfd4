import type { Imports } from "../../java/imports.ts";
import { JDK } from "../../java/jdk.ts";
import { enclosed } from "../../java/layout.ts";
import { isClass } from "../../java/types.ts";
import type { Handler } from "../apis/handlers.ts";
import { returnTypeOf } from "../apis/results.ts";
import { ConversionPrinter } from "./conversions/conversion.ts";
import type { BridgedMethod } from "./plan.ts";

/** The body of a bridge's method. `target` and `migration` are the bridge's fields for the newer API and the step. */
export function statementsOf(
  older: Handler,
  { newer, request, response }: BridgedMethod,
  target: string,
  migration: string,
  imports: Imports,
): string[] {
  const printer = new ConversionPrinter(
    imports,
    older.context,
    migration,
    older.arguments.map(({ name }) => name),
  );
  if (newer.operation.deprecated) imports.noteDeprecatedUse();
  const hooks = request.hooks.map(({ method, argument }) => `${printer.call(method, [argument])};`);
  const call = (before: string): string[] =>
    enclosed(
      `${before}${target}.get().${newer.name}(`,
      request.values.map((value) => value(printer)),
      ");",
      4,
    );
  const [gives, takes] = [returnTypeOf(newer), returnTypeOf(older)];
  if (isClass(takes, JDK.void)) return [...hooks, ...call("")];
  if (!response) return [...hooks, ...call("return ")];
  const result = printer.freeName("result");
  const kept = isClass(gives, JDK.void) ? "" : `${imports.type(gives)} ${result} = `;
  return [...hooks, ...call(kept), `return ${response(printer, result)};`];
}
