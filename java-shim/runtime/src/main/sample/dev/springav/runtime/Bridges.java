package dev.springav.runtime;

/** Stands in for the class that is still generated from the template {@code bridges}. */
public interface Bridges {

  String CALLED_METHOD = "calledMethod";
  String REACHED_VERSION = "reachedVersion";

  <M> M migration(Class<M> type);

  <M> M migrationIfAvailable(Class<M> type);
}
