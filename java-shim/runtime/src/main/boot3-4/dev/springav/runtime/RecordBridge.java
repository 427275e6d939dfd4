package dev.springav.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts the record of an exception handler, which runs after the bridges have returned. */
@SpringAvGenerated
interface RecordBridge {

  /** For an application without bridges. */
  RecordBridge NONE = (response, attributes) -> null;

  /**
   * The record in the caller's version. Null if the call is not bridged, or the record belongs to
   * another operation. {@code attributes} are those of the request.
   */
  @Nullable SealedResponse forCaller(
      SealedResponse response, Function<String, @Nullable Object> attributes);
}
