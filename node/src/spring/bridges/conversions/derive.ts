import { fallbackOf } from "../../../api/successors.ts";
import {
  allPropertiesOf,
  enumValuesOf,
  innermostOf,
  type Model,
  modelOf,
  type ObjectModel,
  type Schema,
} from "../../../api/types.ts";
import { describe, kindOf } from "../../../history/compare/kinds.ts";
import { limitChanges } from "../../../history/compare/limits.ts";
import { JDK } from "../../../java/jdk.ts";
import { isClass, isSameType, type JavaType, simpleName, withNullness } from "../../../java/types.ts";
import { pascalCase } from "../../naming/words.ts";
import { isPlainLayout, type VersionContext } from "../../context/context.ts";
import { aliasClassOf } from "../../schemas/aliases.ts";
import { javaTypeOf } from "../../schemas/java-types.ts";
import { isKnownScalar } from "../../schemas/scalar-values.ts";
import { unionConverter } from "./unions.ts";
import { type Conversion, type Gap, gap, leavesOut, SAME, type TypedSchema } from "./conversion.ts";
import { enumConversion, mappedScalarConversion } from "./enums.ts";
import { objectConverter } from "./objects.ts";
import type { Direction } from "./step.ts";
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
 * | objects, unions, enums                       | a converter of the step, which may have gaps of its own    |
 * | scalars                                      | a widening, such as `Integer` to `Long`; else a gap        |
 *
 * `baseName` names the converter of an enum that has no name of its own.
 */
export function derive(
  direction: Direction,
  source: TypedSchema,
  target: TypedSchema,
  baseName: string,
): Conversion | Gap {
  const conversion = deriveOptional(direction, source, target, baseName);
  return conversion.kind !== "gap" && leavesOut(conversion) ? gap(LEFT_OUT) : conversion;
}

export const LEFT_OUT = "the contract leaves out some of its values, and it cannot be absent";

/** As `derive`, for a place that may be absent, so that `null` in a marker can leave out an enum's value. */
export function deriveOptional(
  direction: Direction,
  source: TypedSchema,
  target: TypedSchema,
  baseName: string,
): Conversion | Gap {
  const [plainSource, plainTarget] = [withoutAlias(source, direction.from), withoutAlias(target, direction.to)];
  if (plainSource !== source || plainTarget !== target) {
    const each = deriveOptional(direction, plainSource, plainTarget, baseName);
    if (each.kind === "gap") return each;
    // Even an unchanged collection needs a conversion, since `ResponseEntity<Pets>` is no `ResponseEntity<List<Pet>>`.
    return plainTarget === target ? (each === SAME ? IDENTITY : each) : { kind: "alias", each, type: target.type };
  }
  const mapped = mappedScalarConversion(direction, source, target, baseName);
  if (mapped) return mapped;
  const [from, to] = [source.schema.type, target.schema.type];
  const enums = isEnum(source, direction.from) && isEnum(target, direction.to);
  const broken = brokenLimits(direction, source, target, enums);
  if (broken) return gap(broken);
  if (isClass(target.type, JDK.Object) && (to.kind === "any" || kindOf(source.schema) === "object")) return SAME;

  if (from.kind === "list" && to.kind === "list" && isCollection(target.type)) {
    return containerConversion(
      direction.withDefaults,
      { ...source, schema: from.items },
      { ...target, schema: to.items },
      baseName,
      to.minSize,
    );
  }
  if (from.kind === "map" && to.kind === "map" && isClass(target.type, JDK.Map)) {
    return containerConversion(
      direction,
      { ...source, schema: from.values },
      { ...target, schema: to.values },
      baseName,
      to.minSize,
    );
  }
  if (needsNoConverter(source, target, direction.from) && (from.kind !== "any" || to.kind === "any")) return SAME;

  const [before, after] = [
    generatedModelOf(source.schema, direction.from),
    generatedModelOf(target.schema, direction.to),
  ];
  if (before?.kind === "union" || after?.kind === "union")
    return { kind: "call", method: unionConverter(direction, source, target) };
  if (before?.kind === "object" && after?.kind === "object" && areRelated(...direction.olderFirst(before, after))) {
    return { kind: "call", method: objectConverter(direction, before, after) };
  }
  const scalar =
    isEnum(source, direction.from) || isEnum(target, direction.to)
      ? enumConversion(direction, source, target, baseName)
      : widening(source.type, target.type);
  const [older, newer] = direction.olderFirst(source, target).map(({ schema }) => describe(schema));
  return scalar ?? gap(`its type went from ${older ?? ""} to ${newer ?? ""}`);
}

/**
 * Whether a value can pass as it is. In the plain layout, a class that both versions share still gets its converter:
 * a meaning can change while the schema stays, as from kilograms to grams, and the team needs a method to say so.
 */
export function needsNoConverter(source: TypedSchema, target: TypedSchema, from: VersionContext): boolean {
  if (!isSameType(source.type, target.type)) return false;
  return !isPlainLayout(from) || generatedModelOf(innermostOf(source.schema), from) === undefined;
}

const IDENTITY: Conversion = { kind: "scalar", function: (_, name) => `${name} -> ${name}` };

/** For the class of a named list or map, the collection that it is. */
function withoutAlias(value: TypedSchema, context: VersionContext): TypedSchema {
  const { schema, type } = value;
  const alias = aliasClassOf(schema, context);
  return alias && isClass(type, alias) ? { schema, type: javaTypeOf(schema, context) } : value;
}

/** Converts a list, set or map. `source` and `target` have the type of the container and the schema of its elements. */
function containerConversion(
  direction: Direction,
  source: TypedSchema,
  target: TypedSchema,
  baseName: string,
  minSize: number | undefined,
): Conversion | Gap {
  const [from, to] = [source, target].map(({ schema, type }) => ({
    schema,
    type: withNullness(type.arguments.at(-1) ?? JDK.Object, false),
  })) as [TypedSchema, TypedSchema];
  const each = (minSize === undefined ? deriveOptional : derive)(direction, from, to, baseName);
  if (each.kind === "gap") return gap(`for its elements, ${each.why}`);
  if (each.kind === "same" && isSameType(source.type, target.type)) return SAME;
  return { kind: isClass(target.type, JDK.Map) ? "map" : isClass(target.type, JDK.Set) ? "set" : "list", each };
}

function brokenLimits(
  direction: Direction,
  source: TypedSchema,
  target: TypedSchema,
  enums: boolean,
): string | undefined {
  const changes = limitChanges(...direction.olderFirst(source.schema, target.schema));
  if (changes.length === 0) return undefined;
  const numeric = /^(integer|number)$/.test(kindOf(source.schema));
  const broken = changes.filter(({ keyword, narrows, widens }) => {
    // Enums have a gap for each value, and between numbers the Java types decide.
    const settledElsewhere = enums ? keyword !== "nullable" : numeric && keyword === "format";
    return !settledElsewhere && (direction.name === "up" ? narrows : widens);
  });
  return (
    broken
      .map(({ keyword, phrase }) => (/^(became|is )/.test(phrase) && keyword !== "type" ? `it ${phrase}` : phrase))
      .join(", and ") || undefined
  );
}

export function isEnum({ schema, type }: TypedSchema, context: VersionContext): boolean {
  if (!enumValuesOf(schema) || isKnownScalar(type)) return false;
  const model = modelOf(schema);
  return model ? !context.names.isMapped(model) : type.name.includes(".");
}

function generatedModelOf(schema: Schema, { names }: VersionContext): Model | undefined {
  const model = modelOf(schema);
  return model && !names.isMapped(model) ? model : undefined;
}

/**
 * Two schemas with different names count as one model if the first becomes the second, or if they have the same
 * properties.
 */
export function areRelated(older: ObjectModel, newer: ObjectModel): boolean {
  return older.becomes?.successor === newer.name || areAlike(older, newer);
}

/** Whether a conversion between two objects, or from a free string to an enum, would be a gap but for a key. */
export function needsKeys(source: TypedSchema, target: TypedSchema, direction: Direction): boolean {
  const [from, to] = [innermostOf(source.schema), innermostOf(target.schema)];
  const [older, newer] = direction.olderFirst(modelOf(from), modelOf(to));
  if (older?.kind === "object" && newer?.kind === "object")
    return older.becomes?.successor === newer.name && !areAlike(older, newer);
  return !enumValuesOf(from) && fallbackOf(to) !== undefined;
}

function areAlike(a: ObjectModel, b: ObjectModel): boolean {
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
export function baseNameOf({ schema, type }: TypedSchema): string {
  const model = modelOf(schema);
  return model ? pascalCase(model.name) : type.array ? "Bytes" : simpleName(type);
}
