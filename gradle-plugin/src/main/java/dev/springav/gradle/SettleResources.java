package dev.springav.gradle;

import dev.springav.shim.ResourceCopies;
import java.io.File;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import org.gradle.api.Action;
import org.gradle.api.file.DuplicatesStrategy;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileCopyDetails;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Provider;

/** As resources are copied, settles a generated one that the project or another task has too. */
final class SettleResources implements Action<FileCopyDetails> {
  private final FileCollection generatedFolders;
  private final FileCollection allFolders;
  private final Provider<String> charset;

  // Asked once: this runs for each file, and the folders are worked out anew on every call.
  private transient Set<File> generated;
  private transient Set<File> all;

  SettleResources(
      FileCollection generatedFolders, FileCollection allFolders, Provider<String> charset) {
    this.generatedFolders = generatedFolders;
    this.allFolders = allFolders;
    this.charset = charset;
  }

  @Override
  public void execute(FileCopyDetails file) {
    if (generated == null) {
      generated = generatedFolders.getFiles();
      all = allFolders.getFiles();
    }
    String name = file.getSourcePath();
    if (generated.stream().noneMatch(folder -> new File(folder, name).isFile())) {
      return;
    }
    // Also without a clash: Gradle visits a folder twice if the build script names it too.
    file.setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE);
    ResourceCopies copies = new ResourceCopies(name, all);
    if (copies.clash()) {

      copies
          .warningAbout(file.getFile().toPath())
          .ifPresent(Logging.getLogger(SettleResources.class)::warn);
      if (copies.isMergeable()) {
        file.filter(
            Map.of("text", copies.merged(Charset.forName(charset.get()))), Replacement.class);
      }
    }
  }

  /** A filter that gives its own text in place of the file's. */
  public static final class Replacement extends FilterReader {
    public Replacement(Reader original) {
      super(original);
    }

    public void setText(String text) throws IOException {
      in.close();
      in = new StringReader(text);
    }
  }
}
