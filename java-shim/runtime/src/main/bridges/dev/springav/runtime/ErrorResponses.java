package dev.springav.runtime;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;

/**
 * Converts an error response to the caller's version.
 *
 * <p>Errors are converted as they are written, since exception handlers make them after the bridges
 * have returned. A bridged call goes through its operation's hook in each step. Elsewhere only the
 * body is converted, by its class.
 */
@SpringAvGenerated
final class ErrorResponses {

  private final List<ErrorStep> steps;

  /** The steps are newest first, and one that skips versions comes before those that it skips. */
  ErrorResponses(List<ErrorStep> steps) {
    this.steps = steps;
  }

  boolean appliesTo(ApiVersion caller) {
    return steps.stream().anyMatch(step -> !step.older.isBefore(caller));
  }

  /** {@code attributes} are those of the request. */
  ResponseEntity<?> convert(
      ResponseEntity<?> error, ApiVersion caller, Function<String, Object> attributes) {
    String called = nameOf(caller, (Method) attributes.apply(Bridges.CALLED_METHOD));
    ApiVersion reached = (ApiVersion) attributes.apply(Bridges.REACHED_VERSION);
    ResponseEntity<?> converted = error;
    for (ErrorStep step : steps) {
      if (step.older.isBefore(caller) || !step.hasBean()) {
        continue;
      }
      boolean passed = reached != null && !reached.isBefore(step.newer);
      if (passed && step.hasHookFor(called)) {
        converted = step.callHook(called, converted);
      } else if (!passed || !step.skipsVersions()) {
        // A skipping step that the call did not take would hide the body from the hooks of those
        // that it took.
        converted = step.convertBody(converted);
      }
    }
    return converted;
  }

  private static String nameOf(ApiVersion caller, Method called) {
    // With a delegate, the mapped method may start with an underscore.
    return called == null
        ? null
        : caller.name()
            + " "
            + called.getDeclaringClass().getSimpleName()
            + "."
            + called.getName().replaceFirst("^_", "");
  }
}
