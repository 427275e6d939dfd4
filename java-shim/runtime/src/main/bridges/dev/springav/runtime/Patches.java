package dev.springav.runtime;

import java.util.Set;
import java.util.function.Supplier;

/**
 * Lets the application's override of a converter hold for a PATCH too.
 *
 * <p>A PATCH body is converted by {@code upParcelPatch}, which fills in no defaults. If only {@code
 * upParcel} is overridden, the calls go:
 *
 * <pre>
 * upParcelPatch -&gt; the override -&gt; super.upParcel -&gt; upParcelPatch, which now converts
 * </pre>
 *
 * The override stands between them and takes no further argument, so the thread keeps the state.
 */
@SpringAvGenerated
public final class Patches {

  /** The name of the converter whose override is running for a PATCH, or {@link #CONVERTING}. */
  private static final ThreadLocal<String> STATE = new ThreadLocal<>();

  private static final String CONVERTING = "";

  private Patches() {}

  /** Whether the converter for a PATCH must call the plain one. Its own override decides alone. */
  public static boolean needsOverride(Object bean, Class<?> migration, String plain, String patch) {
    if (CONVERTING.equals(STATE.get())) {
      // Nested objects decide for themselves.
      STATE.remove();
      return false;
    }
    Set<String> overridden = Overrides.of(bean, migration);
    return overridden.contains(plain) && !overridden.contains(patch);
  }

  /** Calls the override of a plain converter for a PATCH. */
  public static <T> T callOverride(String plain, Supplier<T> override) {
    return withState(plain, override);
  }

  /** Whether a plain converter was reached from its override during a PATCH. */
  public static boolean isInOverride(String plain) {
    return plain.equals(STATE.get());
  }

  /** Calls the converter for a PATCH in place of the plain one. */
  public static <T> T convert(Supplier<T> patch) {
    return withState(CONVERTING, patch);
  }

  private static <T> T withState(String state, Supplier<T> call) {
    String outer = STATE.get();
    STATE.set(state);
    try {
      return call.get();
    } finally {
      if (outer == null) {
        STATE.remove();
      } else {
        STATE.set(outer);
      }
    }
  }
}
