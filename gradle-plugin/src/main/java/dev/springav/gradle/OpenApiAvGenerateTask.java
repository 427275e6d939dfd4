package dev.springav.gradle;

import dev.springav.shim.Bundle;
import dev.springav.shim.Checksums;
import dev.springav.shim.Request;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskAction;

/**
 * Generates Spring APIs and models for every version of a contract. Register one for each contract.
 */
@CacheableTask
public abstract class OpenApiAvGenerateTask extends EngineTask implements OutputSettings {
  // Gradle asks for source folders dozens of times.
  private final transient Map<List<Object>, List<File>> knownRoots = new ConcurrentHashMap<>();
  private Provider<List<File>> listedInputs;

  /** Called by the plugin, once Gradle has finished making the task. */
  final void initialize() {
    getOutputDir().convention(usualOutputDir(getLayout(), getName()));
    getSourceSetName().convention(SourceSet.MAIN_SOURCE_SET_NAME);
    listedInputs = ask(Question.Inputs.class, "inputs", paths());
    getOutputs().upToDateWhen(task -> ((OpenApiAvGenerateTask) task).isRepeatable());
    getOutputs()
        .cacheIf(
            "the output follows from local files alone",
            task -> ((OpenApiAvGenerateTask) task).isCacheable());
  }

  /** {@code outputDir} as a folder. */
  @Internal
  public Provider<Directory> getOutputDirectory() {
    Directory projectDirectory = getLayout().getProjectDirectory();
    return getOutputDir().map(value -> projectDirectory.dir(PathValues.text(value)));
  }

  /**
   * Gradle empties an output before it fills it from the cache, so a folder of the user's is never
   * one.
   */
  @OutputDirectory
  @org.gradle.api.tasks.Optional
  protected File getOwnedOutput() {
    return ownsOutput() ? output().toFile() : null;
  }

  /** The settings, with no path in them: what a path leads to is in the checksums. */
  @Input
  protected Map<String, Object> getPortableSettings() {
    Map<String, Object> settings = values();
    paths().forEach((name, path) -> settings.put(name, path.isPresent()));
    settings.put("owner", getPath());
    settings.put("engine.checksum", Bundle.checksum());
    return settings;
  }

  /**
   * The contract and each file that it reaches, wherever that lies. {@code --continuous} watches
   * them.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  protected FileCollection getContractFiles() {
    // The ignore file lies in the output folder, which may be another task's too.
    Provider<List<File>> files =
        listedInputs.zip(
            getOutputDirectory(),
            (inputs, output) ->
                inputs.stream()
                    .filter(file -> !file.toPath().startsWith(output.getAsFile().toPath()))
                    .collect(Collectors.toList()));
    return getObjects().fileCollection().from(files.orElse(PathValues.NO_FILES));
  }

  /**
   * In the engine's order, which tells apart two files of one name without naming their folders.
   */
  @Input
  protected List<String> getContractChecksums() {
    return listedInputs.getOrElse(List.of()).stream()
        .map(file -> Checksums.of(file.toPath()))
        .collect(Collectors.toList());
  }

  @TaskAction
  public void generate() {
    run("generate");
  }

  @Override
  Map<String, Object> settings() {
    Map<String, Object> settings = super.settings();
    settings.put("outputDir", output());
    return settings;
  }

  static Provider<Directory> usualOutputDir(ProjectLayout layout, String taskName) {
    return layout.getBuildDirectory().dir("generated/" + taskName);
  }

  /** Whether this task has a contract, and its code belongs in that source set. */
  final boolean feeds(SourceSet sourceSet) {
    return getSourceSetName().get().equals(sourceSet.getName())
        && (PathValues.isSet(getInputSpec()) || PathValues.isSet(getConfigFile()));
  }

  /** Asked without the contract, which may be the output of a task that has not run yet. */
  final List<File> roots(Class<? extends Question<List<File>>> kind) {
    List<Object> question =
        List.of(kind, values(), output(), getConfigFile().map(PathValues::text).getOrElse(""));
    if (!knownRoots.containsKey(question)) {
      knownRoots.put(question, ask(kind, "roots", Map.of("configFile", getConfigFile())).get());
    }
    return knownRoots.get(question);
  }

  final boolean ownsOutput() {
    return !projectDir().toPath().startsWith(output())
        && !getLayout().getBuildDirectory().get().getAsFile().toPath().startsWith(output());
  }

  private Provider<List<File>> ask(
      Class<? extends Question<List<File>>> question,
      String command,
      Map<String, Provider<Object>> paths) {
    Provider<File> answerFile =
        getLayout()
            .getBuildDirectory()
            .file("tmp/" + getName() + "/" + command + ".json")
            .map(FileSystemLocation::getAsFile);
    Provider<Request> request = getProviders().provider(() -> requestWithoutPaths(command));
    // Joined on as providers, since another task may have to run before a path is known.
    for (String name : new TreeSet<>(paths.keySet())) {
      request =
          request.zip(
              paths.get(name).orElse(""),
              (others, path) -> others.with(name, PathValues.text(path)));
    }
    // Through get(), which fixes the value: Gradle reads parameters again as it records them.
    Provider<NodeChoice> node = getProviders().provider(() -> getNodeChoice().get());
    return Question.ask(getProviders(), question, request, node, answerFile);
  }

  private Request requestWithoutPaths(String command) {
    Map<String, Object> settings = values();
    settings.put("outputDir", output());
    // Gradle wants the roots while it configures, which is too early to resolve the classpath.
    List<String> classpath = command.equals("roots") ? null : getClasspathNames().getOrNull();
    return new Request(command, "gradle", projectDir().toPath(), getPath(), settings, classpath);
  }

  private Path output() {
    return getOutputDirectory().get().getAsFile().toPath().normalize();
  }

  private boolean isRepeatable() {
    return ownsOutput() && listedInputs.isPresent() && !getDryRun().getOrElse(false);
  }

  private boolean isCacheable() {
    return isRepeatable() && !getSkipOverwrite().getOrElse(false);
  }
}
