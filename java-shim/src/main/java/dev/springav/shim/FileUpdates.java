package dev.springav.shim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;

/** Writes that other builds and watching IDEs can live with. */
public final class FileUpdates {
  private FileUpdates() {}

  /** Replaces the file at one stroke, and only if its bytes differ. Tells whether they did. */
  public static boolean write(Path file, byte[] bytes) {
    try {
      if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return false;
      }
      Path staged = Files.createDirectories(file.getParent()).resolve(UUID.randomUUID() + ".tmp");
      try {
        Files.move(Files.write(staged, bytes), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(staged);
      }
      return true;
    } catch (IOException e) {
      throw new SpringAvException("Cannot write " + file + ": " + e, e);
    }
  }
}
