package dev.springav.shim;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the shim needs to know of the machine that it runs on. */
final class Machine {
  private final String osName;
  private final String architecture;
  private final Map<String, String> environment;
  private final Path root;
  private final Path home;

  Machine(
      String osName, String architecture, Map<String, String> environment, Path root, Path home) {
    this.osName = osName;
    this.architecture = architecture;
    this.environment = environment;
    this.root = root;
    this.home = home;
  }

  static Machine current() {
    String home = System.getProperty("user.home");
    // A container's user often has no account, and Java then gives "?" for its home.
    boolean hasAccount = new File(home).isAbsolute();
    return new Machine(
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getenv(),
        Path.of("/"),
        Path.of(hasAccount ? home : System.getenv().getOrDefault("HOME", home)).toAbsolutePath());
  }

  boolean isWindows() {
    return osName.startsWith("Windows");
  }

  boolean isMac() {
    return osName.startsWith("Mac");
  }

  /**
   * Alpine and its kin, where Node's official binaries do not run. Debian can have both loaders.
   */
  boolean isMusl() {
    return hasLoader("lib", "ld-musl-")
            && !hasLoader("lib", "ld-linux")
            && !hasLoader("lib64", "ld-linux")
        || Files.exists(system("etc/alpine-release"));
  }

  private boolean hasLoader(String folder, String prefix) {
    String[] loaders = system(folder).toFile().list((parent, name) -> name.startsWith(prefix));
    return loaders != null && loaders.length > 0;
  }

  /** Spelled as protoc's classifiers are, so that os-maven-plugin's property fits. */
  String classifier() {
    String system =
        isWindows()
            ? "windows"
            : isMac() ? "osx" : osName.toLowerCase(Locale.ROOT).replace(" ", "");
    Map<String, String> spellings =
        Map.of("amd64", "x86_64", "aarch64", "aarch_64", "arm64", "aarch_64");
    return system + "-" + spellings.getOrDefault(architecture, architecture);
  }

  String nodeFileName() {
    return isWindows() ? "node.exe" : "node";
  }

  Path system(String path) {
    return root.resolve(path);
  }

  Path home(String path) {
    return home.resolve(path);
  }

  Optional<String> variable(String name) {
    return environment.entrySet().stream()
        .filter(
            entry ->
                isWindows() ? entry.getKey().equalsIgnoreCase(name) : entry.getKey().equals(name))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isBlank())
        .findFirst();
  }

  /** The folder that a variable names, else the usual one. */
  Path folder(String variable, Path usual) {
    return variable(variable).flatMap(Machine::absolutePath).orElse(usual);
  }

  /** PATH less its relative entries: those would run whatever a checkout has named node. */
  List<Path> searchPath() {
    return Stream.of(variable("PATH").orElse("").split(isWindows() ? ";" : ":"))
        .flatMap(entry -> absolutePath(entry).stream())
        .collect(Collectors.toList());
  }

  Path localAppData() {
    return folder("LOCALAPPDATA", home("AppData/Local"));
  }

  private static Optional<Path> absolutePath(String text) {
    try {
      return Optional.of(Path.of(text.replace("\"", ""))).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
