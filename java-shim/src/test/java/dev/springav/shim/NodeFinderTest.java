package dev.springav.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Shell scripts stand in for Node")
class NodeFinderTest {
  private static final NodeArtifact OFFLINE =
      coordinates -> {
        throw new IOException("offline");
      };

  @TempDir Path root;
  private final Map<String, String> environment = new HashMap<>();
  private String system = "Linux";
  private String architecture = "amd64";

  private NodeFinder finder(String setting) {
    return new NodeFinder(
        setting,
        root,
        new Machine(system, architecture, environment, root, root.resolve("home/me")));
  }

  private Path node(String path, String version) throws IOException {
    return Fixtures.script(root.resolve(path), "echo " + version + ",/elsewhere/node");
  }

  private NodeArtifact artifact(String checksum) throws IOException {
    String node = "#!/bin/sh\necho v22.0.0,/elsewhere/node\n";
    String entry = "dev/springav/node/linux-x86_64/node";
    Path jar =
        Fixtures.jar(
            root.resolve("node.jar"),
            Map.of(
                entry, node, entry + ".sha256", checksum == null ? Checksums.of(node) : checksum));
    return coordinates -> jar;
  }

  @Test
  void prefersTheSettingThenTheVariableThenThePathThenTheUsualPlaces() throws IOException {
    Path usual = node("usr/bin/node", "v24.0.0");
    assertThat(finder(null).find(OFFLINE)).isEqualTo(usual);
    Path onPath = node("my tools/node", "v20.0.0");
    environment.put("PATH", "/nowhere::" + onPath.getParent());
    assertThat(finder(null).find(OFFLINE)).isEqualTo(onPath);
    Path byVariable = node("variable/node", "v20.0.0");
    environment.put("SPRING_AV_NODE", byVariable.toString());
    assertThat(finder(" ").find(OFFLINE)).isEqualTo(byVariable);
    Path bySetting = node("setting/bin/node", "v20.0.0");
    for (String setting :
        List.of("setting", "setting/bin", "setting\\bin\\node", bySetting.toString())) {
      assertThat(finder(setting).find(OFFLINE)).isEqualTo(bySetting);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Mac OS X, opt/homebrew/bin/node",
    "Mac OS X, opt/homebrew/opt/node@22/bin/node",
    "Mac OS X, usr/local/opt/node@20/bin/node",
    "Mac OS X, home/me/Library/Application Support/fnm/node-versions/v22.1.0/installation/bin/node",
    "Linux, home/linuxbrew/.linuxbrew/opt/node@22/bin/node",
    "Linux, home/me/.nvm/versions/node/v22.1.0/bin/node",
    "Linux, home/me/.local/share/fnm/node-versions/v22.1.0/installation/bin/node",
    "Linux, home/me/.volta/tools/image/node/22.1.0/bin/node",
    "Linux, home/me/.asdf/installs/nodejs/22.1.0/bin/node",
    "Linux, home/me/.local/share/mise/installs/node/22.1.0/bin/node",
    "Windows 11, Program Files/nodejs/node.exe",
    "Windows 11, home/me/AppData/Roaming/nvm/v22.1.0/node.exe",
    "Windows 11, home/me/AppData/Roaming/fnm/node-versions/v22.1.0/installation/node.exe",
    "Windows 11, home/me/AppData/Local/Volta/tools/image/node/22.1.0/node.exe",
    "Windows 11, home/me/AppData/Local/mise/installs/node/22.1.0/node.exe",
  })
  void findsNodeWithABarePath(String osName, String place) throws IOException {
    system = osName;
    Path node = node(place, "v22.1.0");
    assertThat(finder(null).needsArtifact()).isFalse();
    assertThat(finder(null).find(OFFLINE)).isEqualTo(node);
  }

  @Test
  void readsThePathOfWindowsInAnyCaseAndWithQuotes() throws IOException {
    system = "Windows 11";
    Path node = node("my tools/node.exe", "v22.1.0");
    environment.put("Path", "/nowhere;\"" + node.getParent() + "\"");
    assertThat(finder(null).find(OFFLINE)).isEqualTo(node);
  }

  @Test
  void passesOverAnOldNodeAndTakesAManagersNewest() throws IOException {
    environment.put("PATH", node("old/node", "v18.20.0").getParent().toString());
    environment.put("NVM_DIR", root.resolve("nvm").toString());
    node("nvm/versions/node/v8.17.0/bin/node", "v8.17.0");
    node("nvm/versions/node/v22.9.0/bin/node", "v22.9.0");
    Path newest = node("nvm/versions/node/v22.10.0/bin/node", "v22.10.0");
    assertThat(finder(null).find(OFFLINE)).isEqualTo(newest);
  }

  @Test
  void neverFallsBackFromAChosenNode() throws IOException {
    node("usr/bin/node", "v24.0.0");
    Path old = node("old/node", "v18.20.0");
    assertThatThrownBy(() -> finder("old").find(OFFLINE))
        .hasMessageContaining("springAv.node: " + old + ": v18.20.0 is too old");
  }

  @Test
  void listsEachPlaceTriedAndHowToOverride() throws IOException {
    Path broken =
        Fixtures.script(root.resolve("shims/node"), "echo no version is set >&2; exit 126");
    environment.put("PATH", broken.getParent().toString());
    assertThat(finder(null).needsArtifact()).isTrue();
    assertThatThrownBy(() -> finder(null).find(OFFLINE))
        .hasMessageContainingAll(
            "PATH: " + broken + ": does not answer as Node (exit code 126: no version is set)",
            "Homebrew: " + root.resolve("opt/homebrew/opt/node@*/bin/node") + ": not found",
            "nvm: ",
            "fnm: ",
            "Volta: ",
            "asdf: ",
            "mise: ",
            ":linux-x86_64: offline",
            "-DspringAv.node=",
            "SPRING_AV_NODE");
  }

  @Test
  void takesTheArtifactWhereThereIsNoNodeOrWhenForced() throws IOException {
    Path unpacked = finder(null).find(artifact(null));
    assertThat(unpacked).startsWith(root.resolve("home/me/.cache/spring-av")).isExecutable();
    node("usr/bin/node", "v24.0.0");
    assertThat(finder("bundled").needsArtifact()).isTrue();
    assertThat(finder("bundled").find(artifact(null))).isEqualTo(unpacked);
  }

  @Test
  void refusesADamagedArtifact() throws IOException {
    NodeArtifact altered = artifact("0".repeat(64));
    assertThatThrownBy(() -> finder("bundled").find(altered))
        .hasMessageContaining("does not match its checksum");
    Path truncated = Fixtures.write(root.resolve("truncated.jar"), "PK");
    assertThatThrownBy(() -> finder("bundled").find(coordinates -> truncated))
        .hasMessageContaining(truncated + " is damaged");
  }

  @Test
  void namesMuslAsTheCauseUnlessGlibcIsThereToo() throws IOException {
    Fixtures.write(root.resolve("lib/ld-musl-x86_64.so.1"), "");
    NodeArtifact artifact = artifact(null);
    assertThatThrownBy(() -> finder(null).find(artifact))
        .hasMessageContainingAll("uses musl", "apk add nodejs");
    Fixtures.write(root.resolve("lib64/ld-linux-x86-64.so.2"), "");
    assertThat(finder(null).find(artifact)).isExecutable();
  }

  @Test
  void asksNodeItselfOnceButAShimEveryTime() throws IOException {
    Path calls = root.toRealPath().resolve("calls");
    Path real = root.toRealPath().resolve("real/node");
    Fixtures.script(real, "printf r >> '" + calls + "'; echo 'v22.0.0," + real + "'");
    Fixtures.script(
        root.resolve("shim/node"), "printf s >> '" + calls + "'; echo 'v22.0.0," + real + "'");
    List.of("real", "real", "shim", "shim").forEach(setting -> finder(setting).find(OFFLINE));
    assertThat(calls).hasContent("rss");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86_64/node",
    "Linux, aarch64, linux-aarch_64/node",
    "Mac OS X, x86_64, osx-x86_64/node",
    "Mac OS X, aarch64, osx-aarch_64/node",
    "Windows 11, amd64, windows-x86_64/node.exe",
    "Windows Server 2022, aarch64, windows-aarch_64/node.exe",
  })
  void namesAPlatformThatIsPacked(String osName, String osArch, String entry) {
    system = osName;
    architecture = osArch;
    String classifier = entry.split("/")[0];
    assertThat(finder(null).bundled().entry()).isEqualTo("dev/springav/node/" + entry);
    assertThat(Path.of("node/platforms.json")).content().contains('"' + classifier + '"');
    assertThat(Path.of("node/pom.xml")).content().contains("<classifier>" + classifier + "<");
  }
}
