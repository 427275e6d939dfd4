package dev.springav.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.springav.shim.FileUpdates;
import dev.springav.shim.PathText;
import dev.springav.shim.ResourceCopies;
import dev.springav.shim.Response;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Adds the generated folders to the project, and settles resources that it now has twice. */
final class Roots {
  private final MavenProject project;
  private final boolean forTests;
  private final Path mergedFolder;

  Roots(MavenProject project, boolean forTests, Path mergedFolder) {
    this.project = project;
    this.forTests = forTests;
    this.mergedFolder = mergedFolder;
  }

  /** Returns the merged resources that had to be written. */
  List<File> register(Response response, Consumer<String> warnings) {
    Consumer<String> addSources =
        forTests ? project::addTestCompileSourceRoot : project::addCompileSourceRoot;
    response.sourceRoots().stream().map(File::getPath).forEach(addSources);
    List<File> written = new ArrayList<>();
    for (File root : response.resourceRoots()) {
      Resource generated = resourceAt(root.toPath());
      // A skipped or failed run lists no outputs, but those of the last one are still there.
      List<File> files = response.outputs().isEmpty() ? filesIn(root) : response.outputsIn(root);
      for (File file : files) {
        settle(PathText.relative(root.toPath(), file.toPath()), generated, warnings)
            .ifPresent(written::add);
      }
    }
    return written;
  }

  private Optional<File> settle(String name, Resource generated, Consumer<String> warnings) {
    List<Resource> rivals =
        resources().stream()
            .filter(resource -> resource.getTargetPath() == null)
            .collect(Collectors.toList());
    // What earlier executions merged is made anew from its parts.
    List<File> parts =
        rivals.stream()
            .map(this::folderOf)
            .filter(folder -> !folder.startsWith(mergedFolder.getParent()))
            .map(Path::toFile)
            .collect(Collectors.toList());
    ResourceCopies copies = new ResourceCopies(name, parts);
    Path merged = mergedFolder.resolve(name);
    if (!copies.isMergeable()) {
      copies
          .warningAbout(folderOf(generated).resolve(name))
          .ifPresent(
              warning -> {
                warnings.accept(warning);
                generated.addExclude(name);
              });
      return Optional.empty();
    }
    // Once merged, always merged: Maven would not put an older file over the copy in
    // target/classes.
    if (!copies.clash() && !Files.exists(merged)) {
      return Optional.empty();
    }
    rivals.stream()
        .filter(rival -> !folderOf(rival).equals(mergedFolder))
        .forEach(rival -> rival.addExclude(name));
    resourceAt(mergedFolder).getExcludes().remove(name);
    // Latin-1 takes each byte through as it is.
    boolean changed = FileUpdates.write(merged, copies.merged(ISO_8859_1).getBytes(ISO_8859_1));
    return changed ? Optional.of(merged.toFile()) : Optional.empty();
  }

  /** The project's resource for a folder, added unless it has one. */
  private Resource resourceAt(Path folder) {
    for (Resource resource : resources()) {
      if (folderOf(resource).equals(folder)) {
        return resource;
      }
    }
    Resource resource = new Resource();
    resource.setDirectory(folder.toString());
    Consumer<Resource> add = forTests ? project::addTestResource : project::addResource;
    add.accept(resource);
    return resource;
  }

  private List<Resource> resources() {
    return forTests ? project.getTestResources() : project.getResources();
  }

  private Path folderOf(Resource resource) {
    return project.getBasedir().toPath().resolve(resource.getDirectory()).normalize();
  }

  private static List<File> filesIn(File folder) {
    return Stream.ofNullable(folder.listFiles())
        .flatMap(Stream::of)
        .flatMap(file -> file.isDirectory() ? filesIn(file).stream() : Stream.of(file))
        .collect(Collectors.toList());
  }
}
