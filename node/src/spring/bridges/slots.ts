import { JDK } from "../../java/jdk.ts";
import type { Imports } from "../../java/imports.ts";
import { isSameType } from "../../java/types.ts";
import { JACKSON } from "../platform/libraries.ts";
import { Values } from "../models/values.ts";
import { type Conversion, type Gap, gap, type Printer, type Value } from "./conversion.ts";
import { derive } from "./derive.ts";
import type { Way } from "./step.ts";

/** A place for a value: a property, a parameter, a body. */
export interface Slot extends Value {
  readonly required: boolean;
  /** What tells a null or absent value from a present one, if the value itself does not. */
  readonly holder: "nullable" | "optional" | undefined;
  /** Whether its default stands in for an absent value. */
  readonly defaulted: boolean;
}

/** How a slot gets its value. */
export interface Filling {
  readonly kind: "filling";
  readonly conversion: Conversion | undefined;
  /** `value` is an expression for the source's slot. */
  readonly expression: (printer: Printer, value: string) => string;
}

/** Fills the target from the source's slot or, where it has none, from nothing. */
export function fill(way: Way, source: Slot | undefined, target: Slot, stem: string): Filling | Gap {
  // A default says what a request means by leaving a value out. It is no answer to give for the server.
  const takesDefault = target.defaulted && !way.patch && (way.direction === "up" || source?.defaulted === true);
  const defaultIn = (imports: Imports): string | undefined =>
    takesDefault ? new Values(way.to, imports).defaultOf(target.schema, target.type) : undefined;
  const mayStayAbsent = !target.required || (target.defaulted && way.direction === "up");

  if (!source) {
    if (!mayStayAbsent) return gap(`it is required in ${way.targetVersion}, and ${way.sourceVersion} does not have it`);
    return {
      kind: "filling",
      conversion: undefined,
      expression: ({ imports }) => held(defaultIn(imports), target, imports),
    };
  }
  const conversion = derive(way, source, target, stem);
  if (conversion.kind === "gap") return conversion;
  if (!mayStayAbsent && !source.required && !source.defaulted) {
    return gap(`it is required in ${way.targetVersion}, and optional in ${way.sourceVersion}`);
  }
  const expression = (printer: Printer, value: string): string => {
    const fallback = source.required || source.defaulted ? undefined : defaultIn(printer.imports);
    if (
      source.holder === target.holder &&
      conversion.kind === "same" &&
      isSameType(source.type, target.type) &&
      fallback === undefined
    )
      return value;
    if (source.holder === "nullable" && target.holder === "nullable") {
      const converted = printer.applied({ kind: "nullable", each: conversion }, value);
      return fallback === undefined ? converted : printer.help("presentOr", converted, fallback);
    }
    const converted = printer.applied(conversion, source.holder ? `${value}.orElse(null)` : value);
    const filled = fallback === undefined ? converted : printer.help("or", converted, fallback);
    if (target.holder === "nullable") return printer.help("absentIfNull", filled);
    return target.holder ? `${printer.imports.name(JDK.Optional)}.ofNullable(${filled})` : filled;
  };
  return { kind: "filling", conversion, expression };
}

/** A value, or its absence, as the slot holds it. */
export function held(value: string | undefined, { holder }: Slot, imports: Imports): string {
  if (!holder) return value ?? "null";
  const [type, absent] = holder === "nullable" ? [JACKSON.JsonNullable, "undefined"] : [JDK.Optional, "empty"];
  return `${imports.name(type)}.${value === undefined ? `${absent}()` : `of(${value})`}`;
}
