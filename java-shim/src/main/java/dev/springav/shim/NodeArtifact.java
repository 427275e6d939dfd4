package dev.springav.shim;

import java.io.IOException;
import java.nio.file.Path;

/** The way to our Node artifact, through the build tool's own dependency resolution. */
@FunctionalInterface
public interface NodeArtifact {
  /**
   * The jar with these coordinates: {@code group:artifact:version:classifier}.
   *
   * @throws IOException with the reason, if it cannot be had
   */
  Path resolve(String coordinates) throws IOException;
}
