package dev.springav.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** This machine's Node in our own artifact. */
public final class BundledNode {
  private final Machine machine;
  private final Cache cache;

  BundledNode(Machine machine, Cache cache) {
    this.machine = machine;
    this.cache = cache;
  }

  /** {@code group:artifact:version:classifier}. */
  public String coordinates() {
    return "dev.springav:spring-av-node:" + Bundle.version() + ":" + machine.classifier();
  }

  /** Where the artifact's jar keeps Node. */
  public String entry() {
    return "dev/springav/node/" + machine.classifier() + "/" + machine.nodeFileName();
  }

  /** Node as a file in the cache. The exception says why it cannot be had. */
  Path unpack(NodeArtifact artifact) throws IOException {
    if (machine.isMusl()) {
      throw new IOException(
          "built for glibc, but this machine uses musl, as Alpine does. Use its own Node: apk add nodejs");
    }
    Path jar = artifact.resolve(coordinates());
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry node = zip.getEntry(entry());
      ZipEntry checksum = zip.getEntry(entry() + ".sha256");
      if (node == null || checksum == null) {
        throw new IOException(jar + " holds no " + entry());
      }
      String expected = new String(zip.getInputStream(checksum).readAllBytes(), UTF_8).strip();
      return cache.file(machine.nodeFileName(), expected, () -> zip.getInputStream(node));
    } catch (ZipException e) {
      throw new IOException(
          jar + " is damaged (" + e.getMessage() + "); delete it to have it fetched again", e);
    }
  }
}
