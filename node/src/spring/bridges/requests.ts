import type { Parameter } from "../../api/api.ts";
import { innermostOf, type Schema } from "../../api/types.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, isSameType, type JavaType } from "../../java/types.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";
import { SPRING } from "../platform/libraries.ts";
import { capitalized } from "../naming/words.ts";
import { noteCall, type ConversionPrinter } from "./conversions/conversion.ts";
import { initializerOf, type Variable } from "./conversions/variables.ts";
import { type MigrationMethod, type Step, Direction } from "./conversions/step.ts";
import { isStream, streamConversion } from "./conversions/streams.ts";

export interface ConvertedRequest {
  /** The newer method's arguments. */
  readonly values: readonly ((printer: ConversionPrinter) => string)[];
  /** Calls that offer the user what the newer method has no place for. */
  readonly hooks: readonly { readonly method: MigrationMethod; readonly argument: string }[];
}

/** `baseName` is the operation's part in the names of its gaps. */
export function convertRequest(step: Step, older: Handler, newer: Handler, baseName: string): ConvertedRequest {
  const sources = pairArguments(older, newer);
  const key = `${older.operation.method} ${older.operation.path} ${older.name}`;
  const known = older.arguments.filter(({ origin }) => origin.kind !== "framework");
  const values = newer.arguments.map((target) => {
    const source = sources.get(target);
    if (target.origin.kind === "framework") {
      return ({ imports }: ConversionPrinter) => source?.name ?? `${imports.name(SPRING.Pageable)}.unpaged()`;
    }
    const direction = new Direction(step, "up", target.origin.kind === "body" && older.operation.method === "PATCH");
    const word = target.origin.kind === "body" ? "Body" : capitalized(target.name);
    const streams = isStream(target.type) && source && !isSameType(source.type, target.type);
    const carried = streams
      ? streamConversion(direction, variableOf(source), variableOf(target), baseName + word)
      : initializerOf(direction, source && variableOf(source), variableOf(target), baseName + word);
    if (carried.kind === "initializer") {
      if (carried.conversion) noteCall(step.entryPoints, carried.conversion);
      return (printer: ConversionPrinter) => carried.expression(printer, source?.name ?? "");
    }
    if (carried.kind !== "gap") {
      noteCall(step.entryPoints, carried);
      return (printer: ConversionPrinter) => printer.applied(carried, source?.name ?? "");
    }
    const given = source ? [source] : known;
    const about = `${labelOf(target, newer)}: ${carried.why}. Give its value in ${direction.targetVersion}.`;
    const decision = direction.gap(`${key} ${word}`, [baseName, word], given, target.type, about);
    step.entryPoints.add(decision);
    return (printer: ConversionPrinter) =>
      printer.call(
        decision,
        given.map(({ name }) => name),
      );
  });
  const kept = new Set(sources.values());
  const hooks = older.arguments
    .filter((argument) => !kept.has(argument))
    .map((argument) => {
      const what = labelOf(argument, older);
      const method = step.method(`keep ${key} ${argument.name}`, () => ({
        name: `keep${baseName}${argument.origin.kind === "body" ? "Body" : capitalized(argument.name)}`,
        returns: JDK.void,
        parameters: [argument],
        about: `${what} has no place in v${newer.context.api.version.name}, and is dropped. Override this to act on it.`,
        statements: () => [],
        drops: { what, place: schemaOf(argument)?.place ?? older.operation.place },
      }));
      step.entryPoints.add(method);
      return { method, argument: argument.name };
    });
  return { values, hooks };
}

/** The older method's argument for each of the newer one's that has one. */
function pairArguments(older: Handler, newer: Handler): Map<Argument, Argument> {
  const byParameter = ({ arguments: all }: Handler): Map<Parameter, Argument> =>
    new Map(all.flatMap((each) => (each.origin.kind === "parameter" ? [[each.origin.parameter, each]] : [])));
  const [before, after] = [byParameter(older), byParameter(newer)];
  const paths = { before: older.operation.path, after: newer.operation.path };
  const pairs = new Map<Argument, Argument>();
  for (const pair of pairParameters([...before.keys()], [...after.keys()], "written", paths)) {
    const [source, target] = [pair.before && before.get(pair.before), pair.after && after.get(pair.after)];
    if (source && target) pairs.set(target, source);
  }
  for (const target of newer.arguments.filter(({ origin }) => origin.kind !== "parameter")) {
    const { kind } = target.origin;
    const source = older.arguments.find(
      ({ origin, type }) => origin.kind === kind && (kind === "body" || isSameType(type, target.type)),
    );
    if (source) pairs.set(target, source);
  }
  return pairs;
}

function schemaOf({ origin }: Argument): Schema | undefined {
  return origin.kind === "parameter" ? origin.parameter.schema : origin.kind === "body" ? origin.schema : undefined;
}

function variableOf(argument: Argument): Variable {
  const { origin, required, type } = argument;
  const schema = schemaOf(argument);
  if (!schema) throw new Error(`${argument.name} is the framework's, and has no schema`);
  const optional = isClass(type, JDK.Optional);
  const held: JavaType = optional ? (type.arguments[0] ?? type) : type;
  // Spring applies the default of a parameter, but not that of a form's field or a body.
  const takesDefault = origin.kind === "parameter" && /^(query|header|cookie)$/.test(origin.parameter.location);
  const hasDefault = takesDefault && schema.default !== undefined && innermostOf(schema).type.kind !== "binary";
  return {
    schema: { ...schema, nullable: false },
    type: held,
    required,
    wrapper: optional ? "optional" : undefined,
    hasDefault,
  };
}

function labelOf({ origin, name }: Argument, { operation }: Handler): string {
  const what =
    origin.kind === "parameter"
      ? `${origin.parameter.location} parameter ${origin.parameter.name}`
      : origin.kind === "body"
        ? "body"
        : name;
  return `The ${what} of ${operation.method} ${operation.path}`;
}
