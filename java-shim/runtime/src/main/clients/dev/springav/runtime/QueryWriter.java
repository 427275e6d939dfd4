package dev.springav.runtime;

import java.util.function.BiConsumer;

/** Writes an argument that has no annotation and stands for several query parameters. */
interface QueryWriter {

  /**
   * Gives the name and value of each parameter to {@code query}, or nothing if the argument is of
   * another type.
   */
  void write(Object argument, BiConsumer<String, String> query);
}
