// A round trip loses the properties that a step drops, so it cannot show what a migration derives from them. This writes
// the method by which `keep` asks whether the application may do so:
//
//     boolean found = false;
//     if (caller == ApiVersion.V1) {
//       OneWayMigrations step = new OneWayMigrations(bridges, Migrationv1Tov2.class);
//       found |= step.mayRead("Task.urgent", "downTaskUrgent", Taskv1.class);
//     }
//     return found;
import { objectOf } from "../../../api/successors.ts";
import { allPropertiesOf, modelOf, type Property } from "../../../api/types.ts";
import type { Imports } from "../../../java/imports.ts";
import { enclosed, indented } from "../../../java/layout.ts";
import { stringLiteral } from "../../../java/text.ts";
import { type JavaType, qualifiedName } from "../../../java/types.ts";
import type { MethodView } from "../../apis/methods.ts";
import { supportType, type VersionContext } from "../../context/context.ts";
import { pascalCase } from "../../naming/words.ts";
import { apiVersionType, constantOf } from "../../routing/api-version.ts";
import { type PropertyOrigins, signatureOfMethod } from "../conversions/signatures.ts";
import { leadingTo, type MigrationMethod, reachableFrom, type Step } from "../conversions/step.ts";
import { memoized } from "./visibility.ts";

/** A body's converters in one step. */
export interface Leg {
  readonly step: Step;
  readonly up: MigrationMethod;
  readonly down: MigrationMethod;
}

interface DroppedProperty {
  readonly label: string;
  /** The method that would give it back. A write-only property has none. */
  readonly down: MigrationMethod | undefined;
}

/** The expression for the runtime class that looks at the beans of these steps, and of those that they skip. */
export function oneWayMigrations(steps: readonly Step[], imports: Imports): string {
  const types = steps.flatMap((step) => [step, ...step.skipped]).map(({ type }) => `${imports.name(type)}.class`);
  return `new ${steps[0] ? classNameIn(steps[0], imports) : ""}(bridges, ${types.join(", ")})`;
}

const classNameIn = ({ older }: Step, imports: Imports): string => imports.name(supportType("OneWayMigrations", older));

export class OneWayMethods {
  /** By the converter that drops them. */
  readonly #dropped = memoized(droppedIn);

  /** Undefined if no step drops a property of the body. */
  of(
    name: string,
    trips: ReadonlyMap<VersionContext, { readonly legs: readonly Leg[] }>,
    context: VersionContext,
    imports: Imports,
  ): MethodView | undefined {
    const byConverter = new Map<MigrationMethod, { leg: Leg; callers: VersionContext[] }>();
    for (const [caller, { legs }] of trips) {
      for (const leg of legs)
        byConverter.set(leg.up, { leg, callers: [...(byConverter.get(leg.up)?.callers ?? []), caller] });
    }
    const apiVersion = imports.name(apiVersionType(context));
    const branches = [...byConverter.values()].flatMap(({ leg, callers }) => {
      const questions = this.#questionsFor(leg, imports);
      if (questions.length === 0) return [];
      const step = `${classNameIn(leg.step, imports)} step = ${oneWayMigrations([leg.step], imports)};`;
      const condition = callers.map((caller) => `caller == ${apiVersion}.${constantOf(caller)}`).join(" || ");
      return [`if (${condition}) {`, ...indented([step, ...questions], "  "), "}"];
    });
    if (branches.length === 0) return undefined;
    const parameters = [`${apiVersion} caller`, `${imports.name(supportType("Bridges", context))} bridges`];
    return {
      head: enclosed(`private static boolean ${name}(`, parameters, ") {", 4),
      body: { statements: ["boolean found = false;", ...branches, "return found;"] },
    };
  }

  #questionsFor({ step, up }: Leg, imports: Imports): string[] {
    const dropped = this.#dropped(step);
    return [...(dropped.size > 0 ? reachableFrom([up]) : [])].flatMap((converter) => {
      const properties = dropped.get(converter);
      if (!properties) return [];
      const holders = [...leadingTo([up], (method) => method === converter)].flatMap((it) => sourceOf(it) ?? []);
      const classes = new Set(holders.map((type) => `${imports.name({ ...type, arguments: [] })}.class`));
      return properties.flatMap(({ label, down }) =>
        enclosed(
          "found |= step.mayRead(",
          [stringLiteral(label), down ? stringLiteral(down.name) : "null", ...classes],
          ");",
          8,
        ),
      );
    });
  }
}

const sourceOf = ({ parameters }: MigrationMethod): JavaType | undefined => parameters[0]?.type;

function droppedIn(step: Step): Map<MigrationMethod, DroppedProperty[]> {
  const keyOf = (...types: (JavaType | undefined)[]): string => types.map((it) => it && qualifiedName(it)).join();
  const converters = step.methods.flatMap((method) => {
    const signature = signatureOfMethod(method);
    return signature?.properties && !signature.direction.patch ? { method, signature, ...signature.properties } : [];
  });
  const byTypes = new Map(converters.map((each) => [keyOf(sourceOf(each.method), each.method.returns), each]));
  const dropped = new Map<MigrationMethod, DroppedProperty[]>();
  for (const { method, signature, paths } of converters) {
    const source = signature.direction.name === "up" && signature.inputs[0] && modelOf(signature.inputs[0].schema);
    if (!source || source.kind !== "object") continue;
    const back = byTypes.get(keyOf(method.returns, sourceOf(method)));
    const properties = allPropertiesOf(source)
      .filter((property) => isDropped([property], paths))
      .map(({ name, schema }) => ({
        label: `${pascalCase(source.name)}.${name}`,
        down: schema.writeOnly
          ? undefined
          : (back?.methods.get(name)?.find((each) => keyOf(sourceOf(each)) === keyOf(method.returns)) ?? back?.method),
      }));
    if (properties.length > 0) dropped.set(method, properties);
  }
  return dropped;
}

/** Whether a request's value at this path, or a part of it, has no place in the newer version. */
function isDropped(path: readonly Property[], carried: PropertyOrigins["paths"]): boolean {
  const [last, names] = [path.at(-1), path.map(({ name }) => name)];
  if (!last || last.schema.readOnly) return false;
  const within = carried.filter(([from]) => names.every((name, index) => from[index] === name));
  if (within.some(([from]) => from.length === names.length)) return false;
  const inner = within.length > 0 ? objectOf(last.schema) : undefined;
  return !inner || allPropertiesOf(inner).some((property) => isDropped([...path, property], within));
}
