package dev.springav.maven;

import java.io.File;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that go to the engine under their own names. Their defaults are the engine's. */
abstract class EngineParameters extends AbstractMojo {
  /** The contract: a file, or a path within a jar that the plugin or the project depends on. */
  @Parameter(property = "springAv.inputSpec")
  private String inputSpec;

  /** {@code spring-av}, which is also the default. */
  @Parameter private String generatorName;

  /** {@code spring-boot}, {@code spring-cloud} or {@code spring-http-interface}. */
  @Parameter private String library;

  /** Generator options. */
  @Parameter private Map<String, String> configOptions;

  /** Generator options, each as {@code key=value}. */
  @Parameter private List<String> additionalProperties;

  /** openapi-generator's global properties, such as {@code models}. */
  @Parameter private Map<String, String> globalProperties;

  /** A YAML or JSON file of settings and options. */
  @Parameter private File configurationFile;

  /** A folder of templates that override ours. */
  @Parameter private File templateDirectory;

  /** Go on where the contract is not valid OpenAPI, as far as that is possible. */
  @Parameter(property = "springAv.skipValidateSpec")
  private Boolean skipValidateSpec;

  /** Let a {@code $ref} reach over the network. */
  @Parameter(property = "springAv.allowRemoteRefs")
  private Boolean allowRemoteRefs;

  /** Turn warnings into errors. */
  @Parameter(property = "springAv.strict")
  private Boolean strict;

  /** The package of the APIs. */
  @Parameter private String apiPackage;

  /** The package of the models. */
  @Parameter private String modelPackage;

  /** The package of the application class. */
  @Parameter private String invokerPackage;

  /** Goes before each model's name. */
  @Parameter private String modelNamePrefix;

  /** Goes after each model's name. */
  @Parameter private String modelNameSuffix;

  /** Goes after each API's name. */
  @Parameter private String apiNameSuffix;

  /** Drop the first word of each operationId. */
  @Parameter private Boolean removeOperationIdPrefix;

  /** Java types for OpenAPI types and formats. */
  @Parameter private List<String> typeMappings;

  /** Qualified names for Java types. */
  @Parameter private List<String> importMappings;

  /** Existing classes to use in place of schemas. */
  @Parameter private List<String> schemaMappings;

  /** Java names for properties. */
  @Parameter private List<String> nameMappings;

  /** Java names for parameters. */
  @Parameter private List<String> parameterNameMappings;

  /** Java names for schemas. */
  @Parameter private List<String> modelNameMappings;

  /** Java names for enum values. */
  @Parameter private List<String> enumNameMappings;

  /** Java names for inline schemas. */
  @Parameter private List<String> inlineSchemaNameMappings;

  /** Java names for operations. */
  @Parameter private List<String> operationIdNameMappings;

  /** Rules for inline schemas, such as {@code RESOLVE_INLINE_ENUMS=true}. */
  @Parameter private List<String> inlineSchemaOptions;

  /** Rules for reading schemas, such as {@code REF_AS_PARENT_IN_ALLOF=true}. */
  @Parameter private List<String> openapiNormalizer;

  /** Write a class for each named list or map. */
  @Parameter private Boolean generateAliasAsModel;

  /** Whether to write APIs. */
  @Parameter private Boolean generateApis;

  /** Whether to write models. */
  @Parameter private Boolean generateModels;

  /** Whether to write supporting files that the APIs can do without. */
  @Parameter private Boolean generateSupportingFiles;

  /** The only APIs to write. */
  @Parameter private String apisToGenerate;

  /** The only models to write. */
  @Parameter private String modelsToGenerate;

  /** The only supporting files to write. */
  @Parameter private String supportingFilesToGenerate;

  /** Write a pom.xml, README, application class and properties where they are absent. */
  @Parameter(property = "springAv.scaffolding")
  private Boolean scaffolding;

  /** A file to use in place of {@code .openapi-generator-ignore}. */
  @Parameter private File ignoreFileOverride;

  /** Patterns of files that are never written. */
  @Parameter private List<String> openapiGeneratorIgnoreList;

  /** Leave every file that exists as it is. */
  @Parameter private Boolean skipOverwrite;

  /** Replace generated files that have been edited. */
  @Parameter(property = "springAv.force")
  private Boolean force;

  /** Say what would change, and write nothing. */
  @Parameter(property = "springAv.dryRun")
  private Boolean dryRun;

  /** Remove our own stale files, also when only a part is generated. */
  @Parameter private Boolean cleanupOutput;

  /** Log each file. */
  @Parameter(property = "springAv.verbose")
  private Boolean verbose;

  /** The group in the scaffolding's pom.xml. */
  @Parameter private String groupId;

  /** The artifact in the scaffolding's pom.xml. */
  @Parameter private String artifactId;

  /** The version in the scaffolding's pom.xml. */
  @Parameter private String artifactVersion;

  /** Annotate models for XML as well. */
  @Parameter private Boolean withXml;

  // What builds written for openapi-generator's plugin carry. docs/options.md says what each does
  // here.
  @Parameter private Boolean generateApiTests;
  @Parameter private Boolean generateModelTests;
  @Parameter private Boolean generateApiDocumentation;
  @Parameter private Boolean generateModelDocumentation;
  @Parameter private Boolean skipOperationExample;
  @Parameter private Boolean enablePostProcessFile;
  @Parameter private Boolean logToStderr;
  @Parameter private Boolean minimalUpdate;
  @Parameter private Boolean quiet;
  @Parameter private Boolean strictSpec;
  @Parameter private String packageName;
  @Parameter private String gitHost;
  @Parameter private String gitUserId;
  @Parameter private String gitRepoId;
  @Parameter private String httpUserAgent;
  @Parameter private String engine;
  @Parameter private String auth;
  @Parameter private String templateResourcePath;
  @Parameter private String inputSpecRootDirectory;
  @Parameter private List<String> instantiationTypes;
  @Parameter private List<String> reservedWordsMappings;
  @Parameter private List<String> languageSpecificPrimitives;
  @Parameter private List<String> serverVariableOverrides;
  @Parameter private List<String> inputSpecFiles;
  @Parameter private Map<String, String> environmentVariables;
  @Parameter private Boolean generateRecursiveDependentModels;
  @Parameter private Boolean configHelp;
  @Parameter private String collapsedSpec;

  /** Every field above, so that a new parameter is one line. */
  final Map<String, Object> engineParameters() {
    Map<String, Object> values = new HashMap<>();
    for (Field field : EngineParameters.class.getDeclaredFields()) {
      try {
        if (!field.isSynthetic()) {
          values.put(field.getName(), field.get(this));
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("A class can read its own fields", e);
      }
    }
    return values;
  }
}
