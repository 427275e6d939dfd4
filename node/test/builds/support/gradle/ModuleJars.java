import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Gradle looks each of its modules up as a jar of its own. Empty ones beside gradle-api satisfy it.
 */
public final class ModuleJars {
  private static final String SUFFIX = "-classpath.properties";

  public static void main(String[] args) throws IOException {
    Path api = Path.of(args[0]);
    Set<String> modules =
        new TreeSet<>(List.of("gradle-java-compiler-plugin", "javax.inject", "slf4j-api"));
    modules.addAll(
        List.of("jul-to-slf4j", "native-platform", "kryo", "commons-lang", "guava", "asm"));
    try (ZipFile jar = new ZipFile(api.toFile())) {
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(SUFFIX) && !name.contains("/"))
          .forEach(name -> modules.add(name.replace(SUFFIX, "")));
    }
    for (String module : modules) {
      try (ZipOutputStream jar =
          new ZipOutputStream(Files.newOutputStream(api.resolveSibling(module + "-1.jar")))) {
        jar.putNextEntry(new ZipEntry(module + SUFFIX));
        jar.write("projects=\nruntime=\n".getBytes());
      }
    }
  }
}
