import { plural } from "../../diagnostics/format.ts";
import type { JavaType } from "../../java/types.ts";
import type { ApiGroup } from "../apis/groups.ts";
import { javaFile, type JavaFile } from "../files/java-file.ts";
import { type GenerationContext, supportType, type VersionContext } from "../context/context.ts";
import { bridgeType, bridgeView } from "./bridge-class.ts";
import { configurationView, dispatchSelection } from "./configuration.ts";
import { convertBaseFile } from "./conversions/convert-files.ts";
import type { Step } from "./conversions/step.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";
import { errorSelection, handlerRecordSelection } from "./error-selection.ts";
import { type Migration, migrationsOf } from "./migration-files.ts";
import { payloadsFile } from "./payloads/payloads-file.ts";
import { reportPayloadGaps } from "./payloads/plan-payloads.ts";
import { type Plan, planBridges } from "./plan.ts";
import { unseenValuesFiles } from "./unseen/unseen-values.ts";

export interface Bridges {
  readonly files: readonly JavaFile[];
  /** Those among `files`. */
  readonly autoConfigurations: readonly JavaType[];
  readonly selections: readonly RuntimeSelection[];
  readonly steps: readonly Step[];
  readonly methods: Plan["bridgedMethods"];
  /** For the summary: each step with its gaps. */
  readonly report: readonly string[];
}

export function bridgesOf(
  versions: readonly VersionContext[],
  groups: readonly ApiGroup[],
  context: GenerationContext,
): Bridges {
  if (!context.options.bridges || versions.length < 2)
    return { files: [], autoConfigurations: [], selections: [], steps: [], methods: new Map(), report: [] };
  const plan = planBridges(versions, groups);
  const migrations = migrationsOf(plan.steps);
  const { payloads } = plan;
  reportPayloadGaps(payloads, new Set(migrations.flatMap(({ payloadGaps }) => payloadGaps)));
  const bridged = groups.filter(({ handlers }) => handlers.some((handler) => plan.bridgedMethods.has(handler)));
  const configuration = supportType(`${context.contractName}BridgeConfiguration`, context);
  const errors = errorSelection(plan, context);
  const records = handlerRecordSelection(plan, context);
  const imported = [...(errors.configurations ?? []).map(({ name }) => name), ...(records.classes ?? [])];
  const files = [
    ...migrations.flatMap((migration) => migration.files),
    ...bridged.map((group) =>
      javaFile(bridgeType(group), "api", context, (imports) => bridgeView(group, plan, imports)),
    ),
    javaFile(configuration, "support", context, (imports) =>
      configurationView({ bridged, migrations, imported, hasPayloads: payloads.length > 0 }, context, imports),
    ),
  ];
  const calls = Array.from(plan.bridgedMethods, ([older, { newer }]) => [older, newer] as const);
  const served = groups.flatMap(({ handlers }) => handlers);
  files.push(...unseenValuesFiles(versions, served, calls, plan.steps, context));
  if (payloads.length > 0) files.push(payloadsFile(payloads, migrations, context));
  files.push(convertBaseFile(files, context));
  return {
    files,
    autoConfigurations: [configuration],
    selections: [dispatchSelection(context), errors, records],
    steps: plan.steps,
    methods: plan.bridgedMethods,
    report: migrations.flatMap(reportOf),
  };
}

function reportOf({ step, gaps: abstractGaps, payloadGaps }: Migration): string[] {
  const gaps = [...abstractGaps, ...payloadGaps];
  const title = `Bridge v${step.older.api.version.name} -> v${step.newer.api.version.name}`;
  if (gaps.length === 0) return [`${title}: no gaps`];
  return [
    `${title}: ${plural(gaps.length, "gap")} for a bean that implements ${step.type.name}`,
    ...gaps.map(({ name, about }) => `  ${name}: ${about.replace(/\s+/g, " ")}`),
  ];
}
