import { warning } from "../rule.ts";

export const ignoredImportMapping = warning(
  "AV330",
  "`importMappings` names a schema, which only the plain layout honours",
  (schema: string, target: string) => ({
    message: `\`importMappings\` does not replace the schema ${schema} in this layout; its class is still generated and used`,
    help: `set \`schemaMappings\` to \`${schema}=${target}\`, or set \`versionLayout=plain\``,
  }),
);

export const ignoredEnumPrefix = warning(
  "AV331",
  "`removeEnumValuePrefix=false` is set, which only the plain layout honours",
  (prefix: string) => ({
    message: `\`removeEnumValuePrefix=false\` has no effect in this layout; these constants still lose their prefix ${prefix}`,
    help: "name the constants with `x-enum-varnames` or `enumNameMappings`, or set `versionLayout=plain`",
  }),
);

export const emptiedByPatch = warning(
  "AV332",
  "A list or map that a PATCH leaves out reaches the controller as an empty one",
  (model: string, property: string) => ({
    message: `if a PATCH leaves out ${model}.${property}, your controller gets an empty one, as if the client had cleared it`,
    help: "set `containerDefaultToNull=true` to get null instead, or `containerDefaultToNull=false` if empty is right",
  }),
);
