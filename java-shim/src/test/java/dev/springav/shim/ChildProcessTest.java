package dev.springav.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ChildProcessTest {
  /**
   * Starts a grandchild, says who both are, and never ends. It waits for the end of its input,
   * which comes only once the build is ready to be cancelled.
   */
  private static final String HANGS =
      "fs.readFileSync(0); fs.writeFileSync(process.argv[1] + '.tmp', process.pid + ' ' +"
          + " child_process.spawn(process.execPath, ['-e', 'setTimeout(() => {}, 1e5)']).pid);"
          + " fs.renameSync(process.argv[1] + '.tmp', process.argv[1]); setTimeout(() => {}, 1e5)";

  @TempDir Path folder;

  /** A build that waits on the engine. */
  static final class Build {
    private Build() {}

    public static void main(String[] arguments) throws IOException {
      ChildProcess.run(List.of("node", "-e", HANGS, arguments[0]), "", ChildProcess.NO_LIMIT);
    }
  }

  @Test
  void neverBlocksOnLargeInputOrOutput() throws IOException {
    String input = "é".repeat(2_000_000);
    String echo = "process.stderr.write('e'.repeat(5e6), () => process.stdin.pipe(process.stdout))";
    ChildProcess.Result result =
        ChildProcess.run(List.of("node", "-e", echo), input, ChildProcess.NO_LIMIT);
    assertThat(result.errors).hasSize(5_000_000);
    assertThat(result.output).isEqualTo(input);
  }

  @Test
  void passesArgumentsThroughNoShell() throws IOException {
    String argument = "C:\\my files\\$HOME & %PATH%; *";
    List<String> command = List.of("node", "-p", "process.argv[1]", argument);
    assertThat(ChildProcess.run(command, "", ChildProcess.NO_LIMIT).output.strip())
        .isEqualTo(argument);
  }

  @Test
  void reportsTheExitCodeOfAChildThatReadsNothing() throws IOException {
    List<String> command = List.of("node", "-e", "process.exit(3)");
    assertThat(ChildProcess.run(command, "x".repeat(1_000_000), ChildProcess.NO_LIMIT).exitCode)
        .isEqualTo(3);
  }

  @Test
  void endsTheChildrenWhenTheThreadIsInterrupted() throws Exception {
    Path pids = folder.resolve("pids");
    FutureTask<Void> build =
        new FutureTask<>(
            () -> {
              Build.main(new String[] {pids.toString()});
              return null;
            });
    Thread thread = new Thread(build);
    thread.start();
    assertCancelEndsChildren(pids, thread::interrupt);
    assertThatThrownBy(build::get).hasMessageContaining("cancelled");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "destroy() runs no shutdown hook there")
  void endsTheChildrenWhenTheJvmIsStopped() throws Exception {
    Path pids = folder.resolve("pids");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process build =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Build.class.getName(),
                pids.toString())
            .start();
    assertCancelEndsChildren(pids, build::destroy);
  }

  private static void assertCancelEndsChildren(Path pids, Runnable cancel) throws Exception {
    while (!Files.exists(pids)) {
      Thread.sleep(20);
    }
    List<ProcessHandle> children =
        Stream.of(Files.readString(pids).split(" "))
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
            .collect(Collectors.toList());
    assertThat(children).hasSize(2);
    cancel.run();
    // An ended process that nobody has collected yet counts as alive, but has no command.
    for (int tries = 0;
        tries < 1500 && children.stream().anyMatch(child -> child.info().command().isPresent());
        tries++) {
      Thread.sleep(20);
    }
    assertThat(children).allMatch(child -> child.info().command().isEmpty());
  }
}
