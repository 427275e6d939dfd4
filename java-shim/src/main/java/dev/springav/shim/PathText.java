package dev.springav.shim;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/** Paths as text that means the same on every system. */
public final class PathText {
  private PathText() {}

  /** A path as a user wrote it, perhaps on Windows for a build that now runs elsewhere. */
  public static String portable(String written) {
    return written.replace('\\', '/');
  }

  /** The way from a folder to a file, or the whole path where they are on different drives. */
  public static String relative(Path folder, Path file) {
    boolean sameDrive = Objects.equals(folder.getRoot(), file.getRoot());
    return (sameDrive ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }

  /** Whether this JVM can name the file, which depends on the locale that it started in. */
  public static boolean isUsable(String path) {
    try {
      Path.of(path);
      return true;
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
