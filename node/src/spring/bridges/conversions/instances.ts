// Statements that make or change an instance of a model, whether it is a class or a record.
import { descendantsOf, type ObjectModel } from "../../../api/types.ts";
import type { Imports } from "../../../java/imports.ts";
import { commaSeparated, indented, LINE_WIDTH, withEnding } from "../../../java/layout.ts";
import type { VersionContext } from "../../context/context.ts";
import { instanceTypeOf, isRecord } from "../../models/representation.ts";
import { type ModelProperty, modelPropertiesOf } from "./model-properties.ts";
import { wrapped } from "./variables.ts";

const BODY_INDENT = 4;

/** Java expressions by the name of their property. The additional properties have no name. */
export type PropertyValues = ReadonlyMap<string | undefined, string>;

/** Declares the variable `target` as a new instance. A record's other components are absent. */
export function construction(
  model: ObjectModel,
  values: PropertyValues,
  context: VersionContext,
  imports: Imports,
): string[] {
  const name = imports.name(instanceTypeOf(model, context));
  const properties = modelPropertiesOf(model, context);
  if (!isRecord(model, context))
    return [`${name} target = new ${name}();`, ...setters("target", properties, values, imports)];
  const components = properties.map((each) => values.get(each.name) ?? wrapped(undefined, each, imports));
  return newRecord(`${name} target = new ${name}(`, components);
}

/**
 * Gives the instance in `variable` other values. A record cannot change, so the variable gets a copy of its subtype.
 */
export function replacement(
  model: ObjectModel,
  variable: string,
  values: PropertyValues,
  context: VersionContext,
  imports: Imports,
): string[] {
  if (values.size === 0) return [];
  if (!isRecord(model, context)) return setters(variable, modelPropertiesOf(model, context), values, imports);
  const copy = (type: ObjectModel, original: string): string[] => {
    const properties = modelPropertiesOf(type, context);
    return newRecord(
      `${variable} = new ${imports.name(instanceTypeOf(type, context))}(`,
      properties.map(({ name, read }) => values.get(name) ?? `${original}.${read}`),
    );
  };
  if (model.children.length === 0) return copy(model, variable);
  const subtypes = descendantsOf(model).filter((each) => !context.names.isMapped(each));
  const branches = [...subtypes, model].flatMap((type, index) => [
    `${index === 0 ? "" : "} else "}if (${variable} instanceof ${imports.name(instanceTypeOf(type, context))} original) {`,
    ...indented(copy(type, "original"), "  "),
  ]);
  return [...branches, "}"];
}

function setters(
  variable: string,
  properties: readonly ModelProperty[],
  values: PropertyValues,
  imports: Imports,
): string[] {
  const lines: string[] = [];
  for (const { name, write, isDeprecated } of properties) {
    const value = values.get(name);
    if (value === undefined) continue;
    if (isDeprecated) imports.noteDeprecatedUse();
    const call = `${variable}.${write}(`;
    const argument = `${value});`;
    if (BODY_INDENT + call.length + argument.length < LINE_WIDTH) lines.push(call + argument);
    else lines.push(call, ...indented([argument]));
  }
  return lines;
}

function newRecord(start: string, components: readonly string[]): string[] {
  if (components.length === 0) return [`${start});`];
  return [start, ...withEnding(indented(commaSeparated(components.map((each) => [each]))), ");")];
}
