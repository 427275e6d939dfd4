package dev.springav.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The engine as this jar carries it. */
public final class Bundle {
  private static final String SCRIPT = "spring-av.cjs";
  private static volatile String checksum;

  private Bundle() {}

  /** Changes whenever the engine or its templates do. */
  public static String checksum() {
    if (checksum == null) {
      try {
        checksum = Checksums.of(open(SCRIPT));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return checksum;
  }

  static String version() {
    try (InputStream version = open("version.txt")) {
      return new String(version.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path unpack(Cache cache) throws IOException {
    return cache.file(SCRIPT, checksum(), () -> open(SCRIPT));
  }

  private static InputStream open(String name) {
    InputStream stream = Bundle.class.getResourceAsStream(name);
    if (stream == null) {
      throw new SpringAvException(
          "This jar of Spring AV lacks " + name + ". Build it with `npm run build`.");
    }
    return stream;
  }
}
