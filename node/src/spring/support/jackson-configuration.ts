import { annotation, annotationLines } from "../../java/annotations.ts";
import { type JavaType, javaType } from "../../java/types.ts";
import { type SupportContext, supportType } from "../context/context.ts";
import { type JavaFile, javaFile } from "../files/java-file.ts";
import { BOOT, SPRING } from "../platform/libraries.ts";
import type { RuntimeSelection } from "../runtime/selection.ts";

/** Registers Jackson's module for `JsonNullable`, if a model has one. */
export function jacksonSelection(context: SupportContext): RuntimeSelection {
  if (!context.needs.nullableModule) return {};
  const type = supportType(`${context.contractName}JacksonConfiguration`, context);
  return { files: [configurationFile(type, context)], autoConfigurations: [type] };
}

/**
 * This is a template because its bean is named for the contract, and support for models must not read `ContractFacts`.
 * Models are often generated into a jar of their own, whose `ContractFacts` could hide the one of the APIs.
 */
function configurationFile(type: JavaType, context: SupportContext): JavaFile {
  const { options, contractName } = context;
  const module = javaType(
    `org.openapitools.jackson.nullable.JsonNullable${options.useJackson3 ? "Jackson3" : ""}Module`,
  );
  return javaFile(type, "support", context, (imports) => ({
    template: "nullable-configuration",
    javadoc: ["/** Lets Jackson tell a null property from an absent one. */"],
    annotations: [annotation(BOOT.AutoConfiguration), annotation(supportType("SpringAvGenerated", context))],
    body: {
      name: type.name,
      annotations: annotationLines([annotation(SPRING.Bean), annotation(BOOT.ConditionalOnMissingBean)], imports, 2),
      module: imports.name(module),
      bean: `${contractName.toLowerCase()}JsonNullableModule`,
    },
  }));
}
