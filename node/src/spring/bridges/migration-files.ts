import { droppedValue } from "../../diagnostics/rules/spring.ts";
import { annotationLines } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { enclosed, indented } from "../../java/layout.ts";
import { javadoc, stringLiteral } from "../../java/text.ts";
import { isClass, type JavaType } from "../../java/types.ts";
import { JDK } from "../../java/jdk.ts";
import { isPlainLayout, supportType } from "../context/context.ts";
import { uncheckedNulls } from "../context/nullness.ts";
import { JACKSON } from "../platform/libraries.ts";
import { linkConverters, skipsAnnotations } from "./skipped-steps.ts";
import type { MethodView } from "../apis/methods.ts";
import { javaFile, type JavaFile } from "../files/java-file.ts";
import { declarationOf } from "../models/declaration.ts";
import { partsOf } from "./interface-parts.ts";
import { settlePatchConverters } from "./conversions/patches.ts";
import { type CallInterface, type MigrationMethod, reachableFrom, type Step } from "./conversions/step.ts";

export interface Migration {
  readonly step: Step;
  readonly files: readonly JavaFile[];
  /** What the user must decide. */
  readonly gaps: readonly MigrationMethod[];
  /** What the user must decide before using `Payloads`. These are default methods, which throw. */
  readonly payloadGaps: readonly MigrationMethod[];
}

export function migrationsOf(steps: readonly Step[]): Migration[] {
  const methods = new Map(steps.map((step) => [step, settlePatchConverters(step)]));
  const methodsOf = (step: Step): MigrationMethod[] => methods.get(step) ?? [];
  const skipped = new Set(steps.flatMap((step) => step.skipped));
  for (const step of steps) linkConverters(step, methodsOf);
  return steps.map((step) => migrationOf(step, methodsOf(step), skipped.has(step)));
}

/** A step's interface: its gaps first, as abstract methods, then the converters, and last the operations' hooks. */
function migrationOf(step: Step, methods: readonly MigrationMethod[], isSkipped: boolean): Migration {
  const needed = reachableFrom(step.entryPoints);
  const gaps = methods.filter((method) => !method.statements && needed.has(method));
  const used = step.usedMethods();
  const payloadGaps = methods.filter((method) => !method.statements && used.has(method) && !needed.has(method));
  const [older, newer] = [step.older.api.version.name, step.newer.api.version.name];
  for (const { drops, name } of methods.filter((method) => used.has(method))) {
    if (drops)
      step.older.diagnostics.report(droppedValue, drops.place, drops.what, older, newer, `${step.type.name}.${name}`);
  }
  const parts = partsOf([...new Set([...gaps, ...payloadGaps, ...methods])], step.type);
  const summary = [
    `Converts between the versions ${older} and ${newer}: up for requests, down for responses.`,
    gaps.length > 0
      ? "Implement this in a bean. The abstract methods are what the contract cannot tell, and any other may be overridden."
      : payloadGaps.length > 0
        ? `To send webhooks or callbacks, implement this in a bean and override ${payloadGaps.map(({ name }) => name).join(", ")}.`
        : "All of it follows from the contract. To change a conversion, implement this in a bean and override its method.",
  ];
  const nestedNames = methods.flatMap(({ next }) => next?.name ?? []);
  const files = parts.map(({ type, own, declared }, index) =>
    javaFile(type, "api", step.older, (imports) => {
      const isLast = index === parts.length - 1;
      // A part inherits the nested interfaces of those before it.
      imports.reserve(nestedNames);
      const bodyOf = (method: MigrationMethod): readonly string[] | undefined =>
        method.statements?.(imports) ?? (needed.has(method) ? undefined : undecided(method, step, isSkipped, imports));
      return {
        template: "migration",
        javadoc: javadoc(isLast ? summary : [`A part of ${step.type.name}, which is too large for one class file.`], 0),
        annotations: isLast ? skipsAnnotations(step) : [],
        // Converters give null for null, which their signatures leave unsaid so that no override must handle it.
        suppress: uncheckedNulls(step.older),
        body: {
          declaration: declarationOf(
            `public interface ${type.name}`,
            { extends: parts.slice(Math.max(index - 1, 0), index).map((part) => part.type) },
            imports,
          ),
          methods: [
            ...declared.map((method) => methodView({ ...method, about: "", annotations: [] }, undefined, imports)),
            ...own.map((method) => methodView(method, bodyOf(method), imports)),
            ...own.flatMap(({ next }) => (next ? callInterfaceView(next, imports) : [])),
            ...(isLast && isPlainLayout(step.older) ? [oneClassForEachStep(imports)] : []),
          ],
        },
      };
    }),
  );
  return { step, files, gaps, payloadGaps };
}

/** A gap that no operation reaches need not be filled, unless the application calls its converter. */
function undecided({ name, returns }: MigrationMethod, step: Step, isSkipped: boolean, imports: Imports): string[] {
  const gap = `${step.type.name}.${name}`;
  // A step that skips a version also runs as generated, to find what the overrides change.
  if (!isSkipped && step.skipped.length === 0)
    return [`throw new UnsupportedOperationException(${stringLiteral(`Override ${gap}`)});`];
  return [
    `${imports.name(supportType("SkippedSteps", step.older))}.failUnlessSkipped(${stringLiteral(gap)});`,
    `return ${absentValueOf(returns, imports)};`,
  ];
}

function absentValueOf(type: JavaType, imports: Imports): string {
  if (isClass(type, JACKSON.JsonNullable)) return `${imports.name(type)}.undefined()`;
  if (isClass(type, JDK.Map)) return `${imports.name(JDK.Collections)}.emptyMap()`;
  return type.package || type.array ? "null" : type.name === "boolean" ? "false" : "0";
}

function methodView(
  { name, returns, parameters, about, annotations = [], throwsException }: MigrationMethod,
  statements: readonly string[] | undefined,
  imports: Imports,
): MethodView {
  const declared = parameters.map((each) => `${imports.type(each.type)} ${each.name}`);
  const close = `)${throwsException ? " throws Exception" : ""}${!statements ? ";" : statements.length === 0 ? " {}" : " {"}`;
  const signature = enclosed(`${statements ? "default " : ""}${imports.type(returns)} ${name}(`, declared, close, 2);
  return {
    head: [...javadoc([about], 2), ...annotationLines(annotations, imports, 2), ...signature],
    body: statements && statements.length > 0 ? { statements } : false,
  };
}

function callInterfaceView(
  { name, returns, parameters, about, throwsException }: CallInterface,
  imports: Imports,
): MethodView {
  const declared = parameters.map((each) => `${imports.type(each.type)} ${each.name}`);
  const close = `)${throwsException ? " throws Exception" : ""};`;
  const signature = enclosed(`${imports.type(returns)} call(`, declared, close, 4);
  return { head: [...javadoc([about], 2), `interface ${name} {`, ...indented(signature, "  "), "}"], body: false };
}

/** Where steps share a class, their converters have one signature, and a single override would run in each of them. */
function oneClassForEachStep(imports: Imports): MethodView {
  const about = "Keeps a class from implementing two steps, since its overrides would then apply twice.";
  return {
    head: [...javadoc([about], 2), `default ${imports.self.name} oneClassForEachStep() {`],
    body: { statements: ["return this;"] },
  };
}
