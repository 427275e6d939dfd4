import { annotation } from "../../java/annotations.ts";
import type { Imports } from "../../java/imports.ts";
import { upperFirst } from "../../java/names.ts";
import { javaType } from "../../java/types.ts";
import type { ApiGroup } from "../apis/groups.ts";
import type { TypeView } from "../files/java-file.ts";
import type { GenerationContext } from "../context/context.ts";
import { bridgeType, implementedType } from "./bridge-class.ts";
import type { Migration } from "./migration-files.ts";

const AUTOCONFIGURE = "org.springframework.boot.autoconfigure";

/** All that has a bean. */
interface Beans {
  readonly bridged: readonly ApiGroup[];
  readonly migrations: readonly Migration[];
  /** Whether any bridge's method is `@ValidatedOnBinding`. */
  readonly exempts: boolean;
}

export function configurationView(
  { bridged, migrations, exempts }: Beans,
  context: GenerationContext,
  imports: Imports,
): TypeView {
  const prefix = context.contractName.toLowerCase();
  const name = (qualified: string): string => imports.name(javaType(qualified));
  return {
    template: "bridge-configuration",
    javadoc: [
      "/** Serves each older API that has no bean of the application's, and provides each migration that has no gaps. */",
    ],
    annotations: [annotation(javaType(`${AUTOCONFIGURE}.AutoConfiguration`))],
    body: {
      name: imports.self.name,
      prefix,
      exempts,
      bean: name("org.springframework.context.annotation.Bean"),
      unlessBean: name(`${AUTOCONFIGURE}.condition.ConditionalOnMissingBean`),
      beanFactory: name("org.springframework.beans.factory.BeanFactory"),
      migrations: migrations
        .filter(({ gaps }) => gaps.length === 0)
        .map(({ step }) => ({ type: imports.name(step.type), method: prefix + step.type.name })),
      apis: bridged.map((group) => ({
        type: imports.name(bridgeType(group)),
        replaced: imports.name(implementedType(group)),
        method: `${prefix}${bridgeType(group).name}${group.context.suffix ? "" : upperFirst(group.context.label)}`,
      })),
    },
  };
}
