import type { Parameter } from "../../api/api.ts";
import { innermostOf, type Schema } from "../../api/types.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, isSameType, type JavaType } from "../../java/types.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";
import { SPRING } from "../platform/libraries.ts";
import { capitalized } from "../naming/words.ts";
import { noteCall, type Printer } from "./conversion.ts";
import { fill, type Slot } from "./slots.ts";
import { type Method, type Step, Way } from "./step.ts";
import { isStream, streamConversion } from "./streams.ts";

export interface CarriedRequest {
  /** The newer method's arguments. */
  readonly values: readonly ((printer: Printer) => string)[];
  /** Calls that offer the user what the newer method has no place for. */
  readonly hooks: readonly { readonly method: Method; readonly argument: string }[];
}

/** `stem` is the operation's part in the names of its gaps. */
export function carryRequest(step: Step, older: Handler, newer: Handler, stem: string): CarriedRequest {
  const sources = pairArguments(older, newer);
  const key = `${older.operation.method} ${older.operation.path} ${older.name}`;
  const known = older.arguments.filter(({ origin }) => origin.kind !== "framework");
  const values = newer.arguments.map((target) => {
    const source = sources.get(target);
    if (target.origin.kind === "framework") {
      return ({ imports }: Printer) => source?.name ?? `${imports.name(SPRING.Pageable)}.unpaged()`;
    }
    const way = new Way(step, "up", target.origin.kind === "body" && older.operation.method === "PATCH");
    const word = target.origin.kind === "body" ? "Body" : capitalized(target.name);
    const streams = isStream(target.type) && source && !isSameType(source.type, target.type);
    const carried = streams
      ? streamConversion(way, slotOf(source), slotOf(target), stem + word)
      : fill(way, source && slotOf(source), slotOf(target), stem + word);
    if (carried.kind === "filling") {
      if (carried.conversion) noteCall(step.entries, carried.conversion);
      return (printer: Printer) => carried.expression(printer, source?.name ?? "");
    }
    if (carried.kind !== "gap") {
      noteCall(step.entries, carried);
      return (printer: Printer) => printer.applied(carried, source?.name ?? "");
    }
    const given = source ? [source] : known;
    const about = `${labelOf(target, newer)}: ${carried.why}. Give its value in ${way.targetVersion}.`;
    const decision = way.gap(`${key} ${word}`, [stem, word], given, target.type, about);
    step.entries.add(decision);
    return (printer: Printer) =>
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
        name: `keep${stem}${argument.origin.kind === "body" ? "Body" : capitalized(argument.name)}`,
        returns: JDK.void,
        parameters: [argument],
        about: `${what} has no place in v${newer.context.api.version.name}, and is dropped. Override this to act on it.`,
        statements: () => [],
        drops: { what, place: schemaOf(argument)?.place ?? older.operation.place },
      }));
      step.entries.add(method);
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

function slotOf(argument: Argument): Slot {
  const { origin, required, type } = argument;
  const schema = schemaOf(argument);
  if (!schema) throw new Error(`${argument.name} is the framework's, and has no schema`);
  const optional = isClass(type, JDK.Optional);
  const held: JavaType = optional ? (type.arguments[0] ?? type) : type;
  // Spring applies the default of a parameter, but not that of a form's field or a body.
  const takesDefault = origin.kind === "parameter" && /^(query|header|cookie)$/.test(origin.parameter.location);
  const defaulted = takesDefault && schema.default !== undefined && innermostOf(schema).type.kind !== "binary";
  return {
    schema: { ...schema, nullable: false },
    type: held,
    required,
    holder: optional ? "optional" : undefined,
    defaulted,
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
