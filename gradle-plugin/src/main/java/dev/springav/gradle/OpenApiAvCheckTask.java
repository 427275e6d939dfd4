package dev.springav.gradle;

import java.util.HashMap;
import java.util.Map;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Checks a contract, and with {@code against} its released versions too. It writes nothing. */
@UntrackedTask(because = "A git revision can move, and a sunset pass, with no file changed")
public abstract class OpenApiAvCheckTask extends EngineTask implements BaselineSettings {
  @Override
  Map<String, Provider<Object>> paths() {
    Map<String, Provider<Object>> paths = new HashMap<>(super.paths());
    paths.put("against", getAgainst());
    paths.put("acceptedBreaks", getAcceptedBreaks());
    return paths;
  }

  @TaskAction
  public void check() {
    run("check");
  }
}
