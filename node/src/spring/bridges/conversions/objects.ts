import type { ObjectModel } from "../../../api/types.ts";
import { pairProperties, pairSubtypes } from "../../../history/compare/pairs.ts";
import type { Imports } from "../../../java/imports.ts";
import { clauses, commaSeparated, indented, withEnding } from "../../../java/layout.ts";
import { type JavaType, qualifiedName } from "../../../java/types.ts";
import { instanceTypeOf, isRecord } from "../../models/representation.ts";
import { pascalCase } from "../../naming/words.ts";
import { methodIn, ConversionPrinter } from "./conversion.ts";
import { type ModelProperty, modelPropertiesOf } from "./model-properties.ts";
import { converter, noteDefaultLeftOut } from "./patches.ts";
import { initializerOf, type Initializer, wrapped } from "./variables.ts";
import { RETURN_NULL_FOR_NULL, whenInstance } from "./statements.ts";
import { type MigrationMethod, reachableFrom, type Direction } from "./step.ts";

/**
 * Converts an object property by property, after handing each subtype to its own converter. For a `Parcel` whose
 * `name` was renamed, whose `handover` became required and whose `fax` was removed, it gives:
 *
 *     if (source instanceof Letterv1 value) { return upLetter(value); }
 *     Parcelv2 target = new Parcelv2();
 *     target.setTitle(source.getName());
 *     target.setHandover(upParcelHandover(source));   // a gap
 *     return keepParcelFax(source, target);           // a hook
 */
export function objectConverter(direction: Direction, source: ObjectModel, target: ObjectModel): MigrationMethod {
  const [from, to] = [direction.from.names.typeOf(source), direction.to.names.typeOf(target)];
  const key = `${qualifiedName(from)} ${qualifiedName(to)}`;
  const baseName = pascalCase(direction.olderFirst(source, target)[1].name);
  return converter(direction, key, baseName, from, to, (method, along) => {
    const scope = { direction: along, source, target, from, to, key, baseName, method };
    const subtypes = subtypesOf(scope);
    const [own, others] = [modelPropertiesOf(source, along.from), modelPropertiesOf(target, along.to)];
    const pairs = pairModelProperties(scope, own, others);
    const assignments = others.flatMap((property) => assignmentOf(scope, pairs.get(property), property) ?? []);
    const kept = new Set(pairs.values());
    const hooks =
      along.name === "up"
        ? own
            .filter((property) => !kept.has(property) && !isNeverSent(property, along) && !property.isDiscriminator)
            .map((property) => dropHook(scope, property))
        : [];
    method.size = subtypes.length + (isRecord(target, along.to) ? others : assignments).length;
    method.statements = (imports) => {
      if ([...own, ...others].some(({ schema }) => schema.deprecated)) imports.noteDeprecatedUse();
      const dispatch = subtypes.flatMap(({ type, called }) =>
        whenInstance(type, (value) => `${called.name}(${value})`, imports, along.from),
      );
      const result = hooks.reduce((inner, hook) => `${hook.name}(source, ${inner})`, "target");
      return [
        ...RETURN_NULL_FOR_NULL,
        ...dispatch,
        ...construction(scope, others, assignments, imports),
        `return ${result};`,
      ];
    };
  });
}

interface Scope {
  readonly direction: Direction;
  readonly source: ObjectModel;
  readonly target: ObjectModel;
  readonly from: JavaType;
  readonly to: JavaType;
  readonly key: string;
  readonly baseName: string;
  readonly method: MigrationMethod;
}

/** The source's property for each of the target's that has one. */
function pairModelProperties(
  { direction, source, target }: Scope,
  own: readonly ModelProperty[],
  others: readonly ModelProperty[],
): Map<ModelProperty, ModelProperty> {
  const [ownByName, othersByName] = [own, others].map(
    (properties) => new Map(properties.map((property) => [property.name, property])),
  );
  const names = direction
    .sourceFirst(pairProperties(...direction.olderFirst(source, target)))
    .flatMap(([a, b]) => (a && b ? [[a.name, b.name]] : []));
  const pairs = new Map<ModelProperty, ModelProperty>();
  for (const [from, to] of [...names, [undefined, undefined]]) {
    const [a, b] = [ownByName?.get(from), othersByName?.get(to)];
    if (a && b) pairs.set(b, a);
  }
  return pairs;
}

/** Where a property of the target gets its value. */
interface Assignment {
  readonly property: ModelProperty;
  readonly source: ModelProperty | undefined;
  /** The derived expression, or the method to call where there is none. */
  by: Initializer | MigrationMethod;
}

function assignmentOf(
  scope: Scope,
  source: ModelProperty | undefined,
  property: ModelProperty,
): Assignment | undefined {
  const { direction, method, baseName } = scope;
  if (property.isDiscriminator || (!source && property.name === undefined)) return undefined;
  // A read-only property is in no request and a write-only one in no response, so the user need not fill its gap.
  const neverSent = isNeverSent(property, direction);
  const initializer = initializerOf(
    direction,
    source && asSent(source, direction),
    asSent(property, direction),
    baseName + property.namePart,
  );
  if (direction.patch && property.hasDefault && !source?.hasDefault && !source?.required) noteDefaultLeftOut(method);
  if (initializer.kind === "gap") {
    const by = (neverSent ? leftOut : propertyGap)(scope, source, property, initializer.why);
    method.calls.add(by);
    return { property, source, by };
  }

  const assignment: Assignment = { property, source, by: initializer };
  const inner = initializer.conversion && methodIn(initializer.conversion);
  if (inner && !neverSent) method.calls.add(inner);
  else if (inner)
    direction.step.afterPlanning((needed) => {
      const hasOpenGaps = [...reachableFrom([inner])].some((each) => !each.statements && !needed.has(each));
      const called = hasOpenGaps ? (assignment.by = leftOut(scope, source, property, "it has gaps")) : inner;
      (method.optionalCalls ??= []).push(called);
    });
  // A new instance already has its defaults and may have empty collections, so only those must be overwritten.
  const startsAbsent =
    !property.hasDefault && property.schema.type.kind !== "list" && property.schema.type.kind !== "map";
  return !source && startsAbsent ? undefined : assignment;
}

/** Read-only in a request, or write-only in a response. */
function isNeverSent({ schema }: ModelProperty, direction: Direction): boolean {
  return direction.name === "up" ? schema.readOnly : schema.writeOnly;
}

function asSent(property: ModelProperty, direction: Direction): ModelProperty {
  return property.required && isNeverSent(property, direction) ? { ...property, required: false } : property;
}

function propertyGap(
  scope: Scope,
  source: ModelProperty | undefined,
  property: ModelProperty,
  why: string,
): MigrationMethod {
  const { direction, baseName, key, from } = scope;
  const about = `${labelOf(scope, source, property)}: ${why}. Give its value in ${direction.targetVersion}.`;
  return direction.gap(
    `${key} ${property.namePart}`,
    [baseName, property.namePart],
    [{ name: "source", type: from }],
    property.fieldType,
    about,
  );
}

function leftOut(
  scope: Scope,
  source: ModelProperty | undefined,
  property: ModelProperty,
  why: string,
): MigrationMethod {
  const { direction, baseName, key, from } = scope;
  return direction.step.method(`${direction.name} left out ${key} ${property.namePart}`, () => ({
    name: direction.methodName(baseName, property.namePart),
    returns: property.fieldType,
    parameters: [{ name: "source", type: from }],
    about: `${labelOf(scope, source, property)} is left out: ${why}, and it has no meaning in a ${direction.name === "up" ? "request" : "response"}.`,
    statements: (imports) => [`return ${wrapped(undefined, property, imports)};`],
  }));
}

function labelOf({ direction, baseName }: Scope, source: ModelProperty | undefined, { name }: ModelProperty): string {
  const formerly = !source || source.name === name ? "" : ` (${source.name ?? ""} in ${direction.sourceVersion})`;
  return `${baseName}.${name ?? "additionalProperties"}${formerly}`;
}

function valueOf({ source, by }: Assignment, printer: ConversionPrinter): string {
  return "expression" in by ? by.expression(printer, `source.${source?.read ?? ""}`) : printer.call(by, ["source"]);
}

function construction(
  { direction, target }: Scope,
  properties: readonly ModelProperty[],
  assignments: readonly Assignment[],
  imports: Imports,
): string[] {
  const printer = new ConversionPrinter(imports, direction.to);
  const name = imports.name(instanceTypeOf(target, direction.to));
  if (!isRecord(target, direction.to)) {
    const statements = assignments.flatMap((assignment) => {
      const [call, argument] = [`target.${assignment.property.write}(`, `${valueOf(assignment, printer)});`];
      return clauses([call, argument], 4).length === 1 ? [call + argument] : [call, ...indented([argument])];
    });
    return [`${name} target = new ${name}();`, ...statements];
  }
  const byProperty = new Map(assignments.map((each) => [each.property, each]));
  const values = properties.map((property) => {
    const assignment = byProperty.get(property);
    return [assignment ? valueOf(assignment, printer) : wrapped(undefined, property, imports)];
  });
  return values.length === 0
    ? [`${name} target = new ${name}();`]
    : [`${name} target = new ${name}(`, ...withEnding(indented(commaSeparated(values)), ");")];
}

function dropHook(
  { direction, baseName, key, from, to, method }: Scope,
  { name, namePart, schema }: ModelProperty,
): MigrationMethod {
  const what = `${baseName}.${name ?? "additionalProperties"}`;
  const hook = direction.step.method(`keep ${key} ${namePart}`, () => ({
    name: `keep${baseName}${namePart}`,
    returns: to,
    parameters: [
      { name: "source", type: from },
      { name: "target", type: to },
    ],
    about: `${what} has no place in ${direction.targetVersion}, and is dropped. Override this to keep it in the target or elsewhere.`,
    statements: () => ["return target;"],
    drops: { what, place: schema.place },
  }));
  method.calls.add(hook);
  return hook;
}

function subtypesOf({
  direction,
  source,
  target,
  to,
  key,
  baseName,
  method,
}: Scope): { type: JavaType; called: MigrationMethod }[] {
  const partners = new Map(direction.sourceFirst(pairSubtypes(...direction.olderFirst(source, target))));
  return source.children.map((child) => {
    const [type, partner] = [direction.from.names.typeOf(child), partners.get(child)];
    const derivable = partner && !direction.from.names.isMapped(child) && !direction.to.names.isMapped(partner);
    const about = `${child.name} is a ${baseName} in ${direction.sourceVersion} but not in ${direction.targetVersion}. Give what stands for it there.`;
    const called = derivable
      ? objectConverter(direction, child, partner)
      : direction.gap(
          `${key} < ${child.name}`,
          [baseName, pascalCase(child.name)],
          [{ name: "source", type }],
          to,
          about,
        );
    method.calls.add(called);
    return { type, called };
  });
}
