package dev.springav.generator;

import dev.springav.shim.FileUrls;
import dev.springav.shim.PackedContract;
import dev.springav.shim.PathText;
import dev.springav.shim.SpringAvException;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapitools.codegen.CodegenConfig;
import org.openapitools.codegen.config.GlobalSettings;
import org.openapitools.codegen.utils.ModelUtils;

/** Gathers what the user set from the places where openapi-generator has put it. */
final class HostSettings {
  /** Settings by the accessor that holds them. Older hosts lack some, so they are found by name. */
  private static final Map<String, String> MAPPINGS =
      Map.ofEntries(
          Map.entry("typeMappings", "typeMapping"),
          Map.entry("importMappings", "importMapping"),
          Map.entry("schemaMappings", "schemaMapping"),
          Map.entry("nameMappings", "nameMapping"),
          Map.entry("parameterNameMappings", "parameterNameMapping"),
          Map.entry("modelNameMappings", "modelNameMapping"),
          Map.entry("enumNameMappings", "enumNameMapping"),
          Map.entry("inlineSchemaNameMappings", "inlineSchemaNameMapping"),
          Map.entry("operationIdNameMappings", "operationIdNameMapping"),
          Map.entry("inlineSchemaOptions", "inlineSchemaOption"),
          Map.entry("instantiationTypes", "instantiationTypes"),
          Map.entry("reservedWordsMappings", "reservedWordsMappings"),
          Map.entry("openapiNormalizer", "openapiNormalizer"),
          Map.entry("serverVariables", "serverVariableOverrides"));

  private static final List<String> KINDS_OF_FILE = List.of("apis", "models", "supportingFiles");

  private static final List<String> NAMING =
      List.of("apiPackage", "modelPackage", "apiNameSuffix", "modelNamePrefix", "modelNameSuffix");

  /** The host adds these for its own templates. */
  private static final Pattern HOSTS_OWN =
      Pattern.compile(
          "generate(Apis|Models|SupportingFiles|Webhooks|RecursiveDependentModels|(Api|Model)(Tests|Docs))|excludeTests");

  private final CodegenConfig config;
  private final Path workingFolder;

  HostSettings(CodegenConfig config, Path workingFolder) {
    this.config = config;
    this.workingFolder = workingFolder;
  }

  Map<String, Object> settings(boolean dryRun) {
    Map<String, Object> options = new TreeMap<>(config.additionalProperties());
    options.keySet().removeIf(HOSTS_OWN.asMatchPredicate());
    Map<String, Object> settings = new HashMap<>();
    MAPPINGS.forEach((name, accessor) -> settings.put(name, ifPresent(accessor)));
    settings.put("inputSpec", contractFile());
    settings.put("output", config.getOutputDir());
    settings.put("library", config.getLibrary());
    settings.put("ignoreFileOverride", config.getIgnoreFilePathOverride());
    settings.put("additionalProperties", options);
    settings.put("globalProperties", selection());
    // A switch that is off is left out, so that it cannot be mistaken for the user's choice.
    Map.of(
            "dryRun", dryRun,
            "scaffolding", isCommandLine(),
            "skipOverwrite", config.isSkipOverwrite(),
            "removeOperationIdPrefix", config.isRemoveOperationIdPrefix(),
            "generateAliasAsModel", ModelUtils.isGenerateAliasAsModel(),
            "verbose", Boolean.parseBoolean(GlobalSettings.getProperty("verbose")),
            "withXml", Boolean.parseBoolean(GlobalSettings.getProperty("withXml")))
        .forEach((name, on) -> settings.put(name, on ? true : null));
    return settings;
  }

  /**
   * The host does not say which execution this is. Those that share a folder differ in the
   * contract, in the kind of code or in its names.
   */
  String owner() {
    Path output = workingFolder.resolve(config.getOutputDir()).normalize();
    File contract = new File(PathText.portable(config.getInputSpec())).getAbsoluteFile();
    String place =
        contract.isFile()
            ? PathText.relative(output, contract.toPath().normalize())
            : config.getInputSpec().replaceFirst(".*!/", "");
    Object selection = selection().isEmpty() ? null : selection();
    return Stream.concat(
            Stream.of(place, config.getLibrary(), selection),
            NAMING.stream().map(config.additionalProperties()::get))
        .filter(Objects::nonNull)
        .map(Object::toString)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String contractFile() {
    ClassLoader loader = HostSettings.class.getClassLoader();
    return PackedContract.asFile(
        config.getInputSpec(), workingFolder, entry -> FileUrls.containers(loader, entry), null);
  }

  /** Empty where everything is wanted, which the Maven plugin says by naming every kind. */
  private static Map<String, String> selection() {
    Map<String, String> selection = new TreeMap<>();
    KINDS_OF_FILE.forEach(
        kind -> selection.compute(kind, (name, none) -> GlobalSettings.getProperty(name)));
    boolean everything =
        selection.size() == KINDS_OF_FILE.size()
            && selection.values().stream().allMatch(String::isEmpty);
    return everything ? Map.of() : selection;
  }

  /** There, unlike in a build, people expect a whole project. */
  private static boolean isCommandLine() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> frame.getClassName().startsWith("org.openapitools.codegen.cmd.")));
  }

  private Object ifPresent(String accessor) {
    try {
      return CodegenConfig.class.getMethod(accessor).invoke(config);
    } catch (NoSuchMethodException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new SpringAvException(
          "Cannot read " + accessor + " from this release of openapi-generator: " + e, e);
    }
  }
}
