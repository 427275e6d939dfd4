import type { ObjectModel, Property } from "../../../api/types.ts";
import { objectOf } from "../../../api/successors.ts";
import type { VersionContext } from "../../context/context.ts";
import type { ConversionPrinter } from "./conversion.ts";
import { asSent, type ModelProperty, modelPropertiesOf } from "./model-properties.ts";
import type { Direction } from "./step.ts";
import type { Variable } from "./variables.ts";

/** A value that a converter reads from its parameter `source`. */
export interface Source {
  /** The properties that lead to it. Empty for a value that is not a property. */
  readonly path: readonly ModelProperty[];
  readonly variable: Variable;
  /** An expression that gives null or an absent value, and does not throw, if an object on the path is missing. */
  readonly read: (printer: ConversionPrinter) => string;
}

/** The Java properties along a path, or undefined if it leads through a class that is not generated. */
export function javaPathOf(
  start: ObjectModel,
  path: readonly Property[],
  context: VersionContext,
): ModelProperty[] | undefined {
  const properties: ModelProperty[] = [];
  let holder: ObjectModel | undefined = start;
  for (const { name, schema } of path) {
    if (!holder || context.names.isMapped(holder)) return undefined;
    const property = modelPropertiesOf(holder, context).find((each) => each.name === name);
    if (!property) return undefined;
    properties.push(property);
    holder = objectOf(schema);
  }
  return properties;
}

/**
 * The value at the end of a path of properties. For `address.city` it is read as
 * `Convert.value(source.getAddress(), Addressv1::getCity)`, and is required only if both steps are.
 * The first `knownSteps` steps are known to be present.
 */
export function sourceAlong(path: readonly ModelProperty[], direction: Direction, knownSteps = 0): Source {
  const [first, last] = [path[0], path.at(-1)];
  if (!first || !last) throw new Error("A path needs at least one property");
  const leaf = asSent(last, direction);
  const hasHolders = path
    .slice(0, -1)
    .every((holder, index) => index < knownSteps || (asSent(holder, direction).required && !holder.schema.nullable));
  const required = hasHolders && (leaf.required || knownSteps === path.length);
  const hasDefault = hasHolders && leaf.hasDefault;
  return {
    path,
    variable: required === leaf.required && hasDefault === leaf.hasDefault ? leaf : { ...leaf, required, hasDefault },
    read(printer) {
      if (path.some(({ isDeprecated }) => isDeprecated)) printer.imports.noteDeprecatedUse();
      let value = `source.${first.read}`;
      let holder = first;
      for (const property of path.slice(1)) {
        const getter = readerOf(property, holder, printer);
        value = property.wrapper
          ? printer.convertCall(
              "flatNullable",
              holder.wrapper ? value : printer.convertCall("absentIfNull", value),
              getter,
            )
          : printer.convertCall("value", holder.wrapper ? `${value}.orElse(null)` : value, getter);
        holder = property;
      }
      return value;
    },
  };
}

/** A method reference, or a lambda where reading takes more than one call. */
function readerOf({ read }: ModelProperty, holder: ModelProperty, printer: ConversionPrinter): string {
  if (!read.includes(".")) return `${printer.imports.name(holder.type)}::${read.replace("()", "")}`;
  const name = printer.freeName("holder");
  return `${name} -> ${name}.${read}`;
}

/**
 * The sources as they are known to be once any of them is present: so is every object that their paths share.
 * A single source is then present itself.
 */
export function onceAnyIsPresent(sources: readonly Source[], direction: Direction): Source[] {
  const [first] = sources;
  if (!first) return [];
  if (first.path.length === 0) return [{ ...first, variable: { ...first.variable, required: true } }];
  const parting = first.path.findIndex((step, index) => sources.some(({ path }) => path[index] !== step));
  return sources.map(({ path }) => sourceAlong(path, direction, parting < 0 ? first.path.length : parting));
}

/** A Java condition. */
export function isAbsent({ variable, read }: Source, printer: ConversionPrinter): string {
  return variable.wrapper ? `!${read(printer)}.isPresent()` : `${read(printer)} == null`;
}
