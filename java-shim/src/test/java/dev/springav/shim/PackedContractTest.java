package dev.springav.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedContractTest {
  @TempDir Path folder;

  private String asFile(String inputSpec, Path jar) {
    return PackedContract.asFile(
        inputSpec,
        folder,
        entry -> Stream.of(folder.resolve("not-a.jar"), jar),
        folder.resolve("unpacked"));
  }

  @Test
  void unpacksAContractWithItsNeighboursHoweverItIsNamed() throws IOException {
    Path jar =
        Fixtures.jar(
            folder.resolve("my lib+/api.jar"),
            Map.of("api/main.yaml", "main", "common.yaml", "common"));
    for (String inputSpec :
        List.of(
            "api/main.yaml",
            "/api/main.yaml",
            "api\\main.yaml",
            "classpath:/api/main.yaml",
            "jar:" + jar.toUri() + "!/api/main.yaml",
            "jar:file:" + jar + "!/api/main.yaml")) {
      Path contract = Path.of(asFile(inputSpec, jar));
      assertThat(contract).hasContent("main");
      assertThat(contract.resolveSibling("../common.yaml")).hasContent("common");
    }
  }

  @Test
  void leavesNoFileOfAnOlderJarInReach() throws IOException {
    Path jar =
        Fixtures.jar(folder.resolve("api.jar"), Map.of("main.yaml", "old", "dropped.yaml", ""));
    asFile("main.yaml", jar);
    Path contract = Path.of(asFile("main.yaml", Fixtures.jar(jar, Map.of("main.yaml", "new"))));
    assertThat(contract).hasContent("new");
    assertThat(contract.resolveSibling("dropped.yaml")).doesNotExist();
  }

  @Test
  void leavesFilesAndUnknownPathsToTheEngine() throws IOException {
    Path jar = Fixtures.jar(folder.resolve("api.jar"), Map.of("main.yaml", "packed"));
    Fixtures.write(folder.resolve("main.yaml"), "own");
    assertThat(asFile("main.yaml", jar)).isEqualTo("main.yaml");
    assertThat(asFile("D:\\api\\none.yaml", jar)).isEqualTo("D:/api/none.yaml");
  }

  @Test
  void refusesAnEntryThatLeadsOutOfTheJar() throws IOException {
    Path jar =
        Fixtures.jar(folder.resolve("api.jar"), Map.of("main.yaml", "", "../../out.yaml", ""));
    assertThatThrownBy(() -> asFile("main.yaml", jar)).hasMessageContaining("../../out.yaml");
    assertThat(folder.resolve("out.yaml")).doesNotExist();
  }
}
