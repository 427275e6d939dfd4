package dev.springav.maven;

import dev.springav.shim.Diagnostic;
import dev.springav.shim.Response;
import java.io.File;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Eclipse and VS Code, which run the goal on every save and hear of its work through m2e. */
final class Workbench {
  private final BuildContext context;

  Workbench(BuildContext context) {
    this.context = context;
  }

  /**
   * Only after the engine has run: a refresh starts the next build, which must find nothing to do.
   */
  void refresh(Response response) {
    if (response.ok()) {
      response.sourceRoots().forEach(this::refresh);
      response.resourceRoots().forEach(this::refresh);
    }
  }

  void refresh(File file) {
    context.refresh(file);
  }

  /** Puts each diagnostic on its line in the editor, or on the POM if it has no place. */
  void mark(Response response, File pom) {
    // On the command line the context would only print each one a second time.
    if (context.getClass() == DefaultBuildContext.class) {
      return;
    }
    context.removeMessages(pom);
    response.inputs().forEach(context::removeMessages);
    for (Diagnostic diagnostic : response.diagnostics()) {
      int severity =
          diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
      context.addMessage(
          diagnostic.file().orElse(pom),
          diagnostic.line(),
          diagnostic.column(),
          diagnostic.summary(),
          severity,
          null);
    }
  }
}
