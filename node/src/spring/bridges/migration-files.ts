import { droppedValue } from "../../diagnostics/rules/spring.ts";
import type { Imports } from "../../java/imports.ts";
import { enclosed } from "../../java/layout.ts";
import { javadoc, stringLiteral } from "../../java/text.ts";
import type { MethodView } from "../apis/methods.ts";
import { javaFile, type JavaFile } from "../files/java-file.ts";
import { declarationOf } from "../models/declaration.ts";
import { partsOf } from "./interface-parts.ts";
import { withoutRedundantPatchConverters } from "./conversions/patches.ts";
import { type MigrationMethod, reachableFrom, type Step } from "./conversions/step.ts";

export interface Migration {
  readonly step: Step;
  readonly files: readonly JavaFile[];
  /** What the user must decide. */
  readonly gaps: readonly MigrationMethod[];
}

/** A step's interface: its gaps first, as abstract methods, and then all that is derived. */
export function migrationOf(step: Step): Migration {
  const methods = withoutRedundantPatchConverters(step);
  const needed = reachableFrom(step.entryPoints);
  const gaps = methods.filter((method) => !method.statements && needed.has(method));
  const [older, newer] = [step.older.api.version.name, step.newer.api.version.name];
  for (const { drops, name } of methods.filter((method) => needed.has(method))) {
    if (drops)
      step.older.diagnostics.report(droppedValue, drops.place, drops.what, older, newer, `${step.type.name}.${name}`);
  }
  const parts = partsOf([...new Set([...gaps, ...methods])], step.type);
  const summary = [
    `Converts between the versions ${older} and ${newer}: up for requests, down for responses.`,
    gaps.length > 0
      ? "Implement this in a bean. The abstract methods are what the contract cannot tell, and any other may be overridden."
      : "All of it follows from the contract. To change a conversion, implement this in a bean and override its method.",
  ];
  const files = parts.map(({ type, own, declared }, index) =>
    javaFile(type, "api", step.older, (imports) => ({
      template: "migration",
      javadoc: javadoc(
        index === parts.length - 1 ? summary : [`A part of ${step.type.name}, which is too large for one class file.`],
        0,
      ),
      annotations: [],
      body: {
        declaration: declarationOf(
          `public interface ${type.name}`,
          { extends: parts.slice(Math.max(index - 1, 0), index).map((part) => part.type) },
          imports,
        ),
        methods: [
          ...declared.map((method) => methodView({ ...method, about: "" }, undefined, imports)),
          ...own.map((method) =>
            methodView(
              method,
              method.statements?.(imports) ?? (needed.has(method) ? undefined : undecided(method, step)),
              imports,
            ),
          ),
        ],
      },
    })),
  );
  return { step, files, gaps };
}

/** A gap that no operation reaches need not be filled, unless the application calls its converter. */
function undecided({ name }: MigrationMethod, { type }: Step): string[] {
  return [`throw new UnsupportedOperationException(${stringLiteral(`Override ${type.name}.${name}`)});`];
}

function methodView(
  { name, returns, parameters, about }: MigrationMethod,
  statements: readonly string[] | undefined,
  imports: Imports,
): MethodView {
  const declared = parameters.map((each) => `${imports.type(each.type)} ${each.name}`);
  const close = !statements ? ");" : statements.length === 0 ? ") {}" : ") {";
  const signature = enclosed(`${statements ? "default " : ""}${imports.type(returns)} ${name}(`, declared, close, 2);
  return {
    head: [...javadoc([about], 2), ...signature],
    body: statements && statements.length > 0 ? { statements } : false,
  };
}
