package dev.springav.gradle;

import dev.springav.shim.Request;
import dev.springav.shim.Response;
import dev.springav.shim.Settings;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.work.DisableCachingByDefault;

/** What both tasks do: put a request together, and relay the answer. */
@DisableCachingByDefault(because = "Each kind of task decides")
public abstract class EngineTask extends DefaultTask implements EngineSettings {
  @Inject
  protected abstract ProjectLayout getLayout();

  @Inject
  protected abstract ObjectFactory getObjects();

  @Inject
  protected abstract ProviderFactory getProviders();

  /** Set by the plugin, from the extension's {@code node}. It has no effect on the output. */
  @Internal
  public abstract Property<NodeChoice> getNodeChoice();

  /**
   * The names of the jars on the compile classpath, which tell the Boot version. Set by the plugin.
   */
  @Input
  @org.gradle.api.tasks.Optional
  public abstract ListProperty<String> getClasspathNames();

  /**
   * The paths that were given as files. Declaring them makes the tasks that write them run first.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  protected FileCollection getGivenFiles() {
    return getObjects()
        .fileCollection()
        .from(paths().values().stream().map(PathValues::asFiles).toArray());
  }

  /** The settings that name something to read. */
  Map<String, Provider<Object>> paths() {
    return Map.of(
        "inputSpec", getInputSpec(),
        "configFile", getConfigFile(),
        "templateDir", getTemplateDir(),
        "ignoreFileOverride", getIgnoreFileOverride());
  }

  /** Every setting but the paths. */
  final Map<String, Object> values() {
    Map<String, Object> values = new HashMap<>();
    SettingProperties.of(EngineSettings.class, this)
        .forEach(
            (name, property) -> {
              if (!paths().containsKey(name)) {
                values.put(name, property.getOrNull());
              }
            });
    // Gradle's names for these two say nothing out of context.
    values.put("artifactId", values.remove("id"));
    values.put("artifactVersion", values.remove("version"));
    return Settings.plain(values);
  }

  /** Every setting. */
  Map<String, Object> settings() {
    Map<String, Object> settings = values();
    paths().forEach((name, path) -> settings.put(name, path.map(PathValues::text).getOrNull()));
    return settings;
  }

  final File projectDir() {
    return getLayout().getProjectDirectory().getAsFile();
  }

  final void run(String command) {
    Request request =
        new Request(
            command,
            "gradle",
            projectDir().toPath(),
            getPath(),
            settings(),
            getClasspathNames().getOrNull());
    Response response = getNodeChoice().get().engine().run(request);
    response.log().forEach(getLogger()::lifecycle);
    response.relay(getLogger()::warn, getLogger()::error);
  }
}
