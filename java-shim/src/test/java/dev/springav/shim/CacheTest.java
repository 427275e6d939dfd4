package dev.springav.shim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  private static final String TEXT = "engine ".repeat(100_000);

  @TempDir Path folder;

  private Path unpack() throws IOException {
    return new Cache(folder.resolve("cache"))
        .file(
            "engine.cjs", Checksums.of(TEXT), () -> new ByteArrayInputStream(TEXT.getBytes(UTF_8)));
  }

  @Test
  void givesParallelBuildsOneWholeFile() throws Exception {
    Callable<String> build = () -> Files.readString(unpack());
    ExecutorService builds = Executors.newFixedThreadPool(8);
    for (Future<String> seen : builds.invokeAll(Collections.nCopies(16, build))) {
      assertThat(seen.get()).isEqualTo(TEXT);
    }
    builds.shutdown();
    assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
  }

  @Test
  void mendsAHalfWrittenFileAndClearsAbandonedStaging() throws IOException {
    Files.writeString(unpack(), "engi");
    Path abandoned = Fixtures.write(folder.resolve("cache/staging-1/engine.cjs"), "en").getParent();
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    Path inUse = Fixtures.write(folder.resolve("cache/staging-2/engine.cjs"), "en");
    assertThat(Files.readString(unpack())).isEqualTo(TEXT);
    assertThat(abandoned).doesNotExist();
    assertThat(inUse).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void isClosedToOtherUsers() throws IOException {
    unpack();
    assertThat(
            PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("cache"))))
        .isEqualTo("rwx------");
  }

  @Test
  void saysHowToMoveACacheThatCannotBeWritten() throws IOException {
    Fixtures.write(folder.resolve("cache"), "a file");
    assertThatThrownBy(this::unpack).hasMessageContainingAll(folder.toString(), "SPRING_AV_CACHE");
  }

  @ParameterizedTest
  @CsvSource({"Linux, .cache", "Mac OS X, Library/Caches", "Windows 11, AppData/Local"})
  void liesInTheUsersHome(String osName, String caches) {
    Machine machine = new Machine(osName, "amd64", Map.of(), folder, folder.resolve("me"));
    assertThat(Cache.ofUser(machine).root())
        .isEqualTo(folder.resolve("me").resolve(caches).resolve("spring-av"));
  }
}
