package dev.springav.gradle;

import dev.springav.shim.Engine;
import dev.springav.shim.NodeFinder;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/** All that it takes to find Node, as a plain value that the configuration cache can store. */
public final class NodeChoice implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String setting;
  private final File projectDir;
  private final File artifact;
  private final String whyNoArtifact;

  private NodeChoice(String setting, File projectDir, File artifact, String whyNoArtifact) {
    this.setting = setting;
    this.projectDir = projectDir;
    this.artifact = artifact;
    this.whyNoArtifact = whyNoArtifact;
  }

  /**
   * Fetches the Node artifact only if this machine needs it, from the project's repositories or the
   * plugins'.
   */
  static NodeChoice of(Project project, String setting) {
    NodeChoice withoutArtifact =
        new NodeChoice(setting, project.getProjectDir(), null, "not fetched");
    String coordinates =
        project
            .getProviders()
            .of(NeededArtifact.class, spec -> spec.getParameters().getNode().set(withoutArtifact))
            .getOrNull();
    if (coordinates == null) {
      return withoutArtifact;
    }
    Set<String> failures = new LinkedHashSet<>();
    for (ConfigurationContainer container :
        List.of(project.getConfigurations(), project.getBuildscript().getConfigurations())) {
      Configuration configuration =
          container.detachedConfiguration(project.getDependencies().create(coordinates + "@jar"));
      ArtifactCollection artifacts =
          configuration.getIncoming().artifactView(view -> view.lenient(true)).getArtifacts();
      Optional<File> jar =
          artifacts.getArtifacts().stream().map(ResolvedArtifactResult::getFile).findFirst();
      if (jar.isPresent()) {
        return new NodeChoice(setting, project.getProjectDir(), jar.get(), null);
      }
      artifacts.getFailures().forEach(failure -> failures.add(rootMessage(failure)));
    }
    return new NodeChoice(
        setting,
        project.getProjectDir(),
        null,
        String.join("\n", failures).replace("\n", "\n    "));
  }

  Engine engine() {
    return new Engine(
        finder(), coordinates -> artifact(), Logging.getLogger(NodeChoice.class)::info);
  }

  private NodeFinder finder() {
    return new NodeFinder(setting, projectDir.toPath());
  }

  private Path artifact() throws IOException {
    if (artifact == null) {
      throw new IOException(whyNoArtifact);
    }
    return artifact.toPath();
  }

  private static String rootMessage(Throwable failure) {
    return failure.getCause() == null ? failure.getMessage() : rootMessage(failure.getCause());
  }

  /** A value source, so that Gradle looks again before it reuses a cached configuration. */
  public abstract static class NeededArtifact
      implements ValueSource<String, NeededArtifact.Parameters> {
    /** Where to look. */
    public interface Parameters extends ValueSourceParameters {
      Property<NodeChoice> getNode();
    }

    @Override
    public String obtain() {
      NodeFinder finder = getParameters().getNode().get().finder();
      return finder.needsArtifact() ? finder.bundled().coordinates() : null;
    }
  }
}
