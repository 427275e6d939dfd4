import { camelCase } from "./arguments.ts";
import type { Flag } from "./command.ts";

/** A flag for the setting of the same name. */
function setting(name: string, details: Omit<Flag, "name"> = {}): Flag {
  return { name, setting: camelCase(name), ...details };
}

const pairs = (name: string, about?: string): Flag => setting(name, { value: "K=V,...", repeats: true, about });

/** For every command that reads a contract. */
// prettier-ignore
export const CONTRACT_FLAGS: readonly Flag[] = [
  setting("input-spec", { short: "i", value: "CONTRACT", about: "the OpenAPI file, in YAML or JSON" }),
  { name: "config", short: "c", value: "FILE", setting: "configurationFile", about: "a YAML or JSON file of options; flags win over it" },
  { ...pairs("additional-properties", "options, such as useSpringBoot3=true,interfaceOnly=true"), short: "p" },
  setting("strict", { about: "treat warnings as errors" }),
  setting("skip-validate-spec", { about: "leave out the warnings about an untidy contract" }),
  setting("allow-remote-refs", { about: "follow a $ref to an http or https address" }),
];

/** For the commands that render Java. */
// prettier-ignore
export const JAVA_FLAGS: readonly Flag[] = [
  setting("generator-name", { short: "g", value: "NAME", about: "spring-av, which is also the default" }),
  setting("library", { value: "NAME", about: "spring-boot (default), spring-cloud or spring-http-interface" }),
  setting("api-package", { value: "PACKAGE", about: "default: org.openapitools.api" }),
  setting("model-package", { value: "PACKAGE", about: "default: org.openapitools.model" }),
  setting("invoker-package", { value: "PACKAGE", about: "the package of the application class" }),
  setting("group-id", { value: "ID", about: "for the generated pom.xml" }),
  setting("artifact-id", { value: "ID", about: "for the generated pom.xml" }),
  setting("artifact-version", { value: "VERSION", about: "for the generated pom.xml" }),
  setting("api-name-suffix", { value: "TEXT", about: "default: Api" }),
  setting("model-name-prefix", { value: "TEXT", about: "goes before each model's name" }),
  setting("model-name-suffix", { value: "TEXT", about: "goes after each model's name" }),
  setting("remove-operation-id-prefix", { about: "pets_list becomes list" }),
  pairs("type-mappings", "OpenAPI type to Java type"),
  pairs("import-mappings", "Java type to its qualified name"),
  pairs("schema-mappings", "schema to an existing class"),
  pairs("name-mappings", "property to its Java name"),
  pairs("parameter-name-mappings", "parameter to its Java name"),
  pairs("model-name-mappings", "schema to its class name"),
  pairs("enum-name-mappings", "enum value to its constant"),
  pairs("inline-schema-name-mappings", "an inline schema's made-up name to a better one"),
  pairs("operation-id-name-mappings", "operationId to its method's name"),
  pairs("inline-schema-options", "rules for inline schemas: RESOLVE_INLINE_ENUMS=true"),
  pairs("openapi-normalizer", "rules for reading schemas: REF_AS_PARENT_IN_ALLOF=true"),
  setting("generate-alias-as-model", { about: "write a class for each named list or map" }),
  { ...pairs("global-property", "generate only a part: apis, models=Pet:Order, supportingFiles"), setting: "globalProperties" },
  { name: "template-dir", short: "t", value: "DIR", setting: "templateDirectory", about: "templates that replace ours" },
];

// prettier-ignore
export const WRITING_FLAGS: readonly Flag[] = [
  setting("output", { short: "o", value: "DIR", about: "where to write; default: the current folder" }),
  setting("force", { about: "replace files that you wrote or edited" }),
  setting("skip-overwrite", { short: "s", about: "leave every existing file as it is" }),
  setting("ignore-file-override", { value: "FILE", about: "use it instead of DIR/.openapi-generator-ignore" }),
  setting("openapi-generator-ignore-list", { value: "LIST", about: "patterns of files that are never written" }),
  setting("dry-run", { about: "list what would change and write nothing" }),
  setting("verbose", { short: "v", about: "list each file written or removed" }),
  setting("quiet", { short: "q", about: "print no summary" }),
];

/** The rest of openapi-generator's flags. The option table says which have no effect and which are refused. */
export const INHERITED_FLAGS: readonly Flag[] = [
  setting("auth", { short: "a", value: "TEXT" }),
  setting("engine", { short: "e", value: "NAME" }),
  setting("merged-spec-filename", { value: "NAME", setting: "mergedFileName" }),
  ...(
    "git-host git-repo-id git-user-id http-user-agent inline-schema-name-defaults " +
    "input-spec-root-directory instantiation-types language-specific-primitives " +
    "package-name release-note reserved-words-mappings " +
    "server-variables strict-spec inject-model-vendor-extensions input-spec-files merge-conflict-strategy " +
    "merge-mode merged-file-output-dir"
  )
    .split(" ")
    .map((name) => setting(name, { value: "TEXT" })),
  ..."enable-post-process-file legacy-discriminator-behavior log-to-stderr minimal-update skip-operation-example"
    .split(" ")
    .map((name) => setting(name)),
];
