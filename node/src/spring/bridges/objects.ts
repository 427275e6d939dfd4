import { additionalOf, type ObjectModel, plainSchema, type Schema } from "../../api/types.ts";
import { pairProperties, pairSubtypes } from "../../history/compare/pairs.ts";
import type { Imports } from "../../java/imports.ts";
import { clauses, commaSeparated, indented, withEnding } from "../../java/layout.ts";
import { type JavaType, qualifiedName } from "../../java/types.ts";
import { additionalPropertiesOf } from "../models/additional.ts";
import { type JavaProperty, javaPropertiesOf } from "../models/properties.ts";
import { instanceTypeOf, isRecord } from "../models/shapes.ts";
import { capitalized, pascalCase } from "../naming/words.ts";
import type { Edition } from "../run.ts";
import { methodIn, noteCall, Printer } from "./conversion.ts";
import { helperType, NULL_STAYS_NULL, whenInstance } from "./helper.ts";
import { converter, noteDefaultLeftOut } from "./patches.ts";
import { fill, held, type Slot } from "./slots.ts";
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
            .filter((field) => !kept.has(field) && !field.ignorable && !field.isTag)
            .map((field) => dropHook(scope, field))
        : [];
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

/** A property, or the additional properties as one map. */
interface Field extends Slot {
  readonly name: string | undefined;
  /** Its part in a method's name. */
  readonly word: string;
  readonly fieldType: JavaType;
  readonly read: string;
  /** The statement's start, up to the bracket. */
  readonly write: string;
  /** The class answers for the discriminator itself. */
  readonly isTag: boolean;
  /** Read-only in a request, or write-only in a response. */
  readonly ignorable: boolean;
}

function fieldsOf(model: ObjectModel, edition: Edition): Field[] {
  const record = isRecord(model, edition);
  const fields = javaPropertiesOf(model, edition).map((property) => fieldOf(property, model, record));
  const values = additionalOf(model);
  const additional = additionalPropertiesOf(model, edition);
  if (!values || !additional) return fields;
  const type = additional.mapType;
  const schema: Schema = plainSchema({ kind: "map", values }, values.place);
  const read = record ? `${additional.field}()` : "getAdditionalProperties()";
  const plain = { required: false, holder: undefined, defaulted: false, isTag: false, ignorable: false };
  return [
    ...fields,
    {
      ...plain,
      schema,
      type,
      fieldType: type,
      name: undefined,
      word: "AdditionalProperties",
      read,
      write: `${read}.putAll`,
    },
  ];
}

function fieldOf(property: JavaProperty, model: ObjectModel, record: boolean): Field {
  const { name, schema, required, field, getter, setter, valueType, fieldType, wrapped } = property;
  return {
    name,
    schema,
    required,
    type: valueType,
    fieldType,
    holder: wrapped ? "nullable" : undefined,
    defaulted: schema.default !== undefined,
    word: capitalized(field),
    read: `${record ? field : getter}()`,
    write: setter,
    isTag: model.tags.get(name)?.length === 1,
    ignorable: schema.readOnly,
  };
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

interface Assignment {
  readonly field: Field;
  readonly value: (printer: Printer) => string;
}

function assignmentOf(scope: Scope, source: Field | undefined, field: Field): Assignment | undefined {
  const { way, method, stem, key, from } = scope;
  if (field.isTag || (!source && field.name === undefined)) return undefined;
  // Neither side needs what the target does not take in this direction, so a gap there is no gap.
  const unneeded = way.direction === "up" ? field.schema.readOnly : field.schema.writeOnly;
  const unsent = way.direction === "up" ? source?.schema.readOnly : source?.schema.writeOnly;
  const filling = fill(
    way,
    source && { ...source, required: source.required && !unsent },
    { ...field, required: field.required && !unneeded },
    stem + field.word,
  );
  const label = `${stem}.${field.name ?? "additionalProperties"}${source?.name === field.name || !source ? "" : ` (${source.name ?? ""} in ${way.sourceVersion})`}`;
  const parameters = [{ name: "source", type: from }];
  const leftOut = (why: string): Method =>
    way.step.method(`${way.direction} left out ${key} ${field.word}`, () => ({
      name: way.name(stem, field.word),
      returns: field.fieldType,
      parameters,
      about: `${label} is left out: ${why}, and it has no meaning in a ${way.direction === "up" ? "request" : "response"}.`,
      statements: (imports) => [`return ${held(undefined, field, imports)};`],
    }));

  let decision: Method | undefined;
  if (filling.kind === "gap") {
    const about = `${label}: ${filling.why}. Give its value in ${way.targetVersion}.`;
    decision = unneeded
      ? leftOut(filling.why)
      : way.gap(`${key} ${field.word}`, [stem, field.word], parameters, field.fieldType, about);
    method.calls.add(decision);
  } else if (filling.conversion && unneeded) {
    const inner = methodIn(filling.conversion);
    if (inner)
      way.step.lastly(() => {
        const gaps = [...reachableFrom([inner])].filter((each) => !each.statements);
        if (gaps.length === 0) return;
        const needed = reachableFrom(way.step.entries);
        if (gaps.some((each) => !needed.has(each))) decision = leftOut("it has gaps");
      });
  } else if (filling.conversion) noteCall(method.calls, filling.conversion);

  if (way.patch && field.defaulted && !source?.defaulted && !source?.required) noteDefaultLeftOut(method);
  const value = (printer: Printer): string =>
    decision
      ? printer.call(decision, ["source"])
      : filling.kind === "gap"
        ? ""
        : filling.expression(printer, `source.${source?.read ?? ""}`);
  // A class starts with its defaults and some empty collections, and else with nothing.
  const startsAbsent = !field.defaulted && field.schema.type.kind !== "list" && field.schema.type.kind !== "map";
  return !source && !decision && startsAbsent ? undefined : { field, value };
}

function construction(
  { way, target }: Scope,
  fields: readonly Field[],
  assignments: readonly Assignment[],
  imports: Imports,
): string[] {
  const printer = new Printer(imports, helperType(way.to));
  const name = imports.name(instanceTypeOf(target, way.to));
  if (!isRecord(target, way.to)) {
    const statements = assignments.flatMap(({ field, value }) => {
      const [call, argument] = [`target.${field.write}(`, `${value(printer)});`];
      return clauses([call, argument], 4).length === 1 ? [call + argument] : [call, ...indented([argument])];
    });
    return [`${name} target = new ${name}();`, ...statements];
  }
  const values = fields.map((field) => [
    assignments.find((each) => each.field === field)?.value(printer) ?? held(undefined, field, imports),
  ]);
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
