package dev.springav.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files behind {@code file:} and {@code jar:} URLs. */
public final class FileUrls {
  private FileUrls() {}

  /** The jar or folder that a class loader has this resource in. */
  public static Stream<Path> containers(ClassLoader loader, String entry) {
    return loader.resources(entry).map(URL::toString).flatMap(url -> containerOf(url, entry));
  }

  private static Stream<Path> containerOf(String url, String entry) {
    if (url.startsWith("jar:file:")) {
      return Stream.of(fileOf(url.substring("jar:".length(), url.indexOf("!/"))));
    }
    String up = "../".repeat(Path.of(entry).getNameCount());
    return url.startsWith("file:")
        ? Stream.of(fileOf(url).resolve(up).normalize())
        : Stream.empty();
  }

  /** The file that a {@code file:} URL names, whether or not its spaces are escaped. */
  static Path fileOf(String url) {
    return new File(decode(url.replaceFirst("^file:(//(?=/))?", ""))).toPath();
  }

  static String decode(String text) {
    return URLDecoder.decode(
        text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }
}
