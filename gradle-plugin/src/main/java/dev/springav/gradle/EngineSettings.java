package dev.springav.gradle;

import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;

/**
 * The settings that go to the engine under their own names. Their defaults are the engine's.
 *
 * <p>A {@code Property<Object>} is a path. It takes a string, a file, or a provider of either, both
 * by assignment and by {@code set}, which none of Gradle's file properties does. To Gradle each
 * setting is internal, since tasks declare them together in a form that survives a moved checkout.
 */
public interface EngineSettings {
  /** The contract. */
  @Internal
  Property<Object> getInputSpec();

  /** {@code spring-av}, which is also the default. */
  @Internal
  Property<String> getGeneratorName();

  /** {@code spring-boot}, {@code spring-cloud} or {@code spring-http-interface}. */
  @Internal
  Property<String> getLibrary();

  /** Generator options. */
  @Internal
  MapProperty<String, Object> getConfigOptions();

  /** Generator options, as {@code configOptions} takes them. */
  @Internal
  MapProperty<String, Object> getAdditionalProperties();

  /** openapi-generator's global properties, such as {@code models}. */
  @Internal
  MapProperty<String, Object> getGlobalProperties();

  /** A YAML or JSON file of settings and options. */
  @Internal
  Property<Object> getConfigFile();

  /** A folder of templates that override ours. */
  @Internal
  Property<Object> getTemplateDir();

  /** Go on where the contract is not valid OpenAPI, as far as that is possible. */
  @Internal
  Property<Boolean> getSkipValidateSpec();

  /** The opposite of {@code skipValidateSpec}. */
  @Internal
  Property<Boolean> getValidateSpec();

  /** Let a {@code $ref} reach over the network. */
  @Internal
  Property<Boolean> getAllowRemoteRefs();

  /** Turn warnings into errors. */
  @Internal
  Property<Boolean> getStrict();

  /** The package of the APIs. */
  @Internal
  Property<String> getApiPackage();

  /** The package of the models. */
  @Internal
  Property<String> getModelPackage();

  /** The package of the application class. */
  @Internal
  Property<String> getInvokerPackage();

  /** Goes before each model's name. */
  @Internal
  Property<String> getModelNamePrefix();

  /** Goes after each model's name. */
  @Internal
  Property<String> getModelNameSuffix();

  /** Goes after each API's name. */
  @Internal
  Property<String> getApiNameSuffix();

  /** Drop the first word of each operationId. */
  @Internal
  Property<Boolean> getRemoveOperationIdPrefix();

  /** Java types for OpenAPI types and formats. */
  @Internal
  MapProperty<String, String> getTypeMappings();

  /** Qualified names for Java types. */
  @Internal
  MapProperty<String, String> getImportMappings();

  /** Existing classes to use in place of schemas. */
  @Internal
  MapProperty<String, String> getSchemaMappings();

  /** Java names for properties. */
  @Internal
  MapProperty<String, String> getNameMappings();

  /** Java names for parameters. */
  @Internal
  MapProperty<String, String> getParameterNameMappings();

  /** Java names for schemas. */
  @Internal
  MapProperty<String, String> getModelNameMappings();

  /** Java names for enum values. */
  @Internal
  MapProperty<String, String> getEnumNameMappings();

  /** Java names for inline schemas. */
  @Internal
  MapProperty<String, String> getInlineSchemaNameMappings();

  /** Java names for operations. */
  @Internal
  MapProperty<String, String> getOperationIdNameMappings();

  /** Rules for inline schemas, such as {@code RESOLVE_INLINE_ENUMS}. */
  @Internal
  MapProperty<String, String> getInlineSchemaOptions();

  /** Rules for reading schemas, such as {@code REF_AS_PARENT_IN_ALLOF}. */
  @Internal
  MapProperty<String, String> getOpenapiNormalizer();

  /** Write a class for each named list or map. */
  @Internal
  Property<Boolean> getGenerateAliasAsModel();

  /** The only APIs to write. */
  @Internal
  ListProperty<String> getApiFilesConstrainedTo();

  /** The only models to write. */
  @Internal
  ListProperty<String> getModelFilesConstrainedTo();

  /** The only supporting files to write. */
  @Internal
  ListProperty<String> getSupportingFilesConstrainedTo();

  /** Write a pom.xml, README, application class and properties where they are absent. */
  @Internal
  Property<Boolean> getScaffolding();

  /** A file to use in place of {@code .openapi-generator-ignore}. */
  @Internal
  Property<Object> getIgnoreFileOverride();

  /** Patterns of files that are never written. */
  @Internal
  ListProperty<String> getOpenapiGeneratorIgnoreList();

  /** Leave every file that exists as it is. */
  @Internal
  Property<Boolean> getSkipOverwrite();

  /** Replace generated files that have been edited. */
  @Internal
  Property<Boolean> getForce();

  /** Say what would change, and write nothing. */
  @Internal
  Property<Boolean> getDryRun();

  /** Remove our own stale files, also when only a part is generated. */
  @Internal
  Property<Boolean> getCleanupOutput();

  /** Log each file. */
  @Internal
  Property<Boolean> getVerbose();

  /** The group in the scaffolding's pom.xml. */
  @Internal
  Property<String> getGroupId();

  /** The artifact in the scaffolding's pom.xml. */
  @Internal
  Property<String> getId();

  /** The version in the scaffolding's pom.xml. */
  @Internal
  Property<String> getVersion();

  /** Annotate models for XML as well. */
  @Internal
  Property<Boolean> getWithXml();

  // What builds written for openapi-generator's plugin carry. docs/options.md says what each does
  // here.

  @Internal
  Property<Boolean> getGenerateApiTests();

  @Internal
  Property<Boolean> getGenerateModelTests();

  @Internal
  Property<Boolean> getGenerateApiDocumentation();

  @Internal
  Property<Boolean> getGenerateModelDocumentation();

  @Internal
  Property<Boolean> getSkipOperationExample();

  @Internal
  Property<Boolean> getEnablePostProcessFile();

  @Internal
  Property<Boolean> getLogToStderr();

  @Internal
  Property<Boolean> getMinimalUpdate();

  @Internal
  Property<Boolean> getQuiet();

  @Internal
  Property<Boolean> getStrictSpec();

  @Internal
  Property<String> getPackageName();

  @Internal
  Property<String> getGitHost();

  @Internal
  Property<String> getGitUserId();

  @Internal
  Property<String> getGitRepoId();

  @Internal
  Property<String> getHttpUserAgent();

  @Internal
  Property<String> getEngine();

  @Internal
  Property<String> getAuth();

  @Internal
  Property<String> getTemplateResourcePath();

  @Internal
  Property<String> getInputSpecRootDirectory();

  @Internal
  MapProperty<String, String> getInstantiationTypes();

  @Internal
  MapProperty<String, String> getReservedWordsMappings();

  @Internal
  ListProperty<String> getLanguageSpecificPrimitives();

  @Internal
  Property<String> getReleaseNote();

  @Internal
  MapProperty<String, String> getServerVariables();

  @Internal
  Property<String> getRemoteInputSpec();
}
