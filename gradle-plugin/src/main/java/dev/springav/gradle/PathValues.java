package dev.springav.gradle;

import dev.springav.shim.PathText;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.provider.Provider;

/** Reads the settings that take a string or a file. */
final class PathValues {

  /** Not {@code List.of()}, which the configuration cache cannot read back. */
  static final List<File> NO_FILES = Collections.emptyList();

  private PathValues() {}

  /** A string stays as written, since it may be {@code git:main} or {@code bundled}. */
  static String text(Object value) {
    if (value instanceof FileSystemLocation) {
      return ((FileSystemLocation) value).getAsFile().getPath();
    }
    if (value instanceof FileCollection) {
      return ((FileCollection) value).getSingleFile().getPath();
    }
    if (value instanceof File || value instanceof Path) {
      return value.toString();
    }
    if (value instanceof CharSequence) {
      return PathText.portable(value.toString());
    }
    throw new GradleException("Spring AV takes a string or a file as a path, but got " + value);
  }

  static boolean isSet(Provider<Object> setting) {
    try {
      return setting.isPresent();
    } catch (RuntimeException e) {
      // It is derived from the output of a task that has not run yet. Any other cause shows when it
      // is read.
      return true;
    }
  }

  /** The files that a setting was given as files, with the tasks that make them. */
  static Provider<Object> asFiles(Provider<Object> setting) {
    return setting.map(value -> value instanceof CharSequence ? NO_FILES : value).orElse(NO_FILES);
  }
}
