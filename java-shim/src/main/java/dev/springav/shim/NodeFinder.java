package dev.springav.shim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds Node: by the setting, the variable, PATH, the usual places, and last our own artifact. */
public final class NodeFinder {
  /** The name of the setting, as a system, Maven or Gradle property. */
  public static final String SETTING = "springAv.node";

  private static final String VARIABLE = "SPRING_AV_NODE";
  private static final String BUNDLED = "bundled";

  private final Machine machine;
  private final Cache cache;
  private final NodeProbe probe;
  private final BundledNode bundled;
  private final String setting;
  private final Path baseDir;

  /**
   * @param setting a path to Node or its folder, {@code bundled}, or null
   * @param baseDir where a relative path starts from
   */
  public NodeFinder(String setting, Path baseDir) {
    this(setting, baseDir, Machine.current());
  }

  NodeFinder(String setting, Path baseDir, Machine machine) {
    this.machine = machine;
    this.cache = Cache.ofUser(machine);
    this.probe = new NodeProbe(cache);
    this.bundled = new BundledNode(machine, cache);
    this.setting = setting == null || setting.isBlank() ? null : setting;
    this.baseDir = baseDir;
  }

  public BundledNode bundled() {
    return bundled;
  }

  /** Whether {@link #find} will ask for the artifact, for a tool that must fetch it beforehand. */
  public boolean needsArtifact() {
    return choice().map(BUNDLED::equals).orElseGet(() -> search(new ArrayList<>()).isEmpty())
        && !machine.isMusl();
  }

  Path find(NodeArtifact artifact) {
    List<String> tried = new ArrayList<>();
    Optional<String> choice = choice();
    Optional<Path> node;
    if (choice.isEmpty()) {
      tried.add(SETTING + " and " + VARIABLE + ": not set");
      node = search(tried).or(() -> fetched(artifact, tried));
    } else if (choice.get().equals(BUNDLED)) {
      node = fetched(artifact, tried);
    } else {
      node = chosen(choice.get(), tried);
    }
    return node.orElseThrow(() -> new SpringAvException(failure(tried)));
  }

  Cache cache() {
    return cache;
  }

  private Optional<String> choice() {
    return Optional.ofNullable(setting).or(() -> machine.variable(VARIABLE)).map(String::strip);
  }

  private Optional<Path> chosen(String choice, List<String> tried) {
    Path path = baseDir.resolve(PathText.portable(choice));
    String name = machine.nodeFileName();
    Path node =
        Stream.of(
                path, path.resolve(name), path.resolve("bin").resolve(name), Path.of(path + ".exe"))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElse(path);
    return accept(setting == null ? VARIABLE : SETTING, node, tried);
  }

  private Optional<Path> search(List<String> tried) {
    List<Place> places = new ArrayList<>();
    machine
        .searchPath()
        .forEach(
            folder -> places.add(Place.single("PATH", folder.resolve(machine.nodeFileName()))));
    if (places.isEmpty()) {
      tried.add("PATH: empty");
    }
    places.addAll(UsualPlaces.on(machine));
    for (Place place : places) {
      List<Path> executables = place.executables();
      if (executables.isEmpty()) {
        tried.add(place + ": not found");
      }
      for (Path executable : executables) {
        if (accept(place.owner(), executable, tried).isPresent()) {
          return Optional.of(executable);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Path> fetched(NodeArtifact artifact, List<String> tried) {
    String coordinates = bundled.coordinates();
    try {
      return accept(coordinates, bundled.unpack(artifact), tried);
    } catch (IOException e) {
      tried.add(coordinates + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private Optional<Path> accept(String source, Path node, List<String> tried) {
    Optional<String> objection = probe.objection(node);
    objection.ifPresent(reason -> tried.add(source + ": " + node + ": " + reason));
    return objection.isPresent() ? Optional.empty() : Optional.of(node);
  }

  private static String failure(List<String> tried) {
    return "Spring AV needs Node "
        + NodeProbe.OLDEST_MAJOR
        + " or later, and found none. It tried:\n  "
        + String.join("\n  ", tried)
        + "\nInstall Node, or name one with -D"
        + SETTING
        + "=/path/to/node or the environment variable "
        + VARIABLE
        + ". The value "
        + BUNDLED
        + " takes it from the build's repositories.";
  }
}
