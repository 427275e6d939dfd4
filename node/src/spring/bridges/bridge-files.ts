import { plural } from "../../diagnostics/format.ts";
import type { JavaType } from "../../java/types.ts";
import type { ApiGroup } from "../apis/groups.ts";
import { javaFile, type JavaFile } from "../files/java-file.ts";
import { type GenerationContext, supportType, type VersionContext } from "../context/context.ts";
import { type SupportClassPlan, when } from "../files/support-class.ts";
import { bridgeType, bridgeView } from "./bridge-class.ts";
import { configurationView } from "./configuration.ts";
import { convertsNullables } from "./conversions/conversion.ts";
import { type Migration, migrationOf } from "./migration-files.ts";
import { type Plan, planBridges } from "./plan.ts";
import { validationOf } from "./validation.ts";

export interface Bridges {
  readonly files: readonly JavaFile[];
  readonly supportClasses: readonly SupportClassPlan[];
  /** Those among `files`. */
  readonly autoConfigurations: readonly JavaType[];
  /** For the summary: each step with its gaps. */
  readonly report: readonly string[];
}

export function bridgesOf(
  versions: readonly VersionContext[],
  groups: readonly ApiGroup[],
  context: GenerationContext,
): Bridges {
  if (!context.options.bridges || versions.length < 2)
    return { files: [], supportClasses: [], autoConfigurations: [], report: [] };
  const plan = planBridges(versions, groups);
  const migrations = plan.steps.map(migrationOf);
  const bridged = groups.filter(({ handlers }) => handlers.some((handler) => plan.bridgedMethods.has(handler)));
  const exempts = [...plan.bridgedMethods.keys()].some((handler) => validationOf(handler).length > 0);
  const configuration = supportType(`${context.contractName}BridgeConfiguration`, context);
  const files = [
    ...migrations.flatMap((migration) => migration.files),
    ...bridged.map((group) =>
      javaFile(bridgeType(group), "api", context, (imports) => bridgeView(group, plan, imports)),
    ),
    javaFile(configuration, "support", context, (imports) =>
      configurationView({ plan, bridged, migrations, exempts }, context, imports),
    ),
  ];
  const supportClasses = supportClassesOf(plan, exempts, files, context);
  return { files, supportClasses, autoConfigurations: [configuration], report: migrations.flatMap(reportOf) };
}

function supportClassesOf(
  { errors }: Plan,
  exempts: boolean,
  files: readonly JavaFile[],
  context: GenerationContext,
): SupportClassPlan[] {
  return [
    { name: "Bridge", template: "bridge-annotation" },
    ...when(exempts, { name: "ValidatedOnBinding", template: "validated-on-binding" }),
    { name: "Bridges", template: "bridges" },
    { name: "Convert", template: "convert", view: { nullable: convertsNullables(files, context) } },
    ...when(
      errors.size > 0,
      { name: "ErrorCarrier", template: context.options.reactive ? "error-carrier-webflux" : "error-carrier-mvc" },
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
