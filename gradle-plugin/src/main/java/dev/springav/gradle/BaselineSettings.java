package dev.springav.gradle;

import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;

/** The settings that guard released versions. */
public interface BaselineSettings extends EngineSettings {
  /** The released contract that this one must not break: a file, or {@code git:REVISION}. */
  @Internal
  Property<Object> getAgainst();

  /** A file of deliberate breaks, which the comparison lets through. */
  @Internal
  Property<Object> getAcceptedBreaks();
}
