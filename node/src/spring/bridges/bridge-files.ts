import { plural } from "../../diagnostics/format.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import type { ApiGroup } from "../apis/groups.ts";
import { javaFile } from "../files/java-file.ts";
import { type GenerationContext, supportType, type VersionContext } from "../context/context.ts";
import { type SupportClassPlan, when } from "../files/support-class.ts";
import { bridgeType, bridgeView } from "./bridge-class.ts";
import { configurationView } from "./configuration.ts";
import { type Migration, migrationOf } from "./migration-files.ts";
import { type Plan, planBridges } from "./plan.ts";
import { validationOf } from "./validation.ts";

export interface Bridges {
  readonly files: readonly GeneratedFile[];
  /** For the summary: each step with its gaps. */
  readonly report: readonly string[];
}

export function bridgesOf(
  versions: readonly VersionContext[],
  groups: readonly ApiGroup[],
  context: GenerationContext,
): Bridges {
  if (!context.options.bridges || versions.length < 2) return { files: [], report: [] };
  const plan = planBridges(versions, groups);
  const migrations = plan.steps.map(migrationOf);
  const bridged = groups.filter(({ handlers }) => handlers.some((handler) => plan.bridgedMethods.has(handler)));
  const exempts = [...plan.bridgedMethods.keys()].some((handler) => validationOf(handler).length > 0);
  const configuration = supportType(`${context.contractName}BridgeConfiguration`, context);
  context.needs.autoConfigurations.push(configuration);
  const files = [
    ...migrations.flatMap((migration) => migration.files),
    ...bridged.map((group) =>
      javaFile(bridgeType(group), "api", context, (imports) => bridgeView(group, plan, imports)),
    ),
    javaFile(configuration, "support", context, (imports) =>
      configurationView({ plan, bridged, migrations, exempts }, context, imports),
    ),
  ];
  context.needs.further.push(...supportClassesOf(plan, exempts, context));
  return { files, report: migrations.flatMap(reportOf) };
}

/** To be asked once the migrations and bridges are printed, which is when they note their needs. */
function supportClassesOf(
  { errors }: Plan,
  exempts: boolean,
  { needs, options }: GenerationContext,
): SupportClassPlan[] {
  return [
    { name: "Bridge", template: "bridge-annotation" },
    ...when(exempts, { name: "ValidatedOnBinding", template: "validated-on-binding" }),
    { name: "Bridges", template: "bridges" },
    { name: "Convert", template: "convert", view: { nullable: needs.nullableConversions } },
    ...when(
      errors.size > 0,
      { name: "ErrorCarrier", template: options.reactive ? "error-carrier-webflux" : "error-carrier-mvc" },
      { name: "ErrorBodies", template: "error-bodies" },
    ),
  ];
}

function reportOf({ step, gaps }: Migration): string[] {
  const title = `Bridge v${step.older.api.version.name} -> v${step.newer.api.version.name}`;
  if (gaps.length === 0) return [`${title}: no gaps`];
  return [
    `${title}: ${plural(gaps.length, "gap")} for a bean that implements ${step.type.name}`,
    ...gaps.map(({ name, about }) => `  ${name}: ${about.replace(/\s+/g, " ")}`),
  ];
}
