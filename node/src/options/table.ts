import * as kind from "./kinds.ts";
import type { Kind } from "./kinds.ts";

export interface Option<Value = unknown> {
  readonly kind: Kind<Value>;
  readonly default: Value;
  readonly about: string;
}

function option<Value>(of: Kind<Value>, initial: NoInfer<Value>, about: string): Option<Value> {
  return { kind: of, default: initial, about };
}
const optional = <Value>(of: Kind<Value>, about: string): Option<Value | undefined> =>
  option<Value | undefined>(of, undefined, about);
const on = (about: string): Option<boolean> => option(kind.flag, true, about);
const off = (about: string): Option<boolean> => option(kind.flag, false, about);
const mapping = (about: string): Option<ReadonlyMap<string, string>> => option(kind.mapping, new Map(), about);

// prettier-ignore
const input = {
  inputSpec: optional(kind.path, "The contract: an OpenAPI file in YAML or JSON, or its `http` or `https` address."),
  generatorName: option(kind.choice("spring-av", "spring"), "spring-av", "Accepted so that existing builds need no change. Both names mean this generator."),
  configurationFile: optional(kind.path, "A YAML or JSON file of further settings. Settings given directly win over it."),
  templateDirectory: optional(kind.path, "A folder whose `*.mustache` files replace our templates of the same name."),
  allowRemoteRefs: off("Follow a `$ref` to an `http` or `https` address. Otherwise nothing touches the network."),
  strict: off("Treat every warning as an error."),
  skipValidateSpec: off("Leave out the warnings about an untidy contract. Errors and warnings about version markers stay."),
  annotationExtensions: on("Honour `x-*-extra-annotation` and `x-implements`. Turn it off for a contract that you do not trust."),
};

// prettier-ignore
const platform = {
  library: option(kind.choice("spring-boot", "spring-cloud", "spring-http-interface"), "spring-boot", "A server, a Feign client, or an HTTP-interface client."),
  useSpringBoot3: off("Target Spring Boot 3. Turns `useJakartaEe` on. With no Boot option set, the plugins go by the compile classpath."),
  useSpringBoot4: off("Target Spring Boot 4. Turns `useSpringBoot3` and `useJakartaEe` on."),
  useJakartaEe: off("Import `jakarta.*` instead of `javax.*`, which means Spring Boot 3 or later."),
  useJackson3: off("Use Jackson 3 (`tools.jackson`). Needs `useSpringBoot4`."),
  reactive: off("Use WebFlux: `Mono` and `Flux`."),
  async: off("Return `CompletableFuture`."),
  documentationProvider: option(kind.choice("springdoc", "source", "none"), "springdoc", "What publishes the API's documentation. Always `none` for `spring-http-interface`."),
  annotationLibrary: option(kind.choice("swagger2", "none"), "swagger2", "The OpenAPI annotations to write. Defaults to `none` unless `documentationProvider` is `springdoc`."),
  useSwaggerUI: on("Add Swagger UI to the generated project. Off without a documentation provider."),
  useBeanValidation: on("Write Bean Validation constraints. Always off for `spring-http-interface`."),
  performBeanValidation: off("Add a Bean Validation implementation to the generated project."),
  openApiNullable: on("Use `JsonNullable` for nullable properties, to tell null from absent."),
  hideGenerationTimestamp: on("Leave the date out of `@Generated`. With it, every run rewrites every file."),
  dateLibrary: option(kind.choice("java8", "java8-localdatetime"), "java8", "Whether `date-time` is an `OffsetDateTime` or a `LocalDateTime`."),
};

// prettier-ignore
const versions = {
  versions: optional(kind.names, "Generate only these versions: `1.0;3.0`, or a list in a config file."),
  versionLayout: option(kind.choice("suffix", "package", "plain"), "suffix", "Where a version shows in Java: in each name (`Parcelv20`), in the package (`v2_0.Parcel`), or with `plain` only in the names of older versions (`Parcel`, `ParcelV1`)."),
  shareModels: off("Write one class for a run of versions in which a schema, and all that it refers to, is unchanged."),
  versionStrategy: option(kind.choice("path", "header", "query", "media-type"), "path", "Where a request says its version."),
  versionName: optional(kind.token, "The name of the version's header (`API-Version`), query parameter or media type parameter (`version`)."),
  defaultVersion: optional(kind.text, "The version of a request that names none. With `versionStrategy=path`, its routes have no prefix."),
  bridges: off("Serve older versions from the newest one's controller, through generated converters."),
};

// prettier-ignore
const guard = {
  against: optional(kind.path, "For `check`: the contract as it was released, as a file or as `git:REVISION`. A [break of a released version](history.md) is then an error."),
  acceptedBreaks: optional(kind.path, "For `check`: the file that lists the breaks that are meant."),
};

// prettier-ignore
const places = {
  output: optional(kind.path, "The output folder. Defaults to the current folder."),
  apiPackage: option(kind.packageName, "org.openapitools.api", "The package of the APIs."),
  modelPackage: option(kind.packageName, "org.openapitools.model", "The package of the models."),
  configPackage: option(kind.packageName, "org.openapitools.configuration", "The package of the configuration classes. The plain layout goes by `apiPackage` instead."),
  supportPackage: optional(kind.packageName, "The package of `ApiVersion` and the other support classes. Defaults to `<apiPackage>.support` in the plain layout, and else to `<configPackage>.<title>`."),
  basePackage: option(kind.packageName, "org.openapitools", "The package of the application class. Defaults to `invokerPackage` where that is set."),
  invokerPackage: option(kind.packageName, "org.openapitools.api", "Another way to set `basePackage`."),
  sourceFolder: option(kind.folder, "src/main/java", "Where Java goes, below the output folder."),
  resourceFolder: option(kind.folder, "src/main/resources", "Where resources go, below the output folder."),
  title: optional(kind.text, "The name of the service. Defaults to the contract's title."),
  groupId: option(kind.mavenName, "org.openapitools", "For the generated pom.xml."),
  artifactId: option(kind.mavenName, "openapi-spring", "For the generated pom.xml."),
  artifactVersion: optional(kind.mavenName, "For the generated pom.xml. Defaults to the contract's version."),
  serverPort: optional(kind.port, "For the generated application.properties. Defaults to the port of the contract's server, or 8080."),
};

// prettier-ignore
const apis = {
  interfaceOnly: off("Write API interfaces and no controllers."),
  delegatePattern: off("Write a delegate interface for each API, for you to implement."),
  skipDefaultInterface: off("Write abstract methods instead of default methods that answer 501."),
  useTags: off("Group operations by their first tag instead of their path. On by default for `spring-cloud`, and always for `spring-http-interface`."),
  useResponseEntity: on("Wrap results in `ResponseEntity`."),
  responseWrapper: optional(kind.className, "A class to wrap results in, such as `Callable` or `DeferredResult`."),
  useOptional: off("Use `Optional` for optional parameters."),
  requestMappingMode: option(kind.choice("controller", "api_interface", "none"), "controller", "Where the base path's `@RequestMapping` goes. Always `none` for `spring-cloud`."),
  useSpringController: off("Annotate API interfaces as controllers."),
  unhandledException: off("Declare `throws Exception` on each operation."),
  implicitHeaders: off("Leave header parameters out of signatures and only document them."),
  implicitHeadersRegex: optional(kind.pattern, "The same, for the headers whose names match."),
  singleContentTypes: off("Use one media type for each operation. On by default for `spring-cloud`."),
  returnSuccessCode: off("Default methods answer with a success status instead of 501."),
  sortParamsByRequiredFlag: on("Put required parameters first."),
  useFeignClientUrl: on("Give `@FeignClient` a `url`."),
};

// prettier-ignore
const models = {
  useRecords: off("Write immutable models as records. Needs Spring Boot 3 or later."),
  serializableModel: off("Models implement `Serializable`."),
  generatedConstructorWithRequiredArgs: on("Write a constructor that takes the required properties."),
  generateConstructorWithAllArgs: off("Write a constructor that takes every property."),
  generateBuilders: off("Write a builder for each model."),
  useSealed: off("Seal `oneOf` interfaces and parent classes. Needs Java 17."),
  useOneOfInterfaces: on("Write a `oneOf` as an interface that its members implement."),
  containerDefaultToNull: off("Collections of a model built in code start as null instead of empty."),
  bigDecimalAsString: off("Write `BigDecimal` values as JSON strings."),
  booleanGetterPrefix: option(kind.namePrefix, "get", "The start of a boolean property's getter."),
  enumUnknownDefaultCase: off("Read an unknown enum value as `UNKNOWN_DEFAULT_OPEN_API`."),
  useEnumCaseInsensitive: off("Ignore case when reading enum values."),
  enumPropertyNaming: option(kind.choice("MACRO_CASE", "legacy", "original"), "legacy", "How enum constants are named. `legacy` gives the names of openapi-generator 7.0.1."),
  additionalModelTypeAnnotations: option(kind.annotations, [], "Annotations for every model class."),
  additionalEnumTypeAnnotations: option(kind.annotations, [], "Annotations for every enum."),
  additionalOneOfTypeAnnotations: option(kind.annotations, [], "Annotations for every `oneOf` interface."),
  withXml: off("Add Jackson's XML annotations."),
};

// prettier-ignore
const names = {
  modelNamePrefix: option(kind.namePrefix, "", "Goes before each model's name."),
  modelNameSuffix: option(kind.nameSuffix, "", "Goes after each model's name."),
  apiNameSuffix: option(kind.nameSuffix, "Api", "Goes after each API's name."),
  removeOperationIdPrefix: off("Drop what stands before the first `_` of an operation id."),
  typeMappings: mapping("OpenAPI type (or `type+format`) to Java type."),
  importMappings: mapping("Java type to its qualified name."),
  schemaMappings: mapping("Schema to an existing class, which is then not generated."),
  nameMappings: mapping("Property to its Java name."),
  parameterNameMappings: mapping("Parameter to its Java name."),
  modelNameMappings: mapping("Schema to its class name."),
  enumNameMappings: mapping("Enum value to its constant's name."),
  inlineSchemaNameMappings: mapping("The name made up for an inline schema to a better one."),
};

// prettier-ignore
const selection = {
  generateApis: on("Write the APIs."),
  generateModels: on("Write the models."),
  generateSupportingFiles: on("Write supporting files. A class that the APIs or models need is written regardless."),
  apisToGenerate: optional(kind.names, "Write only these APIs."),
  modelsToGenerate: optional(kind.names, "Write only these models."),
  supportingFilesToGenerate: optional(kind.names, "Write only these supporting files, by file name."),
  scaffolding: on("Write pom.xml, README.md, the application class and application.properties where they are absent. Off by default in Maven and Gradle."),
};

// prettier-ignore
const writing = {
  ignoreFileOverride: optional(kind.path, "A file to use instead of the output folder's `.openapi-generator-ignore`."),
  skipOverwrite: off("Leave every existing file as it is."),
  force: off("Replace files that you wrote or edited instead of stopping. Scaffolding is never replaced."),
  dryRun: off("List what would change and write nothing."),
  cleanupOutput: off("Replace and remove our own files even under `skipOverwrite` or when generating only a part. Your files stay."),
  verbose: off("List each file written or removed."),
  quiet: off("Print no summary."),
};

/** Every option that works, under its heading in the docs. Defaults are those of openapi-generator 7.0.1. */
export const OPTION_GROUPS: Readonly<Record<string, Readonly<Record<string, Option>>>> = {
  Input: input,
  Platform: platform,
  Versions: versions,
  Places: places,
  APIs: apis,
  Models: models,
  Names: names,
  Selection: selection,
  Writing: writing,
  Guard: guard,
};

export const OPTIONS = {
  ...input,
  ...platform,
  ...versions,
  ...places,
  ...apis,
  ...models,
  ...names,
  ...selection,
  ...writing,
  ...guard,
};

export type OptionName = keyof typeof OPTIONS;
export type OptionValues = { readonly [Name in OptionName]: (typeof OPTIONS)[Name]["default"] };

export function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTIONS, name);
}
