import type { ObjectModel } from "../../api/types.ts";
import { pairProperties, pairSubtypes } from "../../history/compare/pairs.ts";
import type { Imports } from "../../java/imports.ts";
import { clauses, commaSeparated, indented, withEnding } from "../../java/layout.ts";
import { type JavaType, qualifiedName } from "../../java/types.ts";
import { instanceTypeOf, isRecord } from "../models/shapes.ts";
import { pascalCase } from "../naming/words.ts";
import { methodIn, Printer } from "./conversion.ts";
import { type Field, fieldsOf } from "./fields.ts";
import { converter, noteDefaultLeftOut } from "./patches.ts";
import { fill, type Filling, held } from "./slots.ts";
import { NULL_STAYS_NULL, whenInstance } from "./statements.ts";
import { type Method, reachableFrom, type Way } from "./step.ts";

/** Converts an object property by property, after handing each subtype to its own converter. */
export function objectConverter(way: Way, source: ObjectModel, target: ObjectModel): Method {
  const [from, to] = [way.from.names.typeOf(source), way.to.names.typeOf(target)];
  const key = `${qualifiedName(from)} ${qualifiedName(to)}`;
  const stem = pascalCase(way.inOrder(source, target)[1].name);
  return converter(way, key, stem, from, to, (method, along) => {
    const scope = { way: along, source, target, from, to, key, stem, method };
    const subtypes = subtypesOf(scope);
    const [own, others] = [fieldsOf(source, along.from), fieldsOf(target, along.to)];
    const pairs = pairFields(scope, own, others);
    const assignments = others.flatMap((field) => assignmentOf(scope, pairs.get(field), field) ?? []);
    const kept = new Set(pairs.values());
    const hooks =
      along.direction === "up"
        ? own
            .filter((field) => !kept.has(field) && !isIdle(field, along) && !field.isTag)
            .map((field) => dropHook(scope, field))
        : [];
    method.size = subtypes.length + (isRecord(target, along.to) ? others : assignments).length;
    method.statements = (imports) => {
      if ([...own, ...others].some(({ schema }) => schema.deprecated)) imports.noteDeprecatedUse();
      const dispatch = subtypes.flatMap(({ type, called }) =>
        whenInstance(type, (value) => `${called.name}(${value})`, imports, along.from),
      );
      const result = hooks.reduce((inner, hook) => `${hook.name}(source, ${inner})`, "target");
      return [
        ...NULL_STAYS_NULL,
        ...dispatch,
        ...construction(scope, others, assignments, imports),
        `return ${result};`,
      ];
    };
  });
}

interface Scope {
  readonly way: Way;
  readonly source: ObjectModel;
  readonly target: ObjectModel;
  readonly from: JavaType;
  readonly to: JavaType;
  readonly key: string;
  readonly stem: string;
  readonly method: Method;
}

/** The source's field for each of the target's that has one. */
function pairFields(
  { way, source, target }: Scope,
  own: readonly Field[],
  others: readonly Field[],
): Map<Field, Field> {
  const [ownByName, othersByName] = [own, others].map((fields) => new Map(fields.map((field) => [field.name, field])));
  const names = way
    .oriented(pairProperties(...way.inOrder(source, target)))
    .flatMap(([a, b]) => (a && b ? [[a.name, b.name]] : []));
  const pairs = new Map<Field, Field>();
  for (const [from, to] of [...names, [undefined, undefined]]) {
    const [a, b] = [ownByName?.get(from), othersByName?.get(to)];
    if (a && b) pairs.set(b, a);
  }
  return pairs;
}

/** Where a field of the target gets its value. */
interface Assignment {
  readonly field: Field;
  readonly source: Field | undefined;
  /** What is derived, or the method that decides. */
  by: Filling | Method;
}

function assignmentOf(scope: Scope, source: Field | undefined, field: Field): Assignment | undefined {
  const { way, method, stem } = scope;
  if (field.isTag || (!source && field.name === undefined)) return undefined;
  // Neither side needs what the target does not take in this direction, so a gap there is no gap.
  const idle = isIdle(field, way);
  const filling = fill(way, source && asSent(source, way), asSent(field, way), stem + field.word);
  if (way.patch && field.defaulted && !source?.defaulted && !source?.required) noteDefaultLeftOut(method);
  if (filling.kind === "gap") {
    const by = (idle ? leftOut : fieldGap)(scope, source, field, filling.why);
    method.calls.add(by);
    return { field, source, by };
  }

  const assignment: Assignment = { field, source, by: filling };
  const inner = filling.conversion && methodIn(filling.conversion);
  if (inner && !idle) method.calls.add(inner);
  else if (inner)
    way.step.lastly((needed) => {
      const hasOpenGaps = [...reachableFrom([inner])].some((each) => !each.statements && !needed.has(each));
      const called = hasOpenGaps ? (assignment.by = leftOut(scope, source, field, "it has gaps")) : inner;
      (method.idleCalls ??= []).push(called);
    });
  // A class starts with its defaults and some empty collections, and else with nothing.
  const startsAbsent = !field.defaulted && field.schema.type.kind !== "list" && field.schema.type.kind !== "map";
  return !source && startsAbsent ? undefined : assignment;
}

/** Read-only in a request, or write-only in a response. */
function isIdle({ schema }: Field, way: Way): boolean {
  return way.direction === "up" ? schema.readOnly : schema.writeOnly;
}

function asSent(field: Field, way: Way): Field {
  return field.required && isIdle(field, way) ? { ...field, required: false } : field;
}

function fieldGap(scope: Scope, source: Field | undefined, field: Field, why: string): Method {
  const { way, stem, key, from } = scope;
  const about = `${labelOf(scope, source, field)}: ${why}. Give its value in ${way.targetVersion}.`;
  return way.gap(`${key} ${field.word}`, [stem, field.word], [{ name: "source", type: from }], field.fieldType, about);
}

function leftOut(scope: Scope, source: Field | undefined, field: Field, why: string): Method {
  const { way, stem, key, from } = scope;
  return way.step.method(`${way.direction} left out ${key} ${field.word}`, () => ({
    name: way.name(stem, field.word),
    returns: field.fieldType,
    parameters: [{ name: "source", type: from }],
    about: `${labelOf(scope, source, field)} is left out: ${why}, and it has no meaning in a ${way.direction === "up" ? "request" : "response"}.`,
    statements: (imports) => [`return ${held(undefined, field, imports)};`],
  }));
}

function labelOf({ way, stem }: Scope, source: Field | undefined, { name }: Field): string {
  const formerly = !source || source.name === name ? "" : ` (${source.name ?? ""} in ${way.sourceVersion})`;
  return `${stem}.${name ?? "additionalProperties"}${formerly}`;
}

function valueOf({ source, by }: Assignment, printer: Printer): string {
  return "expression" in by ? by.expression(printer, `source.${source?.read ?? ""}`) : printer.call(by, ["source"]);
}

function construction(
  { way, target }: Scope,
  fields: readonly Field[],
  assignments: readonly Assignment[],
  imports: Imports,
): string[] {
  const printer = new Printer(imports, way.to);
  const name = imports.name(instanceTypeOf(target, way.to));
  if (!isRecord(target, way.to)) {
    const statements = assignments.flatMap((assignment) => {
      const [call, argument] = [`target.${assignment.field.write}(`, `${valueOf(assignment, printer)});`];
      return clauses([call, argument], 4).length === 1 ? [call + argument] : [call, ...indented([argument])];
    });
    return [`${name} target = new ${name}();`, ...statements];
  }
  const byField = new Map(assignments.map((each) => [each.field, each]));
  const values = fields.map((field) => {
    const assignment = byField.get(field);
    return [assignment ? valueOf(assignment, printer) : held(undefined, field, imports)];
  });
  return values.length === 0
    ? [`${name} target = new ${name}();`]
    : [`${name} target = new ${name}(`, ...withEnding(indented(commaSeparated(values)), ");")];
}

function dropHook({ way, stem, key, from, to, method }: Scope, { name, word, schema }: Field): Method {
  const what = `${stem}.${name ?? "additionalProperties"}`;
  const hook = way.step.method(`keep ${key} ${word}`, () => ({
    name: `keep${stem}${word}`,
    returns: to,
    parameters: [
      { name: "source", type: from },
      { name: "target", type: to },
    ],
    about: `${what} has no place in ${way.targetVersion}, and is dropped. Override this to keep it in the target or elsewhere.`,
    statements: () => ["return target;"],
    drops: { what, place: schema.place },
  }));
  method.calls.add(hook);
  return hook;
}

function subtypesOf({ way, source, target, to, key, stem, method }: Scope): { type: JavaType; called: Method }[] {
  const partners = new Map(way.oriented(pairSubtypes(...way.inOrder(source, target))));
  return source.children.map((child) => {
    const [type, partner] = [way.from.names.typeOf(child), partners.get(child)];
    const derivable = partner && !way.from.names.isForeign(child) && !way.to.names.isForeign(partner);
    const about = `${child.name} is a ${stem} in ${way.sourceVersion} but not in ${way.targetVersion}. Give what stands for it there.`;
    const called = derivable
      ? objectConverter(way, child, partner)
      : way.gap(`${key} < ${child.name}`, [stem, pascalCase(child.name)], [{ name: "source", type }], to, about);
    method.calls.add(called);
    return { type, called };
  });
}
