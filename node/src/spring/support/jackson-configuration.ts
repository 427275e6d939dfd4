import { annotation, annotationLines } from "../../java/annotations.ts";
import { type JavaType, javaType } from "../../java/types.ts";
import { type SupportContext, supportType } from "../context/context.ts";
import { type JavaFile, javaFile } from "../files/java-file.ts";
import { AUTO_CONFIGURATION } from "../runtime/runtime-files.ts";

const BEAN = javaType("org.springframework.context.annotation.Bean");
const ON_MISSING_BEAN = javaType("org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean");

/** Undefined unless a model has a `JsonNullable`. */
export function jacksonConfigurationOf(context: SupportContext): JavaType | undefined {
  return context.needs.nullableModule ? supportType(`${context.contractName}JacksonConfiguration`, context) : undefined;
}

/**
 * This is a template because its bean is named for the contract, and support for models must not read `ContractFacts`.
 * Models are often generated into a jar of their own, whose `ContractFacts` could hide the one of the APIs.
 */
export function jacksonConfigurationFile(type: JavaType, context: SupportContext): JavaFile {
  const { options, contractName } = context;
  const module = javaType(
    `org.openapitools.jackson.nullable.JsonNullable${options.useJackson3 ? "Jackson3" : ""}Module`,
  );
  return javaFile(type, "support", context, (imports) => ({
    template: "nullable-configuration",
    javadoc: ["/** Lets Jackson tell a null property from an absent one. */"],
    annotations: [annotation(AUTO_CONFIGURATION), annotation(supportType("SpringAvGenerated", context))],
    body: {
      name: type.name,
      annotations: annotationLines([annotation(BEAN), annotation(ON_MISSING_BEAN)], imports, 2),
      module: imports.name(module),
      bean: `${contractName.toLowerCase()}JsonNullableModule`,
    },
  }));
}
