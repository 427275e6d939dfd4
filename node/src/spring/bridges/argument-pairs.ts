import type { Parameter } from "../../api/api.ts";
import { successorOfParameter } from "../../api/successors.ts";
import { pairParameters } from "../../history/compare/pairs.ts";
import { isSameType } from "../../java/types.ts";
import type { Argument } from "../apis/arguments.ts";
import type { Handler } from "../apis/handlers.ts";

/** The older method's argument that a newer one takes its value from. */
export interface ArgumentSource {
  readonly argument: Argument;
  /** Whether it is another parameter that `becomes` this one, or was in another location, such as the query. */
  readonly moved: boolean;
}

/** The source of each of the newer method's arguments that has one. */
export function pairArguments(older: Handler, newer: Handler): Map<Argument, ArgumentSource> {
  const [before, after] = [byParameter(older), byParameter(newer)];
  const paths = { before: older.operation.path, after: newer.operation.path };
  const pairs = new Map<Argument, ArgumentSource>();
  const successors = [...after.keys()];
  for (const { before: old, after: now } of pairParameters([...before.keys()], successors, "written", paths)) {
    const [argument, target] = [old && before.get(old), now && after.get(now)];
    if (!old || !now || !argument || !target) continue;
    const moved = locationOf(old) !== locationOf(now) || successorOfParameter(old, successors) === now;
    pairs.set(target, { argument, moved });
  }
  for (const target of newer.arguments.filter(({ origin }) => origin.kind !== "parameter")) {
    const { kind } = target.origin;
    const argument = older.arguments.find(
      ({ origin, type }) => origin.kind === kind && (kind === "body" || isSameType(type, target.type)),
    );
    if (argument) pairs.set(target, { argument, moved: false });
  }
  return pairs;
}

export function parameterOf({ origin }: Argument): Parameter | undefined {
  return origin.kind === "parameter" ? origin.parameter : undefined;
}

function byParameter({ arguments: all }: Handler): Map<Parameter, Argument> {
  return new Map(all.flatMap((each) => (each.origin.kind === "parameter" ? [[each.origin.parameter, each]] : [])));
}

/** A field is the same in both kinds of form. */
function locationOf({ location }: Parameter): string {
  return location === "part" ? "form" : location;
}
