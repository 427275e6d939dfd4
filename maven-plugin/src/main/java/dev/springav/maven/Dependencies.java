package dev.springav.maven;

import dev.springav.shim.FileUrls;
import dev.springav.shim.SpringAvException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * The project's dependencies. The goals have Maven collect them but not resolve them, since during
 * {@code mvn generate-sources} a sibling module has no jar yet.
 */
final class Dependencies {
  private static final Set<String> COMPILE_SCOPES = Set.of("compile", "provided", "system");

  private final RepositorySystem repositories;
  private final MavenSession session;
  private final MavenProject project;

  Dependencies(RepositorySystem repositories, MavenSession session, MavenProject project) {
    this.repositories = repositories;
    this.session = session;
    this.project = project;
  }

  List<String> jarNames(boolean forTests) {
    return project.getArtifacts().stream()
        .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
        .filter(artifact -> forTests || COMPILE_SCOPES.contains(artifact.getScope()))
        .map(artifact -> artifact.getArtifactId() + "-" + artifact.getBaseVersion() + ".jar")
        .collect(Collectors.toList());
  }

  /** Fetches one of our own artifacts from wherever the plugin itself may have come from. */
  Path resolve(String coordinates) throws IOException {
    String[] parts = coordinates.split(":");
    List<RemoteRepository> remotes = new ArrayList<>(project.getRemotePluginRepositories());
    project.getRemoteProjectRepositories().stream()
        .filter(remote -> !remotes.contains(remote))
        .forEach(remotes::add);
    try {
      return resolve(
          new ArtifactRequest(
              new DefaultArtifact(parts[0], parts[1], parts[3], "jar", parts[2]), remotes, null));
    } catch (ArtifactResolutionException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Path resolve(ArtifactRequest request) throws ArtifactResolutionException {
    return repositories
        .resolveArtifact(session.getRepositorySession(), request)
        .getArtifact()
        .getFile()
        .toPath();
  }

  /** Where a contract may lie: in the plugin's own dependencies, then in the project's. */
  Stream<Path> containers(String entry) {
    return Stream.concat(
        FileUrls.containers(Dependencies.class.getClassLoader(), entry),
        project.getArtifacts().stream().flatMap(this::contentOf));
  }

  private Stream<Path> contentOf(Artifact artifact) {

    Optional<MavenProject> sibling =
        session.getProjects().stream().filter(module -> isBuiltBy(module, artifact)).findFirst();
    if (sibling.isPresent()) {
      // Its sources first: they are never stale, and a diagnostic then names the file to edit.
      return Stream.concat(
              sibling.get().getResources().stream()
                  .filter(resource -> !resource.isFiltering())
                  .map(resource -> resource.getDirectory()),
              Stream.of(sibling.get().getBuild().getOutputDirectory()))
          .map(Path::of);
    }
    if (artifact.getFile() != null) {
      return Stream.of(artifact.getFile().toPath());
    }
    try {
      return Stream.of(
          resolve(
              new ArtifactRequest(
                  RepositoryUtils.toArtifact(artifact),
                  project.getRemoteProjectRepositories(),
                  null)));
    } catch (ArtifactResolutionException e) {
      throw new SpringAvException(
          "inputSpec is not a file, and a dependency that may hold it is missing: "
              + e.getMessage(),
          e);
    }
  }

  private static boolean isBuiltBy(MavenProject module, Artifact artifact) {
    return module.getGroupId().equals(artifact.getGroupId())
        && module.getArtifactId().equals(artifact.getArtifactId())
        && module.getVersion().equals(artifact.getBaseVersion())
        && !artifact.hasClassifier();
  }
}
