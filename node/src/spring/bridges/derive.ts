import { allPropertiesOf, enumValuesOf, type Model, modelOf, type ObjectModel } from "../../api/types.ts";
import { describe, kindOf } from "../../history/compare/kinds.ts";
import { limitChanges } from "../../history/compare/limits.ts";
import { JDK } from "../../java/jdk.ts";
import { isClass, isSameType, type JavaType, simpleName } from "../../java/types.ts";
import { pascalCase } from "../naming/words.ts";
import type { VersionContext } from "../context/context.ts";
import { isKnownScalar } from "../schemas/scalar-values.ts";
import { choiceConverter } from "./choices.ts";
import { type Conversion, type Gap, gap, SAME, type Value } from "./conversion.ts";
import { enumConversion } from "./enums.ts";
import { objectConverter } from "./objects.ts";
import type { Way } from "./step.ts";
import { widening } from "./widenings.ts";

/**
 * The conversion of one value, or the reason why there is none. A conversion exists where every value of the source is
 * one of the target:
 *
 * | Source, target                               | Conversion                                                 |
 * | -------------------------------------------- | ---------------------------------------------------------- |
 * | the target forbids what the source allows    | a gap                                                      |
 * | one Java type, or a target that takes all    | none needed                                                |
 * | lists, sets, maps                            | that of their elements                                     |
 * | objects, choices, enums                      | a converter of the step, which may have gaps of its own    |
 * | scalars                                      | a widening, such as `Integer` to `Long`; else a gap        |
 *
 * `stem` names the converter of an enum that has no name of its own.
 */
export function derive(way: Way, source: Value, target: Value, stem: string): Conversion | Gap {
  const [from, to] = [source.schema.type, target.schema.type];
  const enums = isEnum(source, way.from) && isEnum(target, way.to);
  const broken = brokenLimits(way, source, target, enums);
  if (broken) return gap(broken);
  if (isClass(target.type, JDK.Object) && (to.kind === "any" || kindOf(source.schema) === "object")) return SAME;

  if (from.kind === "list" && to.kind === "list" && isCollection(target.type)) {
    return within(way.whole, { ...source, schema: from.items }, { ...target, schema: to.items }, stem);
  }
  if (from.kind === "map" && to.kind === "map" && isClass(target.type, JDK.Map)) {
    return within(way, { ...source, schema: from.values }, { ...target, schema: to.values }, stem);
  }
  if (isSameType(source.type, target.type) && (from.kind !== "any" || to.kind === "any")) return SAME;

  const [before, after] = [generatedModelOf(source, way.from), generatedModelOf(target, way.to)];
  if (before?.kind === "union" || after?.kind === "union")
    return { kind: "call", method: choiceConverter(way, source, target) };
  if (before?.kind === "object" && after?.kind === "object" && areRelated(before, after)) {
    return { kind: "call", method: objectConverter(way, before, after) };
  }
  const scalar =
    isEnum(source, way.from) || isEnum(target, way.to)
      ? enumConversion(way, source, target, stem)
      : widening(source.type, target.type);
  const [older, newer] = way.inOrder(source, target).map(({ schema }) => describe(schema));
  return scalar ?? gap(`its type went from ${older ?? ""} to ${newer ?? ""}`);
}

/** Takes containers, each with the schema of its elements. */
function within(way: Way, source: Value, target: Value, stem: string): Conversion | Gap {
  const [from, to] = [source, target].map(({ schema, type }) => ({
    schema,
    type: type.arguments.at(-1) ?? JDK.Object,
  })) as [Value, Value];
  const each = derive(way, from, to, stem);
  if (each.kind === "gap") return gap(`for its elements, ${each.why}`);
  if (each.kind === "same" && isSameType(source.type, target.type)) return SAME;
  return { kind: isClass(target.type, JDK.Map) ? "map" : isClass(target.type, JDK.Set) ? "set" : "list", each };
}

function brokenLimits(way: Way, source: Value, target: Value, enums: boolean): string | undefined {
  if (source.schema === target.schema) return undefined;
  const numeric = /^(integer|number)$/.test(kindOf(source.schema));
  const broken = limitChanges(...way.inOrder(source.schema, target.schema)).filter(({ keyword, narrows, widens }) => {
    // Enums have a gap for each value, and between numbers the Java types decide.
    const settledElsewhere = enums ? keyword !== "nullable" : numeric && keyword === "format";
    return !settledElsewhere && (way.direction === "up" ? narrows : widens);
  });
  return (
    broken
      .map(({ keyword, phrase }) => (/^(became|is )/.test(phrase) && keyword !== "type" ? `it ${phrase}` : phrase))
      .join(", and ") || undefined
  );
}

export function isEnum({ schema, type }: Value, context: VersionContext): boolean {
  if (!enumValuesOf(schema) || isKnownScalar(type)) return false;
  const model = modelOf(schema);
  return model ? !context.names.isForeign(model) : type.name.includes(".");
}

function generatedModelOf({ schema }: Value, { names }: VersionContext): Model | undefined {
  const model = modelOf(schema);
  return model && !names.isForeign(model) ? model : undefined;
}

/** To fill a `Points` from a `Words` by whatever names they share would be a guess. */
function areRelated(a: ObjectModel, b: ObjectModel): boolean {
  if (a.inline || b.inline || a.name === b.name) return true;
  const [one, other] = [a, b].map((model) =>
    allPropertiesOf(model)
      .map(({ name }) => name)
      .sort()
      .join(),
  );
  return one === other;
}

function isCollection(type: JavaType): boolean {
  return isClass(type, JDK.List) || isClass(type, JDK.Set);
}

/** A model's name without its version, for the names of methods. */
export function stemOf({ schema, type }: Value): string {
  const model = modelOf(schema);
  return model ? pascalCase(model.name) : type.array ? "Bytes" : simpleName(type);
}
