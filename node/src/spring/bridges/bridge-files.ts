import { annotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { upperFirst } from "../../java/names.ts";
import { javaType } from "../../java/types.ts";
import type { GeneratedFile } from "../../output/generated-file.ts";
import type { ApiGroup } from "../apis/groups.ts";
import { javaFile, type TypeView } from "../java-file.ts";
import { apiVersionType, constantOf } from "../routing/strategy.ts";
import type { Edition, Run } from "../run.ts";
import { bridgeType, bridgeView, implementedType } from "./bridge-class.ts";
import { type Migration, migrationOf } from "./migration-files.ts";
import { type Plan, planBridges } from "./plan.ts";
import { validationOf } from "./validation.ts";

export interface Bridges {
  readonly files: readonly GeneratedFile[];
  /** For the summary: each step with its gaps. */
  readonly report: readonly string[];
}

export function bridgesOf(editions: readonly Edition[], groups: readonly ApiGroup[], run: Run): Bridges {
  if (!run.options.bridges || editions.length < 2) return { files: [], report: [] };
  const plan = planBridges(editions, groups);
  const migrations = plan.steps.map(migrationOf);
  const bridged = groups.filter(({ handlers }) => handlers.some((handler) => plan.crossings.has(handler)));
  const configuration = run.needs.typeOf(`${run.contractName}BridgeConfiguration`);
  run.needs.autoConfigurations.push(configuration);
  const files = [
    ...migrations.flatMap((migration) => migration.files),
    ...bridged.map((group) => javaFile(bridgeType(group), "api", run, (imports) => bridgeView(group, plan, imports))),
    javaFile(configuration, "support", run, (imports) => configurationView(bridged, migrations, plan, run, imports)),
  ];
  const view = {
    nullable: files.some(({ text }) => /Convert\.(nullable|absentIfNull)\(/.test(text)),
    reactive: run.options.reactive,
  };
  const errors = {
    name: "ErrorCarrier",
    template: run.options.reactive ? "error-carrier-webflux" : "error-carrier-mvc",
    view,
  } as const;
  run.needs.further.push(
    { name: "Bridge", template: "bridge-annotation", view },
    ...(exemptsAny(plan) ? [{ name: "ValidatedOnBinding", template: "validated-on-binding", view } as const] : []),
    { name: "Bridges", template: "bridges", view },
    { name: "Convert", template: "convert", view },
    ...(plan.errors.size > 0 ? [errors, { name: "ErrorBodies", template: "error-bodies", view } as const] : []),
  );
  return { files, report: migrations.flatMap(reportOf) };
}

function exemptsAny({ crossings }: Plan): boolean {
  return [...crossings.keys()].some((handler) => validationOf(handler).length > 0);
}

function reportOf({ step, gaps }: Migration): string[] {
  const title = `Bridge v${step.older.api.version.name} -> v${step.newer.api.version.name}`;
  if (gaps.length === 0) return [`${title}: no gaps`];
  const count = `${gaps.length} ${gaps.length === 1 ? "gap" : "gaps"}`;
  return [
    `${title}: ${count} for a bean that implements ${step.type.name}`,
    ...gaps.map(({ name, about }) => `  ${name}: ${about.replace(/\s+/g, " ")}`),
  ];
}

const AUTOCONFIGURE = "org.springframework.boot.autoconfigure";

function configurationView(
  bridged: readonly ApiGroup[],
  migrations: readonly Migration[],
  plan: Plan,
  run: Run,
  imports: Imports,
): TypeView {
  const prefix = run.contractName.toLowerCase();
  const name = (qualified: string): string => imports.name(javaType(qualified));
  const errors = [...plan.errors].sort(([a], [b]) => plan.steps.indexOf(b) - plan.steps.indexOf(a));
  return {
    template: "bridge-configuration",
    javadoc: [
      "/** Serves each older API that has no bean of the application's, and provides each migration that has no gaps. */",
    ],
    annotations: [annotation(javaType(`${AUTOCONFIGURE}.AutoConfiguration`))],
    body: {
      name: imports.self.name,
      prefix,
      exempts: exemptsAny(plan),
      bean: name("org.springframework.context.annotation.Bean"),
      unlessBean: name(`${AUTOCONFIGURE}.condition.ConditionalOnMissingBean`),
      beanFactory: name("org.springframework.beans.factory.BeanFactory"),
      migrations: migrations
        .filter(({ gaps }) => gaps.length === 0)
        .map(({ step }) => ({ type: imports.name(step.type), method: prefix + step.type.name })),
      apis: bridged.map((group) => ({
        type: imports.name(bridgeType(group)),
        replaced: imports.name(implementedType(group)),
        method: `${prefix}${bridgeType(group).name}${group.edition.suffix ? "" : upperFirst(group.edition.label)}`,
      })),
      errors: errors.length > 0 && {
        versions: imports.name(apiVersionType(run)),
        steps: errors.map(([step, method]) => ({
          older: constantOf(step.older),
          type: imports.name(step.type),
          method: method.name,
        })),
        reactive: run.options.reactive && {
          provider: name("org.springframework.beans.factory.ObjectProvider"),
          handler: name("org.springframework.web.reactive.HandlerResultHandler"),
        },
      },
    },
  };
}
