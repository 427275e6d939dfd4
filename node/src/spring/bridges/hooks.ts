/**
 * The methods of a migration that see an operation's whole request and response, and the bridge's call of them:
 *
 *     default ResponseEntity<Bookv2> forwardAddBookv1(Bookv1 book, Booksv2Api next) {
 *       return next.addBookv2(upBook(book));
 *     }
 *     default ResponseEntity<Bookv1> respondToAddBookv1(ResponseEntity<Bookv2> source, Bookv1 book) {
 *       return Convert.response(source, this::downBook).build();
 *     }
 *
 * Their names end in the older version, so that one class can implement the migrations of several steps.
 *
 * In the plain layout, `Booksv2Api` would be renamed when version 3 comes. So there `next` is an interface of the
 * migration's own, `AddBookV2Call`, and the bridge passes a reference to the newer method.
 */
import { annotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { JDK, MAX_PARAMETERS } from "../../java/jdk.ts";
import { enclosed, indented } from "../../java/layout.ts";
import { NameScope } from "../../java/names.ts";
import { generic, isClass, type JavaType } from "../../java/types.ts";
import { returnTypeOf } from "../apis/results.ts";
import { isPlainLayout, supportType } from "../context/context.ts";
import { SPRING } from "../platform/libraries.ts";
import { ConversionPrinter } from "./conversions/conversion.ts";
import type { CallInterface, MethodParameter, MigrationMethod } from "./conversions/step.ts";
import type { ErrorBodies } from "./error-bodies.ts";
import { type Exchange, routeOf, versionsOf } from "./exchange.ts";
import type { ConvertedRequest } from "./requests.ts";
import { printRules, readsHeaders, type ResponseRule } from "./response-rules.ts";
import { type BodyConversion, resultTypeOf, returnOfResult } from "./responses.ts";
import type { SealedConversion } from "./sealed-responses.ts";

export interface Hook {
  /**
   * Nothing where the operation has so many parameters that Java allows no more. The bridge then has the statements.
   */
  readonly method: MigrationMethod | undefined;
  /** `subject` is the newer API for a request, and the newer result for a response. */
  readonly statements: (printer: ConversionPrinter, subject: string) => string[];
  /** Whether it also converts the headers that a filter has set. */
  readonly readsHeaders?: boolean;
}

/** Converts the request and calls the newer API. */
export function forwardHook(exchange: Exchange, request: ConvertedRequest, api: JavaType): Hook {
  const { step, older, newer } = exchange;
  const returns = returnTypeOf(newer);
  const statementsCalling = (callee: string, printer: ConversionPrinter): string[] => {
    const values = request.values.map((value) => value(printer));
    return [
      ...request.hooks.map(({ method, argument }) => `${printer.call(method, [argument])};`),
      ...enclosed(`${isClass(returns, JDK.void) ? "" : "return "}${callee}(`, values, ");", 4),
    ];
  };
  const statements: Hook["statements"] = (printer, next) => {
    if (newer.operation.deprecated) printer.imports.noteDeprecatedUse();
    return statementsCalling(`${next}.${newer.name}`, printer);
  };
  const call = isPlainLayout(older.context) ? callInterfaceOf(exchange) : undefined;
  const type = call ? { package: "", name: call.name, arguments: [] } : api;
  const next = { name: freeName("next", exchange), type };
  const method = declare(exchange, "forward", "", [...older.arguments, next], {
    returns,
    about: `Converts a request of ${routeOf(older.operation)} and calls v${versionsOf(step).newer}.`,
    throwsException: older.context.options.unhandledException,
    next: call,
    body: (printer) => (call ? statementsCalling(`${next.name}.call`, printer) : statements(printer, next.name)),
    size: older.arguments.length + newer.arguments.length,
  });
  return { method, statements };
}

function callInterfaceOf({ step, newer, baseName }: Exchange): CallInterface {
  return {
    name: step.nestedName(`${baseName}${newer.context.label}Call`),
    returns: returnTypeOf(newer),
    parameters: newer.arguments,
    about: `Calls ${routeOf(newer.operation)} of v${versionsOf(step).newer}.`,
    throwsException: newer.context.options.unhandledException,
  };
}

/** Converts what the newer API returned. A method without a result has none. */
export function responseHook(
  exchange: Exchange,
  body: BodyConversion,
  rules: readonly ResponseRule[],
  sealed: SealedConversion | undefined,
): Hook | undefined {
  const { step, older, newer } = exchange;
  const [from, to] = [resultTypeOf(newer).result, resultTypeOf(older).result];
  if (isClass(to, JDK.void)) return undefined;
  const statements: Hook["statements"] =
    sealed?.statements ?? ((printer, source) => returnOfResult(exchange, body, rules, source, printer));
  const source = { name: freeName("source", exchange), type: from };
  const method = declare(
    exchange,
    "respondTo",
    "",
    [...(isClass(from, JDK.void) ? [] : [source]), ...older.arguments],
    {
      returns: to,
      about: `Converts the result of ${routeOf(older.operation)} to v${versionsOf(step).older}.`,
      body: (printer) => statements(printer, source.name),
      size: sealed?.size ?? 2 + rules.length * 3,
    },
  );
  return { method, statements, readsHeaders: readsHeaders(rules) };
}

/** Converts each response from 300 on, whoever made it. `callers` are the API methods whose calls pass through it. */
export function errorHook(
  exchange: Exchange,
  rules: readonly ResponseRule[],
  bodies: ErrorBodies | undefined,
  callers: readonly string[],
): MigrationMethod | undefined {
  const { step, older } = exchange;
  const entity = generic(SPRING.ResponseEntity, { ...JDK.Object, package: "", name: "?" });
  const method = declare(exchange, "respondTo", "Error", [{ name: "source", type: entity }], {
    returns: entity,
    about: `Converts an error or a redirect of ${routeOf(older.operation)} to v${versionsOf(step).older}, also one that an exception handler made.`,
    body: (printer) => {
      const each = bodies ? printer.function({ kind: "call", method: bodies.method }) : "body -> body";
      const start = `return ${printer.imports.name(supportType("OlderResponse", older.context))}.error(source, ${each})`;
      const lines = printRules(rules, printer);
      return lines.length === 0 ? [`${start}.build();`] : [start, ...indented([...lines, ".build();"])];
    },
    size: 2 + rules.length * 3 + callers.length,
  });
  if (method) method.annotations = [annotation(supportType("ErrorsOf", older.context), { value: callers })];
  return method;
}

interface Declaration extends Pick<MigrationMethod, "returns" | "about" | "size" | "throwsException" | "next"> {
  readonly body: (printer: ConversionPrinter) => string[];
}

function declare(
  exchange: Exchange,
  verb: string,
  noun: string,
  own: readonly MethodParameter[],
  { returns, about, throwsException, next, body, size }: Declaration,
): MigrationMethod | undefined {
  const { step, older, baseName } = exchange;
  // Calls on `this` would miss the overrides of the skipped steps.
  const converters = step.skipped.length > 0 ? { name: freeName("converters", exchange), type: step.type } : undefined;
  const parameters = [...own, ...(converters ? [converters] : [])];
  if (parameters.length > MAX_PARAMETERS) return undefined;
  const names = parameters.map(({ name }) => name);
  const method = step.method(`${verb} ${noun} ${routeOf(older.operation)} ${older.name}`, () => ({
    returns,
    about,
    throwsException,
    next,
    name: `${verb}${baseName}${noun}${older.context.label}`,
    parameters,
    statements: (imports: Imports) => body(new ConversionPrinter(imports, older.context, converters?.name, names)),
  }));
  method.size = size;
  return method;
}

function freeName(wanted: string, { older }: Exchange): string {
  return new NameScope(older.arguments.map(({ name }) => name)).numbered(wanted);
}
