// The result of an operation's method: its main success, with the rules for any other.
import type { Schema } from "../../api/types.ts";
import { JDK } from "../../java/jdk.ts";
import { indented } from "../../java/layout.ts";
import { isClass, isSameType, type JavaType } from "../../java/types.ts";
import type { Handler } from "../apis/handlers.ts";
import { mainReturnTypeOf, returnTypeOf } from "../apis/results.ts";
import { supportType } from "../context/context.ts";
import { SPRING } from "../platform/libraries.ts";
import {
  type Conversion,
  type ConversionPrinter,
  gap,
  noteCall,
  SAME,
  type TypedSchema,
} from "./conversions/conversion.ts";
import { needsKeys } from "./conversions/derive.ts";
import { fillGap } from "./conversions/filled-gaps.ts";
import { noteConversion } from "./conversions/signatures.ts";
import { noteArgumentGap } from "./argument-gaps.ts";
import { Direction } from "./conversions/step.ts";
import { streamConversion } from "./conversions/streams.ts";
import type { Exchange } from "./exchange.ts";
import { hasActions, printRules, readsHeaders, type ResponseRule } from "./response-rules.ts";

/**
 * A return type taken apart: `Mono<ResponseEntity<Pet>>` is a `Mono` of a `ResponseEntity<Pet>`, whose body is a `Pet`.
 */
export interface ResultType {
  /** The `Mono`, future or `Callable` that gives the result later. */
  readonly deferred: JavaType | undefined;
  readonly result: JavaType;
  readonly body: JavaType;
}

export function resultTypeOf(handler: Handler): ResultType {
  const parts = partsOf(returnTypeOf(handler), handler.sealed !== undefined);
  const isGeneric = handler.context.options.generateGenericResponseEntity;
  return isGeneric ? { ...parts, body: partsOf(mainReturnTypeOf(handler)).body } : parts;
}

function partsOf(type: JavaType, isSealed = false): ResultType {
  const isDeferred = [JDK.CompletableFuture, JDK.Callable, SPRING.Mono].some((each) => isClass(type, each));
  const [inner = type] = isDeferred ? type.arguments : [];
  if (isClass(inner, SPRING.ResponseEntity))
    return { deferred: isDeferred ? type : undefined, result: inner, body: inner.arguments[0] ?? JDK.Void };
  // Without an entity, a publisher is the body itself.
  return isDeferred && (isSealed || !isClass(type, SPRING.Mono))
    ? { deferred: type, result: inner, body: inner }
    : { deferred: undefined, result: type, body: type };
}

/** A function prints an expression that is no conversion of a value, such as a gap for a body that has gone. */
export type BodyConversion = Conversion | ((printer: ConversionPrinter, value: string) => string);

/** The statement that returns the older method's result, made from the newer one's in the variable `source`. */
export function returnOfResult(
  { older, newer }: Exchange,
  body: BodyConversion,
  rules: readonly ResponseRule[],
  variable: string,
  printer: ConversionPrinter,
): string[] {
  const { imports } = printer;
  const [from, to] = [newer, older].map((handler) => resultTypeOf(handler).body) as [JavaType, JavaType];
  const builder = (): string => imports.name(supportType("OlderResponse", older.context));
  const isGeneric = older.context.options.generateGenericResponseEntity && (body !== SAME || hasActions(rules));
  const caster = supportType(isClass(from, SPRING.Flux) ? "FluxEntities" : "OlderResponse", older.context);
  const source = isGeneric ? `${imports.name(caster)}.<${imports.type(from)}>typed(${variable})` : variable;
  const converted = (name: string): string =>
    typeof body === "function" ? body(printer, name) : printer.applied(body, name);
  if (!older.context.options.useResponseEntity)
    return [`return ${typeof body === "function" ? body(printer, source) : printer.appliedUnlessNull(body, source)};`];
  const lines = printRules(rules, printer);
  if (body === SAME && lines.length === 0) return [`return ${source};`];

  const name = printer.freeName("content");
  const isCall = typeof body !== "function" && body.kind === "call";
  const each = (): string => (isCall ? printer.function(body) : `${name} -> ${converted(name)}`);
  const needsBody = older.result !== undefined && !newer.result;
  if (lines.length === 0)
    return [`return ${printer.convertCall("response", source, each())}${needsBody ? ".fromNoBody()" : ""}.build();`];
  // Java infers no type argument through a chain of calls.
  const witness = (...types: JavaType[]): string =>
    isCall ? "" : `<${types.map((it) => imports.type(it)).join(", ")}>`;
  const start = needsBody
    ? `${witness(to)}successWith(${source}, () -> ${converted(name)})`
    : `${witness(from, to)}success(${source}, ${each()})`;
  const outer = (): string => {
    if (older.context.options.reactive) return "exchange.getResponse().getHeaders()";
    const headers = imports.name(supportType("ServletHeaders", older.context));
    return `${headers}::get, ${headers}::set`;
  };
  const lookup = readsHeaders(rules) ? [`.orHeadersOf(${outer()})`] : [];
  return [`return ${builder()}.${start}`, ...indented([...lookup, ...lines, ".build();"])];
}

/** The conversion of the main success's body. */
export function bodyConversionOf({ step, older, newer, baseName }: Exchange): BodyConversion {
  // Each record of a sealed response has a conversion of its own.
  if (older.sealed) return SAME;
  const [from, to] = [resultTypeOf(newer).body, resultTypeOf(older).body];
  if (!older.result) {
    if (isSameType(from, to)) return SAME;
    return (_, value) => (isClass(to, SPRING.Mono) ? `${value}.then()` : "null");
  }
  const direction = new Direction(step, "down");
  const value = (schema: Schema, type: JavaType): TypedSchema => ({ schema: { ...schema, nullable: false }, type });
  const derived = newer.result
    ? streamConversion(direction, value(newer.result, from), value(older.result, to), `${baseName}Response`)
    : gap(`${direction.sourceVersion} has none`);
  const isFilled = newer.result && needsKeys(value(newer.result, from), value(older.result, to), direction);
  if (derived.kind !== "gap" && !isFilled) {
    noteCall(step.entryPoints, derived);
    return derived;
  }
  const { method, path } = older.operation;
  const about =
    derived.kind === "gap"
      ? `The response body of ${method} ${path}: ${derived.why}. Give its value in ${direction.targetVersion}.`
      : `The response body of ${method} ${path}, as the contract gives it.`;
  const asked = older.arguments.filter(({ origin }) => origin.kind !== "framework");
  const given = newer.result ? [{ name: "source", type: from }] : asked;
  const decision = direction.gap(`${method} ${path} ${older.name} response`, [baseName, "Response"], given, to, about);
  if (newer.result) noteConversion(decision, "gap", direction, [newer.result, older.result]);
  else noteArgumentGap(decision, direction, older, asked, { schema: older.result, isRequired: true, hasSource: false });
  if (derived.kind !== "gap") fillGap(direction, decision, derived);
  step.entryPoints.add(decision);
  if (newer.result) return { kind: "call", method: decision };
  return (printer, result) => {
    const call = printer.call(
      decision,
      given.map(({ name }) => name),
    );
    return isClass(from, SPRING.Mono) ? `${result}.${isClass(to, SPRING.Flux) ? "thenMany" : "then"}(${call})` : call;
  };
}
