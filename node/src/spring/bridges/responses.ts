import { successOf } from "../../api/api.ts";
import type { Schema } from "../../api/types.ts";
import { JDK } from "../../java/jdk.ts";
import { stringLiteral } from "../../java/text.ts";
import { isClass, isSameType, type JavaType } from "../../java/types.ts";
import type { Handler } from "../apis/handlers.ts";
import { returnTypeOf } from "../apis/results.ts";
import { SPRING } from "../platform/libraries.ts";
import {
  type Conversion,
  gap,
  noteCall,
  type ConversionPrinter,
  SAME,
  type TypedSchema,
} from "./conversions/conversion.ts";
import { type Step, Direction } from "./conversions/step.ts";
import { streamConversion } from "./conversions/streams.ts";

/** A return type taken apart: `Mono<ResponseEntity<Pet>>` is a `Mono`, an entity, and a `Pet`. */
interface Layers {
  readonly later: JavaType | undefined;
  readonly body: JavaType;
}

function layersOf(handler: Handler): Layers {
  const type = returnTypeOf(handler);
  const isLater = [JDK.CompletableFuture, JDK.Callable, SPRING.Mono].some((each) => isClass(type, each));
  const [inner = type] = isLater ? type.arguments : [];
  if (isClass(inner, SPRING.ResponseEntity))
    return { later: isLater ? type : undefined, body: inner.arguments[0] ?? JDK.Void };
  // Without an entity, a publisher is the body itself.
  return isLater && !isClass(type, SPRING.Mono) ? { later: type, body: inner } : { later: undefined, body: type };
}

/** An expression that turns the newer method's result into the older one's, or nothing if they are the same. */
export function convertResponse(
  step: Step,
  older: Handler,
  newer: Handler,
  baseName: string,
): ((printer: ConversionPrinter, result: string) => string) | undefined {
  const [from, to] = [layersOf(newer), layersOf(older)];
  const body = bodyConversion(step, older, newer, baseName, [from.body, to.body]);
  const adjustments = older.context.options.useResponseEntity ? adjustmentsOf(older, newer) : [];
  if (body === SAME && adjustments.length === 0) return undefined;

  const now = (printer: ConversionPrinter, value: string): string => {
    const converted = (name: string): string =>
      typeof body === "function" ? body(printer, name) : printer.applied(body, name);
    if (!older.context.options.useResponseEntity) return converted(value);
    const name = printer.freeName("content");
    const each =
      typeof body !== "function" && body.kind === "call" ? printer.function(body) : `${name} -> ${converted(name)}`;
    return `${printer.convertCall("response", value, each)}${adjustments.join("")}.build()`;
  };
  const { later } = from;
  if (!later) return now;
  return (printer, result) => {
    if (isClass(later, JDK.Callable)) return `() -> ${now(printer, `${result}.call()`)}`;
    const name = printer.freeName("done");
    return `${result}.${isClass(later, SPRING.Mono) ? "map" : "thenApply"}(${name} -> ${now(printer, name)})`;
  };
}

function bodyConversion(
  step: Step,
  older: Handler,
  newer: Handler,
  baseName: string,
  [from, to]: [JavaType, JavaType],
): Conversion | ((printer: ConversionPrinter, value: string) => string) {
  if (!older.result) {
    if (isSameType(from, to)) return SAME;
    return (_, value) => (isClass(to, SPRING.Mono) ? `${value}.then()` : "null");
  }
  const direction = new Direction(step, "down");
  const value = (schema: Schema, type: JavaType): TypedSchema => ({ schema: { ...schema, nullable: false }, type });
  const derived = newer.result
    ? streamConversion(direction, value(newer.result, from), value(older.result, to), `${baseName}Response`)
    : gap(`${direction.sourceVersion} has none`);
  if (derived.kind !== "gap") {
    noteCall(step.entryPoints, derived);
    return derived;
  }
  const { method, path } = older.operation;
  const about = `The response body of ${method} ${path}: ${derived.why}. Give its value in ${direction.targetVersion}.`;
  const given = newer.result
    ? [{ name: "source", type: from }]
    : older.arguments.filter(({ origin }) => origin.kind !== "framework");
  const decision = direction.gap(`${method} ${path} ${older.name} response`, [baseName, "Response"], given, to, about);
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

/** A success that the older version does not know becomes its own, and likewise a media type. */
function adjustmentsOf(older: Handler, newer: Handler): string[] {
  const known = new Set(older.operation.responses.map(({ status }) => status));
  const success = successOf(older.operation)?.status ?? "";
  const own = /^\d{3}$/.test(success) ? success : "200";
  const unknown = known.has("2XX")
    ? []
    : newer.operation.responses.filter(({ status }) => /^2\d\d$/.test(status) && !known.has(status) && status !== own);
  const sameTypes = newer.produces.every((each) => older.produces.includes(each));
  return [
    ...(older.result && !newer.result ? [".fromNoBody()"] : []),
    ...unknown.map(({ status }) => `.status(${status}, ${own})`),
    ...(sameTypes ? [] : [`.mediaTypes(${older.produces.map(stringLiteral).join(", ")})`]),
  ];
}
