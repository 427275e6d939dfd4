package dev.springav.shim;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Somewhere that Node may be. */
final class Place {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final String owner;
  private final String location;
  private final Supplier<Stream<Path>> candidates;

  private Place(String owner, String location, Supplier<Stream<Path>> candidates) {
    this.owner = owner;
    this.location = location;
    this.candidates = candidates;
  }

  static Place single(String owner, Path executable) {
    return new Place(owner, executable.toString(), () -> Stream.of(executable));
  }

  /** A folder with one subfolder for each version, whose names start with the prefix. */
  static Place versioned(String owner, Path folder, String prefix, String executable) {
    String pattern =
        String.join(
            File.separator, folder.toString(), prefix + "*", Path.of(executable).toString());
    return new Place(
        owner,
        pattern,
        () ->
            Stream.ofNullable(folder.toFile().list((parent, name) -> name.startsWith(prefix)))
                .flatMap(Stream::of)
                .sorted(Comparator.comparing(Place::sortKey).reversed())
                .map(version -> folder.resolve(version).resolve(executable)));
  }

  String owner() {
    return owner;
  }

  /** The files that are there, the newest version first. */
  List<Path> executables() {
    return candidates.get().filter(Files::isRegularFile).collect(Collectors.toList());
  }

  private static String sortKey(String version) {
    return NUMBER
        .matcher(version)
        .results()
        .map(number -> String.format("%9s", number.group()))
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return owner + ": " + location;
  }
}
