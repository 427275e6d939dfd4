/** Settings of openapi-generator's `spring` generator (7.0.1 and 7.27.0) and of its plugins that are not our options. */
export interface OtherSettings {
  readonly names: readonly string[];
  /** Why they have no effect or, for those that are not supported, what to do instead. */
  readonly note: string;
}

export interface Unsupported extends OtherSettings {
  /** The values that ask for what we do anyway. An empty value always does. */
  readonly harmless: readonly string[];
}

const group = (names: string, note: string): OtherSettings => ({ names: names.split(" "), note });
const unless = (harmless: string, names: string, note: string): Unsupported => ({
  ...group(names, note),
  harmless: harmless ? harmless.split(" ") : [],
});

/** These work, but in the Maven plugin, before or after the engine runs. */
export const PLUGIN_SETTINGS: readonly OtherSettings[] = [
  group("skip", "Skip the execution."),
  group("skipIfSpecIsUnchanged", "Start no engine when the inputs, the settings and the outputs are all unchanged."),
  group("addCompileSourceRoot", "Register the output as main sources."),
  group("addTestCompileSourceRoot", "Register the output as test sources."),
];

// prettier-ignore
export const NO_EFFECT: readonly OtherSettings[] = [
  group("minimalUpdate", "An unchanged file is never touched."),
  group("strictSpec", "An untidy contract always gets a warning and the sensible reading. To refuse it, use `strict`."),
  group("generateApiTests generateModelTests apiTests modelTests testOutput", "No tests are generated."),
  group("generateApiDocumentation generateModelDocumentation apiDocs modelDocs", "No Markdown pages are generated, as in the `spring` generator."),
  group("artifactDescription artifactUrl developerEmail developerName developerOrganization developerOrganizationUrl licenseName licenseUrl scmConnection scmDeveloperConnection scmUrl parentArtifactId parentGroupId parentVersion snapshotVersion", "The pom.xml is written once and is yours from then on: edit it."),
  group("gitHost gitRepoId gitUserId releaseNote httpUserAgent packageName serializationLibrary disableHtmlEscaping discriminatorCaseSensitive supportJava6 java8 jackson", "Meant for other generators or older releases; the `spring` generator's code does not change with it."),
  group("ensureUniqueParams", "Parameter names are always made unique."),
  group("allowUnicodeIdentifiers", "Non-Latin names always give valid, distinct Java names."),
  group("legacyDiscriminatorBehavior disableDiscriminatorJsonIgnoreProperties", "A discriminator's values come from the contract alone, and it is written once."),
  group("disallowAdditionalPropertiesIfNotPresent", "A model holds additional properties where its schema declares them."),
  group("sortModelPropertiesByRequiredFlag", "Properties keep the contract's order, as in the `spring` generator."),
  group("ignoreAnyOfInEnum", "An `anyOf` is read as the contract states it."),
  group("useDeductionForOneOfInterfaces", "A `oneOf` without a discriminator is always chosen by shape."),
  group("generateJsonIncludeAnnotations generateJsonSetterNullsAnnotations optionalAcceptNullable", "Required, nullable and absent are always kept apart, and an absent property is left out of the JSON."),
  group("skipOperationExample", "No example responses are put into default methods."),
  group("skipFormModel", "A form's fields are always parameters."),
  group("generateRecursiveDependentModels", "`modelsToGenerate` is taken as it is written."),
  group("springSecurityAuthorityPrefix", "It only matters to `useSpringSecurityPreAuthorize`."),
  group("removeEnumValuePrefix", "Enum constants are named by `enumPropertyNaming`, `enumNameMappings` and `x-enum-varnames`."),
  group("languageSpecificPrimitives language-specific-primitives", "Imports follow from the types; give a qualified name in `typeMappings` or `importMappings`."),
  group("logToStderr configHelp debugOpenAPI debugModels debugOperations debugSupportingFiles", "These are about openapi-generator's own log. Use `verbose`."),
  group("generateMetadata", "The manifest is always written, since safe writing rests on it."),
  group("workerIsolation maxWorkerHeapSize", "The engine runs in a process of its own."),
  group("mergedFileName mergedFileInfoName mergedFileInfoDescription mergedFileInfoVersion mergedFileOutputDir mergeMode mergeConflictStrategy inputSpecRootDirectorySkipMerge includeCollapsedSpecInArtifacts", "They only matter to merging or collapsing contracts, which is not supported."),
];

// prettier-ignore
export const NOT_SUPPORTED: readonly Unsupported[] = [
  unless("false", "apiFirst", "use our Maven or Gradle plugin to generate in the build"),
  unless("false", "hateoas", "wrap a model in `EntityModel` in your controller"),
  unless("false", "virtualService", "add Virtualan's annotations with `x-operation-extra-annotation`"),
  unless("false", "camelCaseDollarSign", "name the property with `nameMappings`"),
  unless("false", "prependFormOrBodyParameters", "put the body after the other parameters in your implementations"),
  unless("false", "generateAliasAsModel", "use the `List` or `Map` itself, or map the schema to your class with `schemaMappings`"),
  unless("false", "enablePostProcessFile", "run your formatter as a build step of its own, on output under target/ or build/"),
  unless("false", "useJspecify additionalNotNullAnnotations", "add the annotations with `x-field-extra-annotation` or a template of your own"),
  unless("", "additionalItemsAnnotations", "state the constraint on `items` in the contract"),
  unless("none false", "autoXSpringPaginated", "put `x-spring-paginated: true` on each operation"),
  unless("false", "generatePageableConstraintValidation generateSortValidation", "check the `Pageable` in your implementation"),
  unless("false", "substituteGenericPagedModel", "map the page's schema to your class with `schemaMappings`"),
  unless("false", "generateGenericResponseEntity", "throw an exception for the other responses and map it in a `@ControllerAdvice`"),
  unless("false", "includeHttpRequestContext", "inject `HttpServletRequest` into your controller; reactive methods always get the exchange"),
  unless("", "clientRegistrationId", "add `@ClientRegistrationId` with `x-operation-extra-annotation`"),
  unless("", "defaultToEmptyContainer", "use `containerDefaultToNull`"),
  unless("NON_NULL", "optionalNonNullPropertyJsonInclude", "add `@JsonInclude` with `x-field-extra-annotation`"),
  unless("", "optionalNonNullPropertyJsonSetterNulls", "add `@JsonSetter` with `x-setter-extra-annotation`"),
  unless("", "schemaImplements schemaImplementsFields", "put `x-implements` on the schema"),
  unless("", "xImplementsSkip", "remove the interface from `x-implements`, or set `annotationExtensions=false`"),
  unless("", "springApiVersion", "mark versions with `x-av-versions` in the contract"),
  unless("", "typeInfoDefaultImpls", "give the discriminator a `defaultMapping`"),
  unless("false", "useEnumValueInterface", "put `x-implements` on the enum's schema"),
  unless("true", "useFeignClientContextId", "drop it and configure each client by its name"),
  unless("false", "useHttpServiceProxyFactoryInterfacesConfigurator", "create the clients from your own `HttpServiceProxyFactory`"),
  unless("false", "useSpringBuiltInValidation", "drop it: `@Validated` checks the same constraints"),
  unless("false", "useSpringSecurityPreAuthorize", "add `@PreAuthorize` with `x-operation-extra-annotation`"),
  unless("", "apiNamePrefix", "use `apiNameSuffix`, or rename the tags"),
  unless("_", "removeOperationIdPrefixDelimiter", "separate the prefix with `_`"),
  unless("1", "removeOperationIdPrefixCount", "keep one prefix in each operation id"),
  unless("", "operationIdNameMappings", "change `operationId` in the contract"),
  unless("", "reservedWordsMappings reserved-words-mappings", "use `nameMappings` or `parameterNameMappings`"),
  unless("", "instantiationTypes instantiation-types", "assign the collection of your choice through the setter"),
  unless("", "inlineSchemaOptions inline-schema-options inlineSchemaNameDefaults", "use `inlineSchemaNameMappings`, or give the schema a `title`"),
  unless("", "openapiNormalizer openapi-normalizer", "make the change in the contract; `apisToGenerate` selects APIs"),
  unless("", "serverVariables serverVariableOverrides server-variables", "set the variable's `default` in the contract"),
  unless("", "openapiGeneratorIgnoreList", "put the patterns in `.openapi-generator-ignore`, or in the file that `ignoreFileOverride` names"),
  unless("", "inputSpecRootDirectory inputSpecFiles", "run once for each contract; several can share an output folder"),
  unless("", "auth", "download the contract first, and pass the file as `inputSpec`"),
  unless("", "injectModelVendorExtensions", "put the extension on the schema in the contract"),
  unless("", "collapsedSpec", "publish the contract's own files"),
  unless("mustache", "engine templatingEngine templatingEngineName", "write your templates in Mustache"),
  unless("", "templateResourcePath", "unpack the templates into a folder, and pass it as `templateDirectory`"),
  unless("", "files", "override one of our templates through `templateDirectory`"),
  unless("", "environmentVariables systemProperties", "use `globalProperties`"),
];
