package dev.springav.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SHA-256, in hexadecimal. */
public final class Checksums {
  private Checksums() {}

  /** Covers a file's bytes, a folder's names and files, and the fact that a path is absent. */
  public static String of(Path path) {
    try {
      if (Files.isDirectory(path)) {
        return ofFolder(path);
      }
      return Files.exists(path) ? of(Files.newInputStream(path)) : "absent";
    } catch (IOException e) {
      throw new SpringAvException("Cannot read " + path + ": " + e, e);
    }
  }

  static String of(String text) {
    return hex(sha256().digest(text.getBytes(UTF_8)));
  }

  /** Reads the stream to its end and closes it. */
  static String of(InputStream stream) throws IOException {
    MessageDigest digest = sha256();
    try (InputStream digesting = new DigestInputStream(stream, digest)) {
      digesting.transferTo(OutputStream.nullOutputStream());
    }
    return hex(digest.digest());
  }

  private static String ofFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return of(
          files
              .filter(Files::isRegularFile)
              .map(file -> PathText.relative(folder, file) + " " + of(file))
              .sorted()
              .collect(Collectors.joining("\n")));
    }
  }

  private static String hex(byte[] digest) {
    String digits = new BigInteger(1, digest).toString(16);
    return "0".repeat(2 * digest.length - digits.length()) + digits;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
