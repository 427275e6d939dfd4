package dev.springav.gradle;

import dev.springav.shim.NodeFinder;
import java.util.List;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskCollection;

/** The plugin {@code dev.springav}. */
public final class SpringAvPlugin implements Plugin<Project> {
  private static final String GENERATE = "openApiAvGenerate";

  @Override
  public void apply(Project project) {
    OpenApiAvExtension extension =
        project.getExtensions().create(GENERATE, OpenApiAvExtension.class);
    Provider<String> node =
        project
            .getProviders()
            .systemProperty(NodeFinder.SETTING)
            .orElse(project.getProviders().gradleProperty(NodeFinder.SETTING))
            .orElse(extension.getNode().map(PathValues::text));
    project
        .getTasks()
        .withType(EngineTask.class)
        .configureEach(
            task -> {
              task.getNodeChoice()
                  .value(project.provider(() -> NodeChoice.of(project, node.getOrNull())))
                  .finalizeValueOnRead();
              task.getClasspathNames().set((List<String>) null);
            });
    project
        .getTasks()
        .withType(OpenApiAvGenerateTask.class)
        .configureEach(
            task -> {
              task.setGroup("build");
              task.initialize();
            });

    extension
        .getOutputDir()
        .convention(OpenApiAvGenerateTask.usualOutputDir(project.getLayout(), GENERATE));
    extension.getSourceSetName().convention(SourceSet.MAIN_SOURCE_SET_NAME);
    project
        .getTasks()
        .register(
            GENERATE,
            OpenApiAvGenerateTask.class,
            task -> {
              task.setDescription(
                  "Generates Spring APIs and models for every version of the contract.");
              SettingProperties.follow(EngineSettings.class, extension, task);
              SettingProperties.follow(OutputSettings.class, extension, task);
            });
    project
        .getTasks()
        .register(
            "openApiAvCheck",
            OpenApiAvCheckTask.class,
            task -> {
              task.setGroup("verification");
              task.setDescription(
                  "Checks the contract, and with `against` its released versions too.");
              SettingProperties.follow(EngineSettings.class, extension, task);
              SettingProperties.follow(BaselineSettings.class, extension, task);
            });

    project.getPluginManager().withPlugin("lifecycle-base", plugin -> guardInCheck(project));
    project.getPluginManager().withPlugin("java-base", plugin -> new JavaWiring(project).apply());
  }

  private static void guardInCheck(Project project) {
    TaskCollection<OpenApiAvCheckTask> checks =
        project.getTasks().withType(OpenApiAvCheckTask.class);
    project
        .getTasks()
        .named(
            "check",
            check -> check.dependsOn(checks.matching(task -> PathValues.isSet(task.getAgainst()))));
  }
}
