package dev.springav.shim;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A contract inside a jar. The engine reads files, so it is unpacked with all it may refer to. */
public final class PackedContract {
  private static final String CLASSPATH = "classpath:";

  private final Path container;
  private final String entry;

  private PackedContract(Path container, String entry) {
    this.container = container;
    this.entry = entry;
  }

  /**
   * {@code inputSpec} as the engine can read it. One that is nowhere is left for it to report.
   *
   * @param inputSpec a file, a {@code file:} or {@code jar:} URL, or a path within a jar
   * @param classpath the jars and folders to look in for a path, consumed only as far as needed
   * @param folder where to unpack, or null for the user's cache
   */
  public static String asFile(
      String inputSpec, Path baseDir, Function<String, Stream<Path>> classpath, Path folder) {
    String portable = PathText.portable(inputSpec);
    if (portable.startsWith("file:")) {
      return FileUrls.fileOf(portable).toString();
    }
    return find(portable, baseDir, classpath)
        .map(
            contract ->
                contract.unpack(
                    folder == null
                        ? Cache.ofUser(Machine.current()).root().resolve("contracts")
                        : folder))
        .map(Path::toString)
        .orElse(portable);
  }

  private static Optional<PackedContract> find(
      String inputSpec, Path baseDir, Function<String, Stream<Path>> classpath) {
    int separator = inputSpec.indexOf("!/");
    if (inputSpec.startsWith("jar:file:") && separator > 0) {
      Path jar = FileUrls.fileOf(inputSpec.substring("jar:".length(), separator));
      return Optional.of(
          new PackedContract(jar, FileUrls.decode(inputSpec.substring(separator + 2))));
    }
    File file =
        new File(inputSpec).isAbsolute()
            ? new File(inputSpec)
            : new File(baseDir.toFile(), inputSpec);
    if (file.exists() || inputSpec.contains("://")) {
      return Optional.empty();
    }
    String entry = inputSpec.replaceFirst("^(" + CLASSPATH + ")?/*", "");
    return classpath
        .apply(entry)
        .filter(container -> holds(container, entry))
        .findFirst()
        .map(container -> new PackedContract(container, entry));
  }

  /** The contract as a file: under this folder, or where it lies if that is not in a jar. */
  private Path unpack(Path folder) {
    if (Files.isDirectory(container)) {
      return container.resolve(entry);
    }
    // Named by checksum, so that a file which a newer jar has dropped cannot linger.
    Path root =
        folder
            .resolve(container.getFileName() + "-" + Checksums.of(container).substring(0, 6))
            .normalize();
    try (ZipFile jar = new ZipFile(container.toFile())) {
      for (ZipEntry packed : Collections.list(jar.entries())) {
        if (!packed.isDirectory() && !packed.getName().endsWith(".class")) {
          FileUpdates.write(
              within(root, packed.getName()), jar.getInputStream(packed).readAllBytes());
        }
      }
    } catch (IOException | InvalidPathException e) {
      throw new SpringAvException("Cannot unpack " + entry + " from " + container + ": " + e, e);
    }
    return root.resolve(entry);
  }

  private Path within(Path root, String name) {
    Path file = root.resolve(name).normalize();
    if (!file.startsWith(root)) {
      throw new SpringAvException(container + " has an entry that leads out of it: " + name);
    }
    return file;
  }

  private static boolean holds(Path container, String entry) {
    if (Files.isDirectory(container)) {
      return new File(container.toFile(), entry).isFile();
    }
    try (ZipFile jar = new ZipFile(container.toFile())) {
      return jar.getEntry(entry) != null;
    } catch (IOException e) {
      // Not every dependency is an archive.
      return false;
    }
  }
}
