import type { Imports } from "../../java/imports.ts";
import { commaSeparated, enclosed, indented, withEnding } from "../../java/layout.ts";
import { JDK } from "../../java/jdk.ts";
import { generic } from "../../java/types.ts";
import { orNull } from "../context/nullness.ts";
import { type GenerationContext, supportType } from "../context/context.ts";
import { apiVersionType, constantOf } from "../routing/api-version.ts";
import type { Fact, RuntimeSelection } from "../runtime/selection.ts";
import type { Step } from "./conversions/step.ts";
import type { Plan } from "./plan.ts";

/** The runtime classes that convert error responses, if any step changes one. */
export function errorSelection(
  { steps, errorSteps, bridgedMethods }: Plan,
  context: GenerationContext,
): RuntimeSelection {
  if (errorSteps.size === 0) return {};
  const stack = context.options.reactive ? "WebFlux" : "Mvc";
  // Only a hook changes a status or a header, and only those need a filter.
  const hasHooks = [...bridgedMethods.values()].some(({ errorHook }) => errorHook);
  const filters = context.options.reactive ? ["WebFluxErrorFilter", "WebFluxErrorWrapping"] : ["MvcErrorFilter"];
  const configuration = {
    name: `${context.contractName}BridgeErrorsConfiguration`,
    summary: "Gives the callers of older versions their own version's error responses.",
    imports: [`${stack}ErrorBeans`, ...(hasHooks ? filters : [])],
  };
  // The sort is stable, so a step that skips versions stays before those that it skips.
  const newestFirst = steps
    .filter((step) => errorSteps.has(step))
    .toSorted(
      (a, b) => steps.findIndex(({ newer }) => newer === b.newer) - steps.findIndex(({ newer }) => newer === a.newer),
    );
  return { configurations: [configuration], facts: { errorSteps: stepsFact(newestFirst, context) } };
}

/** With sealed responses, what converts the record that an exception handler returns. */
export function handlerRecordSelection({ steps, bridgedMethods }: Plan, context: GenerationContext): RuntimeSelection {
  if (![...bridgedMethods.keys()].some(({ sealed }) => sealed)) return {};
  const migrations: Fact = {
    classes: steps.some(({ skipped }) => skipped.length > 0) ? ["SkippedSteps"] : [],
    declare: (name, imports) => [
      `static ${imports.type(generic(JDK.List, orNull(JDK.Object, context)))} ${name}(${imports.name(supportType("Bridges", context))} bridges) {`,
      ...indented(
        enclosed(
          `return ${imports.name(JDK.Arrays)}.asList(`,
          steps.map((step) => beanOf(step, imports)),
          ");",
          4,
        ),
        "  ",
      ),
      "}",
    ],
  };
  return { classes: ["HandlerRecords"], facts: { migrations } };
}

/** Null if the migration has gaps and no bean. */
function beanOf({ type, skipped }: Step, imports: Imports): string {
  const migration = `${imports.name(type)}.class`;
  return skipped.length > 0
    ? `SkippedSteps.mergedIfAvailable(${migration}, bridges)`
    : `bridges.migrationIfAvailable(${migration})`;
}

function stepsFact(steps: readonly Step[], context: GenerationContext): Fact {
  return {
    classes: ["ErrorStep", ...(steps.some(({ skipped }) => skipped.length > 0) ? ["SkippedSteps"] : [])],
    declare(name, imports) {
      const [versions, bridges] = [apiVersionType(context), supportType("Bridges", context)].map((it) =>
        imports.name(it),
      );
      const items = steps.map((step) => {
        const { older, newer, type } = step;
        const migration = `${imports.name(type)}.class`;
        const ends = [older, newer].map((version) => `${versions ?? ""}.${constantOf(version)}`).join(", ");
        return [`new ErrorStep(${ends}, ${migration},`, `    () -> ${beanOf(step, imports)})`];
      });
      return [
        `static ${imports.name(JDK.List)}<ErrorStep> ${name}(${bridges ?? ""} bridges) {`,
        `  return ${imports.name(JDK.Arrays)}.asList(`,
        ...withEnding(indented(commaSeparated(items), "      "), ");"),
        "}",
      ];
    },
  };
}
