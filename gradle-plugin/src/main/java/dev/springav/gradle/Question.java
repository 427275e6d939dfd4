package dev.springav.gradle;

import dev.springav.shim.LastRun;
import dev.springav.shim.Request;
import dev.springav.shim.Response;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;

/**
 * Something that Gradle must know before the task runs. The engine's answer is kept by the hashes
 * of the files that it read, so asking again starts no Node.
 */
public abstract class Question<T> implements ValueSource<T, Question.Parameters> {
  /** What to ask, with which Node, and where to keep the answer. */
  public interface Parameters extends ValueSourceParameters {
    Property<Request> getRequest();

    /** Apart from the request, since other tasks may have to run first. Empty where unset. */
    MapProperty<String, String> getPaths();

    Property<NodeChoice> getNode();

    Property<File> getAnswerFile();
  }

  final Response answer() {
    Parameters parameters = getParameters();
    Map<String, String> paths = new HashMap<>(parameters.getPaths().get());
    paths.values().removeIf(String::isEmpty);
    LastRun lastRun =
        new LastRun(
            parameters.getAnswerFile().get().toPath(), parameters.getRequest().get().with(paths));
    return lastRun.orRun(parameters.getNode().get().engine());
  }

  /** The folders of generated Java. */
  public abstract static class SourceRoots extends Question<List<File>> {
    @Override
    public List<File> obtain() {
      return answer().sourceRoots();
    }
  }

  /** The folders of generated resources. */
  public abstract static class ResourceRoots extends Question<List<File>> {
    @Override
    public List<File> obtain() {
      return answer().resourceRoots();
    }
  }

  /** The files that a run would read. There is no value if they cannot tell what it would write. */
  public abstract static class Inputs extends Question<List<File>> {
    @Override
    public List<File> obtain() {
      Response answer = answer();
      return answer.isRepeatable() ? answer.inputs() : null;
    }
  }
}
